//! Prints one line of JSON results for each document named on the command line; `-` is standard input.

use std::{
    env,
    error::Error,
    fs::File,
    io::{self, Read, Write},
    process::ExitCode,
};

use heatstack_core::{Problem, text};

/// Past the core's own limit, so that the core does the refusing, yet an endless input still ends.
const MOST_BYTES: u64 = 4_000_000;

fn main() -> ExitCode {
    let paths: Vec<_> = env::args_os().skip(1).collect();
    if paths.is_empty() {
        eprintln!("Usage: solve FILE…    (- is standard input)");
        return ExitCode::from(2);
    }
    let mut status = ExitCode::SUCCESS;
    for path in paths {
        let source: io::Result<Box<dyn Read>> = if path == "-" {
            Ok(Box::new(io::stdin()))
        } else {
            File::open(&path).map(|file| Box::new(file) as _)
        };
        let text = source
            .and_then(read_text)
            .map_err(|error| format!("Cannot read {}: {error}.", path.display()).into());
        let line = text.and_then(|text| solve(&text)).unwrap_or_else(|error| {
            status = ExitCode::FAILURE;
            serde_json::json!({ "error": error.to_string() }).to_string()
        });
        if writeln!(io::stdout(), "{line}").is_err() {
            return ExitCode::FAILURE;
        }
    }
    status
}

fn solve(document: &str) -> Result<String, Box<dyn Error>> {
    Ok(serde_json::to_string(&Problem::from_json(document)?.results()?)?)
}

/// UTF-8, or the UTF-16 that Windows tools write.
fn read_text(source: Box<dyn Read>) -> io::Result<String> {
    let mut bytes = Vec::new();
    source.take(MOST_BYTES).read_to_end(&mut bytes)?;
    text::decode(&bytes, &|_| None).map_err(io::Error::other)
}

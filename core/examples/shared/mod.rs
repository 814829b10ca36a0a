//! Reading a file that is named on the command line.

use std::{
    ffi::OsStr,
    fs::File,
    io::{self, Read},
};

use heatstack_core::text;

/// Past the core's own limits, so that the core does the refusing, yet an endless input still ends.
const MOST_BYTES: u64 = 10_000_000;

/// `-` is standard input. The error is a sentence.
pub fn read_text(path: &OsStr) -> Result<String, String> {
    let source: io::Result<Box<dyn Read>> = if path == "-" {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    let mut bytes = Vec::new();
    let as_windows_1252 = |bytes: &[u8]| {
        eprintln!(
            "{} is not UTF-8, so it is read as Windows-1252. If a name looks garbled, save it as UTF-8.",
            path.display()
        );
        Some(encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned())
    };
    source
        .and_then(|source| source.take(MOST_BYTES).read_to_end(&mut bytes))
        .and_then(|_| text::decode(&bytes, &as_windows_1252).map_err(io::Error::other))
        .map_err(|error| format!("Cannot read {}: {error}.", path.display()))
}

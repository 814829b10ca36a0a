//! Prints the materials in a CSV file as JSON, one to a line, in SI; `-` is standard input. How the columns were
//! understood, and the rows that were left out, go to standard error.

mod shared;

use std::{
    env,
    io::{self, Write},
    process::ExitCode,
};

use heatstack_core::import::Import;
use serde_json::json;

fn main() -> ExitCode {
    let [path] = &env::args_os().skip(1).collect::<Vec<_>>()[..] else {
        eprintln!("Usage: materials FILE    (- is standard input)");
        return ExitCode::from(2);
    };
    let import = match shared::read_text(path).and_then(|text| Import::read(&text)) {
        Ok(import) => import,
        Err(reason) => {
            eprintln!("{reason}");
            return ExitCode::FAILURE;
        }
    };
    import.columns.iter().for_each(|column| eprintln!("“{}”: {}", column.header, column.meaning()));
    import.faults.iter().for_each(|fault| eprintln!("{fault}"));
    let printed = import.materials.iter().try_for_each(|material| {
        let line = json!({ "name": material.name, "k": material.k, "density": material.density, "specific_heat": material.specific_heat });
        writeln!(io::stdout(), "{line}")
    });
    if printed.is_ok() && import.faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

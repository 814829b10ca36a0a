//! Rewrites the CSV tables with tabs and no quoting, so that the page needs no CSV parser to read them.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=data");
    let out = env::var("OUT_DIR")?;
    for table in ["materials", "conductivity-curves", "fluids", "contacts", "films", "pipes"] {
        let mut text = String::new();
        for row in csv::Reader::from_path(format!("data/{table}.csv"))?.records() {
            let row = row.map_err(|error| format!("data/{table}.csv: {error}"))?;
            if row.as_slice().contains(['\t', '\n']) {
                return Err(
                    format!("data/{table}.csv: the row of {} holds a tab or a line break", &row[0]).into()
                );
            }
            text += &row.iter().map(str::trim).collect::<Vec<_>>().join("\t");
            text.push('\n');
        }
        fs::write(Path::new(&out).join(table).with_extension("tsv"), text)?;
    }
    Ok(())
}

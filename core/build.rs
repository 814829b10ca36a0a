//! Packs the tables and the examples as lines with tabs, so that the page needs no CSV parser and no list of
//! files.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=data");
    println!("cargo::rerun-if-changed=gallery");
    println!("cargo::rerun-if-changed=lessons");
    let out = env::var("OUT_DIR")?;
    for folder in ["gallery", "lessons"] {
        fs::write(Path::new(&out).join(folder).with_extension("tsv"), documents(folder)?)?;
    }
    let write = |name: &str, text: String| fs::write(Path::new(&out).join(name).with_extension("tsv"), text);
    for name in ["conductivity-curves", "fluids", "contacts", "films", "latent-heats", "pipes"] {
        write(name, table(name, &|_| true)?)?;
    }
    for name in ["vapour", "membranes"] {
        write(name, table(name, &|column| column != "source")?)?;
    }
    // The notes are a table of their own, so the first screen of the page does not have to load them.
    write("materials", table("materials", &|column| !["source", "note", "other_note"].contains(&column))?)?;
    write("material-notes", table("materials", &|column| ["source", "note"].contains(&column))?)?;
    Ok(())
}

/// Packs those columns of a table that are wanted.
fn table(name: &str, is_wanted: &dyn Fn(&str) -> bool) -> Result<String, Box<dyn Error>> {
    let mut reader = csv::Reader::from_path(format!("data/{name}.csv"))?;
    let wanted: Vec<bool> = reader.headers()?.iter().map(is_wanted).collect();
    let mut text = String::new();
    for row in reader.records() {
        let row = row.map_err(|error| format!("data/{name}.csv: {error}"))?;
        if row.as_slice().contains(['\t', '\n']) {
            return Err(format!("data/{name}.csv: the row of {} holds a tab or a line break", &row[0]).into());
        }
        let cells = row.iter().zip(&wanted).filter(|&(_, &is_wanted)| is_wanted);
        text += &cells.map(|(cell, _)| cell.trim()).collect::<Vec<_>>().join("\t");
        text.push('\n');
    }
    Ok(text)
}

fn documents(folder: &str) -> Result<String, Box<dyn Error>> {
    let mut lines = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if let Some(id) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".json")) {
            // JSON allows no raw line break within a string, so its lines can be joined.
            lines.push(format!(
                "{id}\t{}\n",
                fs::read_to_string(&path)?.lines().map(str::trim).collect::<String>()
            ));
        }
    }
    lines.sort();
    Ok(lines.concat())
}

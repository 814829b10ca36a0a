//! A course's materials, from files as people really save them.

use heatstack_core::{
    import::{Import, MaterialSet},
    report, text,
};

type Read = (String, f64, Option<f64>, Option<f64>);

fn import(bytes: &[u8]) -> Result<Import, String> {
    Import::read(&text::decode(bytes, &|bytes| Some(encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned()))?)
}

fn values(import: &Import) -> Vec<Read> {
    import
        .materials
        .iter()
        .map(|material| (material.name.clone(), material.k, material.density, material.specific_heat))
        .collect()
}

const CLEAN: &str = "name,k,density,specific heat\n\"Béton, armé\",2.3,2300,1000\nCork,0.039,120,\n";

#[test]
fn every_way_of_saving_one_table_reads_the_same() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let encoded = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned(),
    ];
    let written = [
        CLEAN,
        &CLEAN.replace("0.039", "3.9×10⁻²").replace("2300", "2.3 x 10^3"),
        &CLEAN.replace("k,d", "k （W/mK）,d").replace("2.3,", "２．３,"),
        &CLEAN.replace('\n', "\r\n"),
        &CLEAN.replace('\n', "\r"),
        "sep=;\nME 301, materials;;\n\n;;\nNAME;K;DENSITY;SPECIFIC HEAT\n\nBéton, armé;2,3;2.300;1.000\n;;;\nCork;0,039;120;-\n",
        "Cp [kJ/(kg·K)]\tSource\tρ (g/cm³)\tMaterial\tThermal Conductivity, k (mW/m K)\n1\tbook\t2.3\tBéton, armé\t2 300\nn/a\t\t0.12\t Cork \t39",
        "id,material_name,k_W_mK,k source,density_kg_m3,specific_heat\n1,\"Béton,\narmé\",2.3E+00,x,\"2,300\",1e3\n2,Cork,.039,y,120",
        "Bezeichnung;WÄRMELEITFÄHIGKEIT λ;Rohdichte;c\n;W/(m·K);[kg/m³];kJ/kgK\nBéton, armé;2,300;2300;1\nCork;0,039;120",
        "| Material | k at 20 °C in W/mK | Density in kg/m3 | c |\n| Béton, armé | 2.3 W/(m·K) | 2'300 | 1000 |\n| Cork | 0.039 | 120 |",
    ];
    let expected =
        [("Béton, armé".into(), 2.3, Some(2300.0), Some(1000.0)), ("Cork".into(), 0.039, Some(120.0), None)];
    for bytes in encoded.into_iter().chain(written.map(|text| text.as_bytes().to_vec())) {
        let found = import(&bytes).map(|import| (values(&import), import.faults));
        assert_eq!(found, Ok((expected.to_vec(), Vec::new())), "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn us_units_are_converted_and_each_column_says_how_it_was_read() {
    let import =
        import("Material,k (Btu·in/(h·ft²·°F)),Density (lb/ft3),Colour,cp\nBatt,1,1,pink,840".as_bytes())
            .unwrap();
    // NIST Special Publication 811.
    assert!(
        (import.materials[0].k - 0.144_227_9).abs() < 1e-7
            && (import.materials[0].density.unwrap() - 16.018_46).abs() < 1e-5
    );
    let meanings: Vec<String> = import.columns.iter().map(|column| column.meaning()).collect();
    assert_eq!(
        meanings[1..],
        [
            "Conductivity k, in Btu·in/(h·ft²·°F)",
            "Density ρ, in lb/ft3",
            "not used",
            "Specific heat c; no unit given, so J/(kg·K)"
        ]
    );
}

#[test]
fn a_bad_row_is_named_and_the_good_ones_are_kept() {
    let table = "name,k\n\nA,1\nB,0.04-0.03\nC,-2\n,3\nD,\nE,0,04\n\"F,5\nG,6\n\"H\",7\nI,1/2\nJ,3 kg\nK,1.2.3\nL,0.03 to 0.04\nTotal,14\nA,2";
    let import = import(table.as_bytes()).unwrap();
    assert_eq!(values(&import).iter().map(|row| row.1).collect::<Vec<_>>(), [1.0, 6.0, 7.0]);
    let causes = [
        "Row 4 (B): Conductivity k: “0.04-0.03” is not one number",
        "Row 5 (C): Conductivity k must be above zero",
        "Row 6: it has no name",
        "Row 7 (D): it has no k",
        "Row 8 (E): it has more cells than the header",
        "Row 9 (F,5): a quotation mark in it is never closed",
        "Row 12 (I): Conductivity k: “1/2” is not one number",
        "Row 13 (J): Conductivity k: “kg” is not a conductivity",
        "Row 14 (K): Conductivity k: “1.2.3” is not one number",
        "Row 15 (L): Conductivity k: “0.03 to 0.04” is not one number",
        "Row 16 (Total): it sums up",
        "Row 17 (A): an earlier row has the same name",
    ];
    assert!(
        import.faults.len() == causes.len()
            && import.faults.iter().zip(causes).all(|(fault, cause)| fault.starts_with(cause)),
        "{:#?}",
        import.faults
    );
}

#[test]
fn what_is_ambiguous_or_too_large_is_refused_with_the_cause() {
    assert!(import(b"name;k\nBrick;1.200").unwrap().faults[0].contains("could be 1200 or 1.200"));
    for (table, cause) in [
        ("Brick,0.7\nCork,0.04".to_owned(), "No header was found"),
        ("name,k x 10^3 (W/m K)\nAir,26.3".into(), "has a power of ten"),
        ("name,k·10³\nAir,26.3".into(), "has a power of ten"),
        ("Stuff,k\nAir,0.026".into(), "none is headed “name”"),
        ("name,k\n".into(), "no material under it"),
        ("name,k (W/m2K)\nA,1".into(), "“W/m2K” is not a conductivity"),
        ("name,k (W/mK),k (Btu/h ft F)\nA,1,2".into(), "give the same property"),
        ("name,k,cp\nA,1,0.84".into(), "too small for J/(kg·K)"),
        ("PK\u{3}\u{4}".into(), "save it as CSV"),
        (format!("name,k\n{}", "A,1\n".repeat(10_001)), "more than 10 000"),
        (format!("name,k\n{}", " ".repeat(4_000_000)), "limit of 4 MB"),
    ] {
        assert!(import(table.as_bytes()).unwrap_err().contains(cause), "{cause}");
    }
    assert_eq!(
        import(
            format!("name,k\n{}", (0..10_000).map(|n| format!("A{n},1\n")).collect::<String>()).as_bytes()
        )
        .unwrap()
        .materials
        .len(),
        10_000
    );
}

#[test]
fn the_built_in_table_and_our_own_export_import_whole() {
    let built_in = import(include_bytes!("../data/materials.csv")).unwrap();
    let by_another_reader: Vec<f64> = csv::Reader::from_path("data/materials.csv")
        .unwrap()
        .records()
        .map(|row| row.unwrap()[4].parse().unwrap())
        .collect();
    assert_eq!(built_in.materials.iter().map(|material| material.k).collect::<Vec<_>>(), by_another_reader);
    let set = MaterialSet { name: "All".into(), materials: built_in.materials };
    assert_eq!(import(report::materials(&set).as_bytes()).unwrap().materials, set.materials);
}

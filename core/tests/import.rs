//! Imports materials from the many forms in which people save a table.

use heatstack_core::{
    document::{MaterialSet, OwnMaterial},
    editing::import::{Import, Property, decode},
    explain::{report, spreadsheet::Dialect},
    fields::kinds::conductivity::K,
    words::{
        messages::{CellError, FileError, Objection, RowError, SkippedRow, TableError},
        units::{Quantity, TypingError},
    },
};

fn text_of(bytes: &[u8]) -> Result<String, FileError> {
    let as_windows_1252 = |bytes: &[u8]| {
        let (text, ..) = encoding_rs::WINDOWS_1252.decode(bytes);
        Some(text.into_owned())
    };
    decode(bytes, &as_windows_1252).map(|decoded| decoded.text)
}

fn import(bytes: &[u8]) -> Result<Import, TableError> {
    Import::read(&text_of(bytes).expect("a text"))
}

/// The error for this unit, where a unit of k is needed.
fn not_a_unit_of_k(unit: &str) -> TypingError {
    TypingError::UnitOfOtherQuantity {
        written: unit.into(),
        quantity: Quantity::Conductivity,
        example: "W/(m·K)",
    }
}

const CLEAN: &str = "name,k,density,specific heat\n\"Béton, armé\",2.3,2300,1000\nCork,0.039,120,\n";

#[test]
fn every_way_of_saving_a_table_gives_the_same_materials() {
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
        "sep=;\nME 301, materials;;\n\n;;\n\
        NAME;K;DENSITY;SPECIFIC HEAT\n\nBéton, armé;2,3;2.300;1.000\n;;;\nCork;0,039;120;-\n",
        "Cp [kJ/(kg·K)]\tSource\tρ (g/cm³)\tMaterial\tThermal Conductivity, k (mW/m K)\n\
        1\tbook\t2.3\tBéton, armé\t2 300\nn/a\t\t0.12\t Cork \t39",
        "id,material_name,k_W_mK,k source,density_kg_m3,specific_heat\n\
        1,\"Béton,\narmé\",2.3E+00,x,\"2,300\",1e3\n2,Cork,.039,y,120",
        "Bezeichnung;WÄRMELEITFÄHIGKEIT λ;Rohdichte;c\n\
        ;W/(m·K);[kg/m³];kJ/kgK\nBéton, armé;2,300;2300;1\nCork;0,039;120",
        "| Material | k at 20 °C in W/mK | Density in kg/m3 | c |\n\
        | Béton, armé | 2.3 W/(m·K) | 2'300 | 1000 |\n| Cork | 0.039 | 120 |",
    ];
    let expected = [
        OwnMaterial {
            name: "Béton, armé".into(),
            k: 2.3,
            density: Some(2300.0),
            specific_heat: Some(1000.0),
            mu: None,
        },
        OwnMaterial { name: "Cork".into(), k: 0.039, density: Some(120.0), specific_heat: None, mu: None },
    ];
    for bytes in encoded.into_iter().chain(written.map(|text| text.as_bytes().to_vec())) {
        let found = import(&bytes).map(|import| (import.materials, import.skipped));
        assert_eq!(found, Ok((expected.to_vec(), Vec::new())), "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn us_units_are_converted_and_each_column_says_how_it_was_read() {
    let import =
        import("Material,k (Btu·in/(h·ft²·°F)),Density (lb/ft3),Colour,cp\nBatt,1,1,pink,840".as_bytes())
            .unwrap();
    // The factors are from NIST Special Publication 811.
    assert!(
        (import.materials[0].k - 0.144_227_9).abs() < 1e-7
            && (import.materials[0].density.unwrap() - 16.018_46).abs() < 1e-5
    );
    let understood: Vec<_> =
        import.columns.iter().map(|column| (column.property, column.unit.as_str())).collect();
    assert_eq!(
        understood[1..],
        [
            (Some(Property::K), "Btu·in/(h·ft²·°F)"),
            (Some(Property::Density), "lb/ft3"),
            (None, ""),
            (Some(Property::SpecificHeat), ""),
        ]
    );
    // The preview names the unit that is used, also if the header gives none.
    assert!(import.columns[2].meaning().contains("lb/ft3"));
    assert!(import.columns[4].meaning().contains("J/(kg·K)"));
}

#[test]
fn a_bad_row_is_named_and_the_good_ones_are_kept() {
    let table = "name,k\n\nA,1\nB,0.04-0.03\nC,-2\n,3\nD,\nE,0,04\n\"F,5\nG,6\n\"H\",7\n\
        I,1/2\nJ,3 kg\nK,1.2.3\nL,0.03 to 0.04\nTotal,14\nA,2";
    let import = import(table.as_bytes()).unwrap();
    assert_eq!(import.materials.iter().map(|material| material.k).collect::<Vec<_>>(), [1.0, 6.0, 7.0]);

    let bad_k = |error: CellError| RowError::BadCell { label: K.label, error };
    let not_one_number = |cell: &str| bad_k(CellError::NotOneNumber { cell: cell.into() });
    let expected = [
        (4, Some("B"), not_one_number("0.04-0.03")),
        (5, Some("C"), RowError::BadValue { label: K.label, objection: Objection::NotPositive }),
        (6, None, RowError::NoName),
        (7, Some("D"), RowError::NoK),
        (8, Some("E"), RowError::TooManyCells),
        (9, Some("F,5"), RowError::QuoteNotClosed),
        (12, Some("I"), not_one_number("1/2")),
        (13, Some("J"), bad_k(CellError::BadUnit(not_a_unit_of_k("kg")))),
        (14, Some("K"), not_one_number("1.2.3")),
        (15, Some("L"), not_one_number("0.03 to 0.04")),
        (16, Some("Total"), RowError::SumOfRows),
        (17, Some("A"), RowError::NameRepeated),
    ];
    let expected =
        expected.map(|(number, name, error)| SkippedRow { number, name: name.map(String::from), error });
    assert_eq!(import.skipped, expected);
}

#[test]
fn a_number_that_can_be_read_in_two_ways_is_skipped() {
    let error = CellError::ThousandsOrDecimals {
        written: "1.200".into(),
        large: "1200".into(),
        small: "1.200".into(),
    };
    assert_eq!(
        import(b"name;k\nBrick;1.200").unwrap().skipped[0].error,
        RowError::BadCell { label: K.label, error }
    );
}

#[test]
fn a_table_that_is_unclear_is_refused_with_its_cause() {
    let power_of_ten = |header: &str| TableError::PowerOfTenInHeader { header: header.into() };
    for (table, cause) in [
        ("Brick,0.7\nCork,0.04", TableError::NoHeader),
        ("name,k x 10^3 (W/m K)\nAir,26.3", power_of_ten("k x 10^3 (W/m K)")),
        ("name,k·10³\nAir,26.3", power_of_ten("k·10³")),
        ("Stuff,k\nAir,0.026", TableError::NoNameColumn),
        ("name,k\n", TableError::NoRows),
        (
            "name,k (W/m2K)\nA,1",
            TableError::BadUnit { header: "k (W/m2K)".into(), error: not_a_unit_of_k("W/m2K") },
        ),
        (
            "name,k (W/mK),k (Btu/h ft F)\nA,1,2",
            TableError::SamePropertyTwice { first: "k (W/mK)".into(), second: "k (Btu/h ft F)".into() },
        ),
        ("name,k,cp\nA,1,0.84", TableError::SpecificHeatsTooSmall { header: "cp".into() }),
    ] {
        assert_eq!(import(table.as_bytes()), Err(cause));
    }
    assert_eq!(text_of(b"PK\x03\x04"), Err(FileError::Workbook));
}

#[test]
fn a_table_may_reach_its_limits_but_not_pass_them() {
    let with_rows = |rows: String| import(format!("name,k\n{rows}").as_bytes());
    let most_rows = (0..10_000).map(|number| format!("A{number},1\n")).collect();
    assert_eq!(with_rows(most_rows).unwrap().materials.len(), 10_000);
    assert_eq!(with_rows("A,1\n".repeat(10_001)), Err(TableError::TooManyRows));
    assert_eq!(with_rows(" ".repeat(4_000_000)), Err(TableError::TooLarge));
}

#[test]
fn the_built_in_table_and_an_exported_set_are_imported_without_loss() {
    let built_in = import(include_bytes!("../data/materials.csv")).unwrap();
    let by_another_reader: Vec<f64> = csv::Reader::from_path("data/materials.csv")
        .unwrap()
        .records()
        .map(|row| row.unwrap()[4].parse().unwrap())
        .collect();
    assert_eq!(built_in.materials.iter().map(|material| material.k).collect::<Vec<_>>(), by_another_reader);
    assert_eq!(built_in.notes, []);
    let set = MaterialSet { name: "All".into(), materials: built_in.materials };
    for dialect in [Dialect::DecimalPoint, Dialect::DecimalComma] {
        assert_eq!(import(report::materials(&set, dialect).as_bytes()).unwrap().materials, set.materials);
    }
}

#[test]
fn a_column_of_mu_is_read_but_a_viscosity_is_not() {
    let mu_of = |table: &str| -> Vec<_> {
        Import::read(table).unwrap().materials.iter().map(|material| material.mu).collect()
    };
    assert_eq!(mu_of("Name;k;μ\nCork;0,04;10\nFelt;0,05;"), [Some(10.0), None]);
    assert_eq!(mu_of("Name,k,Vapour resistance factor (-)\nCork,0.04,10"), [Some(10.0)]);
    assert_eq!(mu_of("Name,k,μ (mPa·s)\nOil,0.14,80"), [None]);
    assert_eq!(mu_of("Name,k,mu\nWater,0.6,0.001"), [None]);
}

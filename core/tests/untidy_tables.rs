//! Imports tables with the faults that real tables have, and tables whose columns are set by hand.

use std::fs;

use heatstack_core::{
    document::OwnMaterial,
    editing::import::{CellTable, Import, Property, TableLayout},
    words::messages::{CellError, Measure, Note, Reason, RowError, TableError, ValueDoubt},
};
use serde_json::Value;

fn case(name: &str) -> String {
    fs::read_to_string(format!("tests/cases/tables/{name}")).expect("a case")
}

fn material(name: &str, k: f64, density: Option<f64>, specific_heat: Option<f64>) -> OwnMaterial {
    OwnMaterial { name: name.into(), k, density, specific_heat, mu: None }
}

#[test]
fn each_clear_case_reads_as_expected() {
    let expected: Value = serde_json::from_str(&case("expected.json")).unwrap();
    let mut count = 0;
    for (name, rows) in expected.as_object().unwrap() {
        let Some(rows) = rows.as_array() else { continue };
        let of_row = |row: &Value| {
            let number = |key: &str| row[key].as_f64();
            material(
                row["name"].as_str().unwrap(),
                number("k").unwrap(),
                number("density"),
                number("specific_heat"),
            )
        };
        let materials: Vec<OwnMaterial> = rows.iter().map(of_row).collect();
        assert_eq!(Import::read(&case(name)).map(|import| import.materials), Ok(materials), "{name}");
        count += 1;
    }
    assert_eq!(count + 2, expected.as_object().unwrap().len(), "two cases are ambiguous");
}

#[test]
fn an_impossible_k_is_named_and_left_out() {
    let import = Import::read(&case("k-thousandfold.csv")).unwrap();
    assert_eq!(import.materials.iter().map(|material| material.k).collect::<Vec<_>>(), [0.62, 0.055]);
    let impossible =
        |value| RowError::Impossible(ValueDoubt { measure: Measure::K, value, reason: Reason::TooLarge });
    let errors: Vec<RowError> = import.skipped.iter().map(|row| row.error.clone()).collect();
    assert_eq!(errors, [impossible(155_000.0), impossible(48_000.0)]);
    assert!(import.skipped[0].to_string().contains("mW/(m·K)"));
}

#[test]
fn densities_in_grams_are_refused_until_their_unit_is_chosen() {
    let table = CellTable::split(&case("density-in-grams.csv")).unwrap();
    let mut layout = TableLayout::guess(&table);
    assert_eq!(Import::of(&table, &layout), Err(TableError::DensitiesTooSmall { header: "density".into() }));
    layout.columns[2].set_unit("g/cm³");
    let import = Import::of(&table, &layout).unwrap();
    assert_eq!((import.materials[0].density, import.notes), (Some(2710.0), Vec::new()));
    // Foams and gases really are this light.
    assert_eq!(Import::read("name,k,density\nEPS,0.038,15\nAir gap,0.18,1.2").unwrap().notes, []);
}

#[test]
fn a_value_that_is_a_thousand_times_off_is_never_kept_in_silence() {
    // The names are unknown on purpose, except in the rows that have no density to compare k with.
    for row in [
        "X,35,30,1400",
        "X,620,1400,900",
        "X,130,500,1600",
        "X,0.0007,1900,840",
        "X,0.05,7800,460",
        "X,0.4,8900,385",
        "X,0.7,1.9,840",
        "X,50,7.8,460",
        "X,0.035,0.03,1400",
        "X,0.035,15000,1400",
        "X,0.7,1900000,840",
        "X,0.7,1900,0.84",
        "X,0.7,1900,840000",
        "Cork,39,,",
        "Aluminum 6061,0.167,,",
    ] {
        for header in ["name,k,density,cp", "name,k (W/mK),density (kg/m3),cp (J/kgK)"] {
            let import = Import::read(&format!("{header}\nMarl,0.62,1400,900\n{row}")).unwrap();
            let rows: Vec<usize> = import.notes.iter().map(|note| note.number).collect();
            assert_eq!((rows, import.materials.len()), (vec![3], 2), "{header}: {row}");
        }
    }
}

#[test]
fn a_doubted_value_is_kept_only_if_its_unit_is_given() {
    let import =
        Import::read("name,k,density\nMarl,0.62,1400\nTile,1,2.1\nPipe,20000 W/mK,2.1 kg/m3").unwrap();
    let expected = [material("Tile", 1.0, None, None), material("Pipe", 20_000.0, Some(2.1), None)];
    assert_eq!(import.materials[1..], expected);
    assert_eq!(import.notes.len(), 3);
}

#[test]
fn none_in_an_optional_cell_is_only_a_blank() {
    let import = Import::read("name,k,density,cp\nFlax,0.039,None,1500").unwrap();
    assert_eq!(import.materials, [material("Flax", 0.039, None, Some(1500.0))]);
    assert!(import.notes.is_empty());
}

#[test]
fn a_bad_optional_cell_costs_only_that_cell() {
    for cell in ["25-45", "25 to 45", "#N/A", "#DIV/0!", "NaN", "null", "~40", "<50", "0", "-1", "4 ft"] {
        let import = Import::read(&format!("name,k,density,cp\nFlax,0.039,{cell},1500")).unwrap();
        assert_eq!(import.materials, [material("Flax", 0.039, None, Some(1500.0))], "{cell}");
        assert!(matches!(&import.notes[..], [note] if matches!(note.note, Note::LeftBlank(_))), "{cell}");
    }
    let skipped = Import::read(&case("error-in-first-row.csv")).unwrap().skipped;
    assert!(matches!(skipped[0].error, RowError::BadCell { error: CellError::NotOneNumber { .. }, .. }));
}

#[test]
fn headers_are_known_in_six_languages_and_in_short_forms() {
    for header in [
        "Material;Conductividad térmica;Densidad;Calor específico",
        "NOMBRE;CONDUCTIVIDAD TERMICA (W/mK);DENSIDAD APARENTE;CALOR ESPECIFICO",
        "Matériau;Conductivité thermique λ en W/(m.K);Masse volumique;Capacité thermique massique",
        "Nom du materiau;conductivite a 20 °C;densite;chaleur specifique",
        "Mate\u{301}riau;Conductivite\u{301} thermique;Densite\u{301};Chaleur massique",
        "Baustoff;Wärmeleitfähigkeit;Rohdichte (trocken);spez. Wärmekapazität",
        "Werkstoff;Waermeleitfaehigkeit;Dichte;Spezifische Warmekapazitat",
        "Materiale;Conducibilità termica;Densità;Calore specifico",
        "Nome;Conduttivita;Massa volumica;Capacita termica specifica",
        "Nome do material;Condutividade térmica em W/mK;Massa específica;Calor específico",
        "materialName;thermalConductivityWmK;densityKgM3;specificHeatJkgK",
        "mat_name;k_W_per_mK;rho_kgm3;cp_J_kg_K",
        "Name [short];Therm. cond. (W/m K) at 20 °C;Dry density;Sp. heat",
        "Material (EN);k_eff;density (dry) [kg/m3];c [J/(kg K)] (mean)",
        "**Material**;Thermal conductivity $k$ [W/(m·K)];Bulk density @ 20°C;cp (300 K)",
        "name;k, W/(m·K), at 300 K;density in kg m-3;cp (J kg-1 K-1)",
    ] {
        let import = Import::read(&format!("{header}\nMarl;0,62;1400;900"));
        let expected = vec![material("Marl", 0.62, Some(1400.0), Some(900.0))];
        assert_eq!(import.map(|import| import.materials), Ok(expected), "{header}");
    }
    let import = Import::read("name,C,K (GPa),cond_mWmK,dens (g/cc),cp_kJkgK\nMarl,1,2,620,1.4,0.9").unwrap();
    assert_eq!(import.materials, [material("Marl", 0.62, Some(1400.0), Some(900.0))]);
}

#[test]
fn a_first_row_with_units_in_its_cells_is_a_material_and_not_a_row_of_units() {
    for table in [
        "```\n| Material | k | Density |\n|---|--:|--:|\n| Marl | 0.62 W/(m·K) | 1.4 g/cm³ |\n```",
        "name;k (W/mK);density\nMarl;0,62 W/mK;1.400E+03",
    ] {
        let import = Import::read(table).unwrap();
        assert_eq!(
            (import.materials, import.skipped),
            (vec![material("Marl", 0.62, Some(1400.0), None)], vec![])
        );
    }
    assert_eq!(Import::read("name,k\nMarl,~0.6 W/mK\nFlax,0.04").unwrap().skipped.len(), 1);
    let with_factor = Import::read("name,k\n,10^-3 W/mK\nMarl,620");
    assert_eq!(with_factor, Err(TableError::PowerOfTenInHeader { header: "k".into() }));
}

#[test]
fn a_unit_that_is_not_understood_is_never_taken_for_a_remark() {
    for header in ["k (imperial)", "k (Btu)", "k (Btu/hr·ft²·°F/in)", "k (ft W/m K)", "k (kilo W/mK)"] {
        let import = Import::read(&format!("name,{header}\nMarl,1"));
        assert!(matches!(import, Err(TableError::BadUnit { .. })), "{header}: {import:?}");
    }
}

#[test]
fn any_table_can_be_read_once_its_columns_are_set() {
    let marl = [material("Marl", 0.62, Some(1400.0), None)];
    for (text, header) in [
        ("1;Marl;620;1,4", None),
        ("Tabela 2\n\nNr\tTworzywo\tPrzewodność × 10³\tGęstość\n1\tMarl\t620\t1.4", Some(3)),
        (",,,\n1,Marl,620,1.4", None),
    ] {
        let table = CellTable::split(text).unwrap();
        let mut layout = TableLayout::guess(&table);
        assert_eq!((layout.header, Import::of(&table, &layout)), (header, Err(TableError::NoHeader)));

        for (index, property) in [(1, Property::Name), (2, Property::K), (3, Property::Density)] {
            layout.columns[index].set_property(Some(property));
        }
        layout.columns[2].set_unit("mW/(m·K)");
        layout.columns[3].set_unit("g/cm³");
        assert_eq!(Import::of(&table, &layout).unwrap().materials, marl, "{text}");
    }
}

#[test]
fn a_column_that_is_set_by_hand_keeps_the_unit_of_its_header() {
    let table = CellTable::split("Tworzywo,Przewodność [mW/mK],Gęstość\n,,g/cm3\nMarl,620,1.4").unwrap();
    let mut layout = TableLayout::with_header(&table, Some(1));
    for (index, property) in Property::ALL.into_iter().take(3).enumerate() {
        layout.columns[index].set_property(Some(property));
    }
    assert_eq!(Import::of(&table, &layout).unwrap().materials, [material("Marl", 0.62, Some(1400.0), None)]);
}

#[test]
fn every_unit_that_is_offered_has_its_right_size() {
    // The factors are from NIST Special Publication 811.
    let k = [1.0, 1e-3, 1e3, 100.0, 0.1, 1e3, 1.730_735, 0.144_227_9, 1.0 / 3.6, 1.163, 418.68];
    let density = [1.0, 1e3, 1e3, 1e3, 1e6, 1e9, 16.018_46, 27_679.9];
    let specific_heat = [1.0, 1e3, 1e3, 3600.0, 4186.8, 4186.8, 4186.8];
    let table = CellTable::split("name,k,density (kg/m3),cp (J/kgK)\nX,1,1,1").unwrap();
    for (index, sizes) in [(1, &k[..]), (2, &density), (3, &specific_heat)] {
        let units = Property::ALL[index].units();
        assert_eq!(units.len(), sizes.len());
        for (unit, size) in units.iter().zip(sizes) {
            let mut layout = TableLayout::guess(&table);
            layout.columns[index].set_unit(unit);
            let read = Import::of(&table, &layout).unwrap().materials.remove(0);
            let value = [Some(read.k), read.density, read.specific_heat][index - 1].unwrap();
            assert!((value / size - 1.0).abs() < 1e-6, "{unit}: {value}");
        }
    }
}

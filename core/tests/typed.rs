//! Values as people type them.

use heatstack_core::{
    input::Key,
    units::{Quantity, Scale, System, Units},
};
use proptest::{prelude::*, test_runner::RngSeed};

fn si() -> Units {
    Units::of(System::Si)
}

/// What a field does: read the text, then check the value.
fn field(name: &str, shown: &str, typed: &str) -> Result<f64, String> {
    let (quantity, key) = match name {
        "thickness" => (Quantity::Thickness, Key::Thickness),
        "conductivity" => (Quantity::Conductivity, Key::K),
        "temperature" => (Quantity::Temperature, Key::Fluid),
        "temperature difference" => (Quantity::TemperatureDifference, Key::Flux),
        "R-value" => (Quantity::RValue, Key::Resistance),
        "contact resistance" => (Quantity::RValue, Key::Contact),
        "generation" => (Quantity::Generation, Key::Generation),
        "film coefficient" => (Quantity::FilmCoefficient, Key::H),
        _ => panic!("unknown field {name}"),
    };
    let units = [si(), Units::of(System::Us)].into_iter().find(|units| units.unit(quantity).symbol == shown);
    let value = units.expect("a unit that the page shows").read(quantity, typed)?;
    key.objection(value).map_or(Ok(value), |objection| Err(objection.into()))
}

#[test]
fn every_row_of_the_table() {
    let mut rows = 0;
    for row in csv::Reader::from_reader(include_str!("cases/typed.csv").as_bytes()).records() {
        let row = row.unwrap();
        let read = field(&row[0], &row[1], &row[2]);
        match row[3].parse::<f64>() {
            Ok(meant) => assert!(
                read.as_ref().is_ok_and(|read| (read / meant - 1.0).abs() < 1e-6),
                "{row:?}: {read:?}"
            ),
            Err(_) => assert!(read.is_err(), "{row:?}: {read:?}"),
        }
        rows += 1;
    }
    assert_eq!(rows, 42);
}

#[test]
fn other_spellings() {
    use Quantity::*;
    let spellings: &[(Quantity, f64, &[&str])] = &[
        (Thickness, 50e-6, &["50 um", "50 μm", "50 microns", "5e-2", "50UM"]),
        (
            Thickness,
            1.2,
            &["1\u{a0}200", "1\u{2009}200", "1\u{202f}200", "1,200.0", "1.200,0", "2x600", "1.2*10^3"],
        ),
        (Thickness, 0.0381, &["1½ in", "1 1/2\"", "1.5 inches", "1-1/2 in", "1,5″"]),
        (
            Conductivity,
            0.04,
            &[
                "0.04 W/m-K",
                "0.04 W/m.K",
                "0.04 W/m°C",
                "0.04 W m-1 K-1",
                "0.04 W·m⁻¹·K⁻¹",
                "0.04 w/mk",
                "0.04 W/m/K",
            ],
        ),
        (Conductivity, 1.730_735, &["1 Btu/hr-ft-F", "1 BTU/(hr ft degF)", "12 Btu-in/h-ft2-F"]),
        (Temperature, -5.0, &["–5", "- 5", "23 °F", "268.15K", "-5°", "482.67 R"]),
        (Temperature, 20.0, &["20 degC", "20℃", "20 deg C", "+20", "20c"]),
        (RValue, 2.75e-4, &["2.75x10-4", "2.75×10⁻⁴", "2.75 × 10^-4 m2K/W", "2,75E-4", "2.75 cm²·K/W"]),
        (PerDegree, 0.0018, &["0.0018 1/K", "0.0018/K", "0.001 /°F", "0.0018 K-1"]),
        (Viscosity, 1e-3, &["1 cP", "1 mPa·s", "0.001 N s/m2", "0.001 kg/(m·s)"]),
        (Resistivity, 1.7e-8, &["1.7 µΩ·cm", "1.7e-8 ohm m", "0.017 Ω·mm²/m"]),
        (Velocity, 10.0, &["36 km/h", "600 m/min"]),
        (Fraction, 0.15, &["15", "15 %", "90/600"]),
    ];
    for (quantity, meant, texts) in spellings {
        for text in *texts {
            let read = si().read(*quantity, text);
            assert!(read.as_ref().is_ok_and(|read| (read / meant - 1.0).abs() < 1e-6), "{text}: {read:?}");
        }
    }
}

#[test]
fn refusals_name_the_cause() {
    use Quantity::*;
    let refusals = [
        (Thickness, "1,200", "could be 1200 or 1.2"),
        (RValue, "R-13", "2.29 m²·K/W as a US rating and 13 as"),
        (Thickness, "5 kg", "is not a length"),
        (Thickness, "5 cubits", "not a known unit"),
        (Thickness, "1.2.3", "neither thousands nor decimals"),
        (Thickness, "1/0", "divides by zero"),
        (Thickness, "(1+2", "not closed"),
        (Thickness, "1e999", "too large"),
        (Thickness, "NaN", "not a number"),
        (Thickness, "inf", "not a number"),
        (Thickness, "12 5", "not understood"),
        (Thickness, "5 ft 3 in", "not a known unit"),
        (HeatRate, "5 mw", "milli or mega"),
        (Temperature, "20 W", "not a unit of temperature"),
    ];
    for (quantity, text, cause) in refusals {
        let message = si().read(quantity, text).expect_err(text);
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn conversions_leave_no_noise() {
    assert_eq!(si().read(Quantity::Thickness, "12.3"), Ok(0.0123));
    assert_eq!(Units { scale: Scale::Kelvin, ..si() }.read(Quantity::Temperature, "274"), Ok(0.85));
    assert_eq!(si().read(Quantity::Temperature, "0 K"), Ok(-273.15));
    assert_eq!(si().read(Quantity::Temperature, "-459.67 F"), Ok(-273.15));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_is_read_or_refused(text in "[-0-9.,/()^ex×+* ½⁻²°µmWKkftR\"]{0,16}|\\PC{0,12}") {
        for quantity in [Quantity::Thickness, Quantity::Temperature, Quantity::RValue] {
            prop_assert!(si().read(quantity, &text).map_or_else(|message| !message.is_empty(), f64::is_finite));
        }
    }

    #[test]
    fn what_a_field_shows_reads_back(mantissa in -9.9..9.9_f64, exponent in -12..12, us: bool) {
        let (value, units) = (mantissa * 10_f64.powi(exponent), if us { Units::of(System::Us) } else { si() });
        for quantity in [Quantity::Thickness, Quantity::Conductivity, Quantity::RValue, Quantity::Generation, Quantity::Resistivity] {
            let read = units.read(quantity, &units.show_entry(quantity, value)).unwrap();
            prop_assert!((read - value).abs() <= 1e-4 * value.abs());
        }
    }
}

//! Reads a unit in any of its spellings, such as `W/(m·K)`, `W/mK`, `W m-1 K-1` or `Btu/hr-ft-F`.
//!
//! Everything after a slash divides.
//! Letters that run together are split in every way that gives known symbols.
//! The dimension that the field expects then picks the reading. For a conductivity, `mK` is metre·kelvin.

use crate::physics::laws::humidity::AIR_PERMEABILITY;

/// The powers of m, kg, s, K and A in a unit.
pub(super) type Dimension = [i8; 5];

// These are exact by definition (NIST Special Publication 811).
// The Btu and the calorie are those of the International Table.
pub(super) const INCH: f64 = 0.0254;
pub(super) const FOOT: f64 = 0.3048;
pub(super) const POUND: f64 = 0.453_592_37;
pub(super) const HOUR: f64 = 3600.0;
pub(super) const BTU: f64 = 1_055.055_852_62;
pub(super) const RANKINE: f64 = 5.0 / 9.0;
const CALORIE: f64 = 4.1868;
pub(super) const GRAIN: f64 = POUND / 7000.0;
/// The conventional inch of mercury, in Pa.
pub(super) const INCH_OF_MERCURY: f64 = 3386.389;
/// One grain in an hour, through a square foot, for an inch of mercury.
pub(super) const PERM: f64 = GRAIN / (HOUR * FOOT * FOOT * INCH_OF_MERCURY);
/// The sd of a layer with a permeance of one perm, in m.
pub(super) const REP: f64 = AIR_PERMEABILITY / PERM;

const LENGTH: Dimension = [1, 0, 0, 0, 0];
const MASS: Dimension = [0, 1, 0, 0, 0];
const TIME: Dimension = [0, 0, 1, 0, 0];
const DEGREE: Dimension = [0, 0, 0, 1, 0];
const ENERGY: Dimension = [2, 1, -2, 0, 0];
const POWER: Dimension = [2, 1, -3, 0, 0];

/// Each row has the spellings of a symbol, the SI prefixes that it takes, its size, and its dimension.
const SYMBOLS: &[(&str, &str, f64, Dimension)] = &[
    ("m", "nµumck", 1.0, LENGTH),
    ("metre metres meter meters", "", 1.0, LENGTH),
    ("micron microns", "", 1e-6, LENGTH),
    ("in inch inches \"", "", INCH, LENGTH),
    ("ft foot feet '", "", FOOT, LENGTH),
    ("mil mils thou", "", INCH / 1000.0, LENGTH),
    ("L l", "m", 1e-3, [3, 0, 0, 0, 0]),
    ("litre litres liter liters", "", 1e-3, [3, 0, 0, 0, 0]),
    ("rep reps", "", REP, LENGTH),
    ("g", "nk", 1e-3, MASS),
    ("gr grain grains", "", GRAIN, MASS),
    ("lb lbm lbs", "", POUND, MASS),
    ("s", "µum", 1.0, TIME),
    ("sec second seconds", "", 1.0, TIME),
    ("min minute minutes", "", 60.0, TIME),
    ("h hr hour hours", "", HOUR, TIME),
    ("d day days", "", 24.0 * HOUR, TIME),
    ("week weeks", "", 168.0 * HOUR, TIME),
    ("month months", "", 730.0 * HOUR, TIME),
    ("yr year years", "", 8760.0 * HOUR, TIME),
    ("K C kelvin", "", 1.0, DEGREE),
    ("F R", "", RANKINE, DEGREE),
    ("J", "kMG", 1.0, ENERGY),
    ("cal", "k", CALORIE, ENERGY),
    ("Btu", "k", BTU, ENERGY),
    ("therm therms", "", 1e5 * BTU, ENERGY),
    ("W", "µumkMG", 1.0, POWER),
    ("watt watts", "", 1.0, POWER),
    ("Btuh", "", BTU / HOUR, POWER),
    ("mph", "", 5280.0 * FOOT / HOUR, [1, 0, -1, 0, 0]),
    ("N", "", 1.0, [1, 1, -2, 0, 0]),
    ("Pa", "µumk", 1.0, [-1, 1, -2, 0, 0]),
    ("inHg", "", INCH_OF_MERCURY, [-1, 1, -2, 0, 0]),
    ("perm perms", "", PERM, [-1, 0, 1, 0, 0]),
    ("cP", "", 1e-3, [-1, 1, -1, 0, 0]),
    ("A", "mk", 1.0, [0, 0, 0, 0, 1]),
    ("V", "mk", 1.0, [2, 1, -3, 0, -1]),
    ("Ω ohm", "nµum", 1.0, [2, 1, -3, 0, -2]),
    ("%", "", 0.01, [0; 5]),
];
const PREFIXES: [(char, f64); 8] =
    [('n', 1e-9), ('µ', 1e-6), ('u', 1e-6), ('m', 1e-3), ('c', 1e-2), ('k', 1e3), ('M', 1e6), ('G', 1e9)];
/// No real unit has more symbols than this. The limit keeps the search for readings short.
const MAX_SYMBOLS: usize = 6;

#[derive(Debug, PartialEq)]
pub(super) enum Mismatch {
    Unknown,
    OtherDimension,
    /// The text is a unit only if the case of its letters is changed, and then it has two meanings.
    /// An example is `mw`.
    Ambiguous,
}

/// One way to read the part of a unit that has been read so far.
#[derive(Clone, Copy)]
struct PartialUnit {
    size: f64,
    dimension: [i32; 5],
    symbols: usize,
    is_dividing: bool,
}

/// Finds the size in SI of a unit that must have this dimension.
///
/// `text` must have its superscripts written with `^`, and it must have no degree signs.
pub(super) fn size_of(text: &str, dimension: Dimension) -> Result<f64, Mismatch> {
    let text = text.strip_prefix('1').filter(|rest| rest.starts_with('/')).unwrap_or(text);
    let mut mismatch = Mismatch::Unknown;
    for exact_case in [true, false] {
        let mut readings = Vec::new();
        read(
            text,
            PartialUnit { size: 1.0, dimension: [0; 5], symbols: 0, is_dividing: false },
            exact_case,
            &mut readings,
        );
        if !readings.is_empty() {
            mismatch = Mismatch::OtherDimension;
        }
        readings.retain(|reading| reading.dimension == dimension.map(i32::from));
        if let Some(best) = readings.iter().min_by_key(|reading| reading.symbols) {
            let disagrees = |other: &PartialUnit| {
                other.symbols == best.symbols && (other.size / best.size - 1.0).abs() > 1e-9
            };
            return if readings.iter().any(disagrees) { Err(Mismatch::Ambiguous) } else { Ok(best.size) };
        }
    }
    Err(mismatch)
}

/// Adds to `readings` every way in which the rest of the text can be read.
fn read(text: &str, so_far: PartialUnit, exact_case: bool, readings: &mut Vec<PartialUnit>) {
    let rest = text.trim_start_matches([' ', '*', '.', '-', '(', ')', '/']);
    let is_dividing = so_far.is_dividing || text[..text.len() - rest.len()].contains('/');
    if rest.is_empty() {
        return readings.extend((so_far.symbols > 0).then_some(so_far));
    }
    if so_far.symbols == MAX_SYMBOLS {
        return;
    }
    for &(spellings, prefixes, size, dimension) in SYMBOLS {
        let prefixed = PREFIXES.iter().filter(|(prefix, _)| prefixes.contains(*prefix));
        let starts = prefixed.filter_map(|(prefix, factor)| {
            Some((after(rest, prefix.encode_utf8(&mut [0; 4]), exact_case)?, *factor))
        });
        for (start, factor) in starts.chain([(rest, 1.0)]) {
            for end in spellings.split(' ').filter_map(|spelling| after(start, spelling, exact_case)) {
                let (power, end) = take_power(end);
                let power = if is_dividing { -power } else { power };
                let dimension =
                    std::array::from_fn(|n| so_far.dimension[n] + i32::from(dimension[n]) * power);
                let size = so_far.size * (size * factor).powi(power);
                read(
                    end,
                    PartialUnit { size, dimension, symbols: so_far.symbols + 1, is_dividing },
                    exact_case,
                    readings,
                );
            }
        }
    }
}

/// If the text begins with `start`, returns the rest of it.
fn after<'a>(text: &'a str, start: &str, exact_case: bool) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(start.len())?;
    (head == start || !exact_case && head.eq_ignore_ascii_case(start)).then_some(rest)
}

/// Reads a power such as `2`, `^2` or `-1`, and also returns the rest of the text.
fn take_power(text: &str) -> (i32, &str) {
    let bare = text.strip_prefix('^').unwrap_or(text);
    let (sign, digits) = bare.strip_prefix('-').map_or((1, bare), |digits| (-1, digits));
    match digits.bytes().next() {
        Some(digit @ b'1'..=b'4') => (sign * i32::from(digit - b'0'), &digits[1..]),
        _ => (1, text),
    }
}

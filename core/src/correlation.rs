//! Nusselt numbers. Each function gives its equation, its range and its source, and reports leaving that range.
//!
//! The forms and ranges are those of Incropera, DeWitt, Bergman and Lavine, *Fundamentals of Heat and Mass Transfer*,
//! 6th ed., chapters 7 to 9. `docs/model.md` names the papers, and says what each was checked against.

/// The Reynolds number below which flow in a tube is taken as laminar.
pub const LAMINAR_TUBE: f64 = 2300.0;
const UNBOUNDED: f64 = f64::INFINITY;

/// What a correlation gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nusselt {
    pub value: f64,
    pub correlation: &'static str,
    /// As the working prints it; empty where Nu is a constant.
    pub formula: &'static str,
    /// The friction factor, where the formula has one.
    pub friction: Option<f64>,
    /// The dimensionless groups that went in, each with the range that the correlation holds for.
    pub limits: [Option<Limit>; 3],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub group: &'static str,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Nusselt {
    fn new(correlation: &'static str, value: f64, limits: &[(&'static str, f64, f64, f64)]) -> Self {
        let limit =
            |n: usize| limits.get(n).map(|&(group, value, low, high)| Limit { group, value, low, high });
        Self { value, correlation, formula: "", friction: None, limits: [0, 1, 2].map(limit) }
    }

    fn written(self, formula: &'static str) -> Self {
        Self { formula, ..self }
    }

    pub fn exceeded_limits(&self) -> impl Iterator<Item = &Limit> {
        self.limits.iter().flatten().filter(|limit| !(limit.low..=limit.high).contains(&limit.value))
    }
}

/// Nu = 3.66: fully developed laminar flow in a tube at a uniform surface temperature.
pub fn laminar_tube() -> Nusselt {
    Nusselt::new("Laminar, as Re is below 2300", 3.66, &[])
}

/// Nu = 0.023·Re^0.8·Prⁿ, n = 0.4 for a fluid being heated and 0.3 for one being cooled.
/// Re ≥ 10 000, 0.6 ≤ Pr ≤ 160. The 1930 paper has 0.0243 and 0.0265; 0.023 is the textbooks' revision.
///
/// ```
/// # use heatstack_core::correlation::dittus_boelter;
/// // As the `ht` library gives it.
/// assert!((dittus_boelter(1e5, 1.2, true).value - 247.400).abs() < 1e-3);
/// ```
pub fn dittus_boelter(re: f64, pr: f64, heating: bool) -> Nusselt {
    let (name, n) =
        if heating { ("Dittus–Boelter, n = 0.4", 0.4) } else { ("Dittus–Boelter, n = 0.3", 0.3) };
    let value = 0.023 * re.powf(0.8) * pr.powf(n);
    Nusselt::new(name, value, &[("Re", re, 1e4, UNBOUNDED), ("Pr", pr, 0.6, 160.0)]).written(if heating {
        "0.023*Re^0.8*Pr^0.4"
    } else {
        "0.023*Re^0.8*Pr^0.3"
    })
}

/// Nu = (f/8)(Re − 1000)·Pr / (1 + 12.7·√(f/8)·(Pr^⅔ − 1)) with Petukhov's f = (0.790·ln Re − 1.64)⁻².
/// 3000 ≤ Re ≤ 5·10⁶, 0.5 ≤ Pr ≤ 2000.
///
/// ```
/// # use heatstack_core::correlation::gnielinski;
/// // As the `ht` library gives it for this f.
/// assert!((gnielinski(1e5, 1.2).value - 247.886).abs() < 1e-3);
/// ```
pub fn gnielinski(re: f64, pr: f64) -> Nusselt {
    let eighth = (0.790 * re.ln() - 1.64).powi(-2) / 8.0;
    let value = eighth * (re - 1000.0) * pr / (1.0 + 12.7 * eighth.sqrt() * (pr.powf(2.0 / 3.0) - 1.0));
    let nusselt = Nusselt::new("Gnielinski", value, &[("Re", re, 3000.0, 5e6), ("Pr", pr, 0.5, 2000.0)]);
    Nusselt { friction: Some(8.0 * eighth), ..nusselt }
        .written("(f/8)*(Re - 1000)*Pr/(1 + 12.7*sqrt(f/8)*(Pr^(2/3) - 1))")
}

/// The mean over a flat plate: 0.664·Re^½·Pr^⅓ up to Re = 5·10⁵ (Pr ≥ 0.6), then
/// (0.037·Re^0.8 − 871)·Pr^⅓ (Re ≤ 10⁸, 0.6 ≤ Pr ≤ 60).
///
/// ```
/// # use heatstack_core::correlation::flat_plate;
/// // As the `ht` library gives it.
/// assert!((flat_plate(1e5, 0.7).value - 186.438).abs() < 1e-3);
/// ```
pub fn flat_plate(re: f64, pr: f64) -> Nusselt {
    const TRANSITION: f64 = 5e5;
    let value = bridged(re / TRANSITION, 0.664 * re.sqrt(), 0.037 * re.powf(0.8) - 871.0) * pr.cbrt();
    if re <= TRANSITION {
        Nusselt::new("Flat plate, laminar", value, &[("Pr", pr, 0.6, UNBOUNDED)])
            .written("0.664*Re^(1/2)*Pr^(1/3)")
    } else {
        Nusselt::new(
            "Flat plate, laminar then turbulent",
            value,
            &[("Re", re, 0.0, 1e8), ("Pr", pr, 0.6, 60.0)],
        )
        .written("(0.037*Re^0.8 - 871)*Pr^(1/3)")
    }
}

/// A cylinder in cross flow, for Re·Pr ≥ 0.2:
/// Nu = 0.3 + 0.62·Re^½·Pr^⅓ / (1 + (0.4/Pr)^⅔)^¼ · (1 + (Re/282 000)^⅝)^⅘.
///
/// ```
/// # use heatstack_core::correlation::churchill_bernstein;
/// // As the `ht` library gives it.
/// assert!((churchill_bernstein(6071.0, 0.7).value - 40.637).abs() < 1e-3);
/// ```
pub fn churchill_bernstein(re: f64, pr: f64) -> Nusselt {
    let laminar = 0.62 * re.sqrt() * pr.cbrt() / (1.0 + (0.4 / pr).powf(2.0 / 3.0)).powf(0.25);
    let value = 0.3 + laminar * (1.0 + (re / 282_000.0).powf(0.625)).powf(0.8);
    Nusselt::new("Churchill–Bernstein", value, &[("Re·Pr", re * pr, 0.2, UNBOUNDED)])
        .written("0.3 + [0.62*Re^(1/2)*Pr^(1/3)/(1 + (0.4/Pr)^(2/3))^(1/4)]*(1 + (Re/282000)^(5/8))^(4/5)")
}

/// A sphere in a stream: Nu = 2 + (0.4·Re^½ + 0.06·Re^⅔)·Pr^0.4·(μ/μs)^¼, with free-stream properties.
/// 3.5 ≤ Re ≤ 7.6·10⁴, 0.71 ≤ Pr ≤ 380, 1 ≤ μ/μs ≤ 3.2. The lower Pr stands for air, so 0.69 is let through.
///
/// ```
/// # use heatstack_core::correlation::whitaker;
/// // By hand: 2 + (0.4·√1000 + 0.06·100)·1·2^¼
/// assert!((whitaker(1000.0, 1.0, 2.0).value - 24.178).abs() < 1e-3);
/// ```
pub fn whitaker(re: f64, pr: f64, viscosity_ratio: f64) -> Nusselt {
    let value =
        2.0 + (0.4 * re.sqrt() + 0.06 * re.powf(2.0 / 3.0)) * pr.powf(0.4) * viscosity_ratio.powf(0.25);
    let limits = [("Re", re, 3.5, 7.6e4), ("Pr", pr, 0.69, 380.0), ("μ/μs", viscosity_ratio, 1.0, 3.2)];
    Nusselt::new("Whitaker", value, &limits)
        .written("2 + (0.4*Re^(1/2) + 0.06*Re^(2/3))*Pr^0.4*(μ/μ_s)^(1/4)")
}

/// Natural convection on a vertical plate: Nu = (0.825 + 0.387·Ra^⅙ / (1 + (0.492/Pr)^(9/16))^(8/27))².
/// It was fitted to data from Ra = 0.1 to 10¹².
///
/// ```
/// # use heatstack_core::correlation::vertical_plate;
/// // As the `ht` library gives it for Gr = 2.63·10⁹.
/// assert!((vertical_plate(2.63e9 * 0.69, 0.69).value - 147.162).abs() < 1e-3);
/// ```
pub fn vertical_plate(ra: f64, pr: f64) -> Nusselt {
    Nusselt::new(
        "Churchill–Chu, vertical plate",
        churchill_chu(0.825, 0.492, ra, pr),
        &[("Ra", ra, 0.1, 1e12)],
    )
    .written("(0.825 + 0.387*Ra^(1/6)/(1 + (0.492/Pr)^(9/16))^(8/27))^2")
}

/// Natural convection round a horizontal cylinder, for Ra ≤ 10¹²:
/// Nu = (0.60 + 0.387·Ra^⅙ / (1 + (0.559/Pr)^(9/16))^(8/27))².
///
/// ```
/// # use heatstack_core::correlation::horizontal_cylinder;
/// // As the `ht` library gives it for Gr = 2.63·10⁹.
/// assert!((horizontal_cylinder(2.63e9 * 0.69, 0.69).value - 139.135).abs() < 1e-3);
/// ```
pub fn horizontal_cylinder(ra: f64, pr: f64) -> Nusselt {
    Nusselt::new(
        "Churchill–Chu, horizontal cylinder",
        churchill_chu(0.60, 0.559, ra, pr),
        &[("Ra", ra, 0.0, 1e12)],
    )
    .written("(0.60 + 0.387*Ra^(1/6)/(1 + (0.559/Pr)^(9/16))^(8/27))^2")
}

fn churchill_chu(at_rest: f64, prandtl_scale: f64, ra: f64, pr: f64) -> f64 {
    (at_rest + 0.387 * ra.powf(1.0 / 6.0) / (1.0 + (prandtl_scale / pr).powf(9.0 / 16.0)).powf(8.0 / 27.0))
        .powi(2)
}

/// Natural convection round a sphere: Nu = 2 + 0.589·Ra^¼ / (1 + (0.469/Pr)^(9/16))^(4/9).
/// Ra ≤ 10¹¹, Pr ≥ 0.7; as for Whitaker, air's 0.69 is let through.
///
/// ```
/// # use heatstack_core::correlation::still_sphere;
/// // By hand: 2 + 0.589·100 / 2^(4/9)
/// assert!((still_sphere(1e8, 0.469).value - 45.284).abs() < 1e-3);
/// ```
pub fn still_sphere(ra: f64, pr: f64) -> Nusselt {
    let value = 2.0 + 0.589 * ra.powf(0.25) / (1.0 + (0.469 / pr).powf(9.0 / 16.0)).powf(4.0 / 9.0);
    Nusselt::new("Churchill, sphere", value, &[("Ra", ra, 0.0, 1e11), ("Pr", pr, 0.69, UNBOUNDED)])
        .written("2 + 0.589*Ra^(1/4)/(1 + (0.469/Pr)^(9/16))^(4/9)")
}

/// Natural convection on a horizontal plate, on the length area ÷ perimeter.
///
/// Where buoyancy carries fluid away from the plate (hot facing up, cold facing down), Nu = 0.54·Ra^¼ for
/// 10⁴ ≤ Ra ≤ 10⁷ and 0.15·Ra^⅓ up to 10¹¹. Otherwise Nu = 0.27·Ra^¼ for 10⁵ ≤ Ra ≤ 10¹⁰. These are McAdams's;
/// later editions of Incropera have 0.52·Ra^⅕ for the last.
///
/// ```
/// # use heatstack_core::correlation::horizontal_plate;
/// assert!((horizontal_plate(1e9, true).value - 150.0).abs() < 1e-9);
/// assert!((horizontal_plate(1e8, false).value - 27.0).abs() < 1e-9);
/// ```
pub fn horizontal_plate(ra: f64, plume: bool) -> Nusselt {
    if plume {
        let value = bridged(ra / 1e7, 0.54 * ra.powf(0.25), 0.15 * ra.cbrt());
        Nusselt::new("Horizontal plate, hot side up or cold side down", value, &[("Ra", ra, 1e4, 1e11)])
            .written(if ra <= 1e7 { "0.54*Ra^(1/4)" } else { "0.15*Ra^(1/3)" })
    } else {
        Nusselt::new(
            "Horizontal plate, hot side down or cold side up",
            0.27 * ra.powf(0.25),
            &[("Ra", ra, 1e5, 1e10)],
        )
        .written("0.27*Ra^(1/4)")
    }
}

/// Goes from one formula to the next over the first 0.01 % past their switch. They do not meet there, and with a
/// jump in h some walls would have no heat balance at all.
fn bridged(past_switch: f64, before: f64, after: f64) -> f64 {
    before + (after - before) * ((past_switch - 1.0) / 1e-4).clamp(0.0, 1.0)
}

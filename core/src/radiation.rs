//! Radiation between grey, diffuse surfaces (Incropera et al., 6th ed., chapters 1 and 13).

/// The Stefan–Boltzmann constant, W/(m²·K⁴).
pub const SIGMA: f64 = 5.670_374_419e-8;
/// In °C.
pub const ABSOLUTE_ZERO: f64 = -273.15;

pub fn kelvin(celsius: f64) -> f64 {
    celsius - ABSOLUTE_ZERO
}

/// The h that black-body radiation between two temperatures amounts to: σ(T₁⁴ − T₂⁴)/(T₁ − T₂), exactly.
///
/// A search may try temperatures below absolute zero. There T⁴ continues as T·|T|³, so that heat still flows downhill.
///
/// ```
/// // σ · (400 + 300) · (400² + 300²)
/// assert!((heatstack_core::radiation::black_h(126.85, 26.85) - 9.923).abs() < 1e-3);
/// ```
pub fn black_h(first: f64, second: f64) -> f64 {
    let (a, b) = (kelvin(first), kelvin(second));
    if a * b >= 0.0 {
        SIGMA * (a + b).abs() * (a * a + b * b)
    } else {
        SIGMA * (a.powi(4) + b.powi(4)) / (a - b).abs()
    }
}

/// The area of black surface that would exchange as much as two parallel or concentric grey ones.
pub fn exchange_area(emissivities: [f64; 2], areas: [f64; 2]) -> f64 {
    1.0 / (1.0 / (emissivities[0] * areas[0]) + (1.0 - emissivities[1]) / (emissivities[1] * areas[1]))
}

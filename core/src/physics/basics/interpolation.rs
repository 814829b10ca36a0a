//! Interpolation by a polynomial.

/// The weight of each of these places in the polynomial that passes through them all, at `x`.
pub fn lagrange_weights(places: &[f64], x: f64) -> impl Iterator<Item = f64> {
    places.iter().map(move |&place| {
        places.iter().filter(|&&other| other != place).map(|other| (x - other) / (place - other)).product()
    })
}

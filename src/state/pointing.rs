//! The attribute `data-place`, which every element that shows a layer or a face carries.
//!
//! With it, the page knows what the pointer is over, and can highlight that place everywhere.

use heatstack_core::physics::{basics::Side, design::Place};

/// The value of `data-place` for a place.
pub fn tag(place: Place) -> String {
    match place {
        Place::Face(Side::Inside) => "inside".into(),
        Place::Face(Side::Outside) => "outside".into(),
        Place::Layer(index) => index.to_string(),
        Place::Geometry
        | Place::Probes
        | Place::Timeline
        | Place::Totals
        | Place::Section
        | Place::Moisture => "none".into(),
    }
}

/// The layer or the face that a value of `data-place` stands for.
pub fn place(tag: &str) -> Option<Place> {
    match tag {
        "inside" => Some(Place::Face(Side::Inside)),
        "outside" => Some(Place::Face(Side::Outside)),
        index => index.parse().ok().map(Place::Layer),
    }
}

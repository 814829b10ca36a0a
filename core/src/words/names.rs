//! What things are called.

use crate::physics::{
    basics::Side,
    design::{Border, Design, Edge, Month, Place},
    laws::{
        correlation::{Correlation, DimensionlessNumber},
        geometry::Shape,
        shape_factor::Arrangement,
        tables::{Category, Fluid, Pipe},
    },
};

/// A longer name is kept whole in the document, but only this many characters of it are shown.
pub const LONGEST_NAME: usize = 200;

/// A name that the user gave, as it is shown. A name that holds only spaces is no name.
pub fn own(name: &str) -> Option<String> {
    (!name.trim().is_empty()).then(|| shortened(name, LONGEST_NAME))
}

/// Cuts a text after this many characters, and marks the cut with an ellipsis.
pub fn shortened(text: &str, characters: usize) -> String {
    text.char_indices().nth(characters).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

pub fn shape(shape: Shape) -> &'static str {
    match shape {
        Shape::Plane => "Wall",
        Shape::Cylinder => "Pipe",
        Shape::Sphere => "Sphere",
    }
}

/// The title of a problem that is no example, until the user gives it one.
pub fn default_title(shape: Shape) -> &'static str {
    match shape {
        Shape::Plane => "Untitled wall",
        Shape::Cylinder => "Untitled pipe",
        Shape::Sphere => "Untitled sphere",
    }
}

/// The name of a side at the start of a label.
pub fn side(side: Side) -> &'static str {
    match side {
        Side::Inside => "Inside",
        Side::Outside => "Outside",
    }
}

/// The name of a side within a sentence.
pub fn side_in_sentence(side: Side) -> &'static str {
    match side {
        Side::Inside => "inside",
        Side::Outside => "outside",
    }
}

pub fn edge(edge: Edge) -> &'static str {
    match edge {
        Edge::Bottom => "Bottom",
        Edge::Top => "Top",
    }
}

/// The name of one side of a section, within a sentence.
pub fn border(border: Border) -> &'static str {
    match border {
        Border::Face(Side::Inside) => "inside face",
        Border::Face(Side::Outside) => "outside face",
        Border::Edge(Edge::Bottom) => "bottom edge",
        Border::Edge(Edge::Top) => "top edge",
    }
}

/// The name of a place at the head of a message. A layer has its number, because two layers may share a name.
pub fn address(design: &Design, place: Place) -> String {
    match place {
        // A uniform body has no shape. Only the area of its surface counts.
        Place::Geometry if design.is_uniform_body() => "Surface".into(),
        Place::Geometry => shape(design.geometry.shape()).into(),
        Place::Face(face) => format!("{} face", side(face)),
        Place::Layer(index) => match design.layers.get(index).and_then(|layer| own(&layer.name)) {
            Some(name) => format!("Layer {} ({name})", index + 1),
            None => format!("Layer {}", index + 1),
        },
        Place::Probes => "Probes".into(),
        Place::Timeline => "Over time".into(),
        Place::Totals => "Totals".into(),
        Place::Section => "Section".into(),
        Place::Moisture => "Condensation".into(),
    }
}

/// The name of the case in which the shape factor is typed.
pub const GIVEN_SHAPE_FACTOR: &str = "S as a number";

pub fn arrangement(arrangement: Arrangement, shape: Shape) -> &'static str {
    match arrangement {
        Arrangement::Buried { .. } if shape == Shape::Sphere => "Buried sphere",
        Arrangement::Buried { .. } => "Buried pipe",
        Arrangement::Vertical => "Vertical pipe",
        Arrangement::Beside { .. } => "Beside another pipe",
        Arrangement::BetweenPlanes { .. } => "Pipe in a slab",
        Arrangement::InSquare { .. } => "Pipe in a square casing",
        Arrangement::Eccentric { .. } => "Pipe off centre",
    }
}

pub fn fluid(fluid: &Fluid) -> &'static str {
    const NAMES: [(&str, &str); 9] = [
        ("air", "Air"),
        ("water", "Water"),
        ("steam", "Steam"),
        ("engine-oil", "Engine oil"),
        ("ethylene-glycol-50", "Ethylene glycol, 50 %"),
        ("helium", "Helium"),
        ("nitrogen", "Nitrogen"),
        ("carbon-dioxide", "Carbon dioxide"),
        ("hydrogen", "Hydrogen"),
    ];
    NAMES.iter().find(|(id, _)| *id == fluid.id).map_or(fluid.id, |(_, name)| name)
}

pub fn category(category: Category) -> &'static str {
    match category {
        Category::Insulation => "Insulation",
        Category::Masonry => "Masonry",
        Category::Board => "Boards and finishes",
        Category::Wood => "Wood",
        Category::Glass => "Glass",
        Category::Gas => "Air and other gases",
        Category::Metal => "Metals",
        Category::Alloy => "Alloys",
        Category::Plastic => "Plastics and rubber",
        Category::Ceramic => "Ceramics and refractories",
        Category::Electronics => "Electronics",
        Category::Nuclear => "Nuclear",
        Category::Ground => "Ground, ice and snow",
        Category::Biological => "Tissue and food",
        Category::Liquid => "Liquids",
        Category::Other => "Other materials",
    }
}

/// The family that a standard pipe belongs to, such as "Steel pipe, schedule 40".
pub fn pipe_series(pipe: &Pipe) -> String {
    let schedule = pipe.schedule;
    if pipe.is_copper {
        format!("Copper tube, type {schedule}")
    } else {
        format!("Steel pipe, schedule {schedule}")
    }
}

/// The size of a standard pipe, such as "2 in (DN 50)".
pub fn pipe_size(pipe: &Pipe) -> String {
    format!("{} in (DN {})", pipe.nps, pipe.dn)
}

pub fn correlation(correlation: Correlation) -> &'static str {
    match correlation {
        Correlation::LaminarTube => "Laminar flow, Re below 2300",
        Correlation::DittusBoelterHeating => "Dittus–Boelter, n = 0.4",
        Correlation::DittusBoelterCooling => "Dittus–Boelter, n = 0.3",
        Correlation::Gnielinski { .. } => "Gnielinski",
        Correlation::LaminarPlate => "Flat plate, laminar",
        Correlation::MixedPlate => "Flat plate, laminar then turbulent",
        Correlation::ChurchillBernstein => "Churchill–Bernstein",
        Correlation::Whitaker => "Whitaker",
        Correlation::VerticalPlate => "Churchill–Chu, vertical plate",
        Correlation::HorizontalCylinder => "Churchill–Chu, horizontal cylinder",
        Correlation::StillSphere => "Churchill, sphere",
        Correlation::LaminarPlume | Correlation::TurbulentPlume => {
            "Horizontal plate, hot side up or cold side down"
        }
        Correlation::TrappedFluid | Correlation::TrappedFluidFifthRoot => {
            "Horizontal plate, hot side down or cold side up"
        }
    }
}

/// The symbol of a dimensionless number.
pub fn group(group: DimensionlessNumber) -> &'static str {
    match group {
        DimensionlessNumber::Reynolds => "Re",
        DimensionlessNumber::Rayleigh => "Ra",
        DimensionlessNumber::Prandtl => "Pr",
        DimensionlessNumber::Peclet => "Re·Pr",
        DimensionlessNumber::ViscosityRatio => "μ/μs",
    }
}

pub const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The name of a month. One with no number in the calendar is called by its place in the list.
pub fn month(month: Month, index: usize) -> String {
    let in_calendar = month.number.and_then(|number| MONTHS.get(number as usize - 1));
    in_calendar.map_or_else(|| format!("Month {}", index + 1), |&name| name.into())
}

/// The index of the month that has this name, or a name that begins so. It needs three letters or more.
pub fn month_called(word: &str) -> Option<usize> {
    let word = word.to_lowercase();
    MONTHS.iter().position(|name| word.len() >= 3 && name.to_lowercase().starts_with(&word))
}

//! The table of a whole design.

use super::{
    layer::{OWN_AREA, recognise_rated_air_space, vapour_fields},
    moisture::MOISTURE_FIELDS,
    section::SECTION_FIELDS,
    timeline, totals,
};
use crate::{
    fields::{
        field::{Field, Rule},
        location::LAYERS,
        table::Table,
    },
    physics::{
        basics::Side,
        design::{Design, Face, Layer, Moisture, Place, Schedules, WallSection, layer::Vapour},
        laws::geometry::Geometry,
    },
    words::units::Quantity,
};

pub const MOST_LAYERS: usize = 200;
pub const MOST_PROBES: usize = 200;

pub static PROBE_DEPTH: Field = Field::new("#", "Depth from inside", Quantity::Thickness, Rule::NotNegative)
    .item_label("Depth of probe <number>");

/// Lists the fields of the shape, the faces, the layers and the probes.
/// The timeline, the totals, the section and the moisture have their own tables.
pub fn body(design: &mut Design, table: &mut Table<'_>) {
    let Design {
        geometry,
        faces,
        face_schedules,
        layers,
        probes,
        timeline: _,
        totals: _,
        section: _,
        moisture: _,
    } = design;
    geometry_place(geometry, table);
    face_place(&mut faces.inside, &mut face_schedules.inside, Side::Inside, table);
    table.list(LAYERS, 0..=MOST_LAYERS, layers, |layer, table| layer_place(layer, table.item(), table));
    face_place(&mut faces.outside, &mut face_schedules.outside, Side::Outside, table);
    probes_place(probes, table);
}

/// Lists the fields of one place.
pub(in crate::fields) fn place(design: &mut Design, place: Place, table: &mut Table<'_>) {
    match place {
        Place::Geometry => geometry_place(&mut design.geometry, table),
        Place::Face(side) => {
            face_place(&mut design.faces[side], &mut design.face_schedules[side], side, table)
        }
        Place::Layer(index) => {
            if let Some(layer) = design.layers.get_mut(index) {
                layer_place(layer, index, table);
            }
        }
        Place::Probes => probes_place(&mut design.probes, table),
        Place::Timeline => timeline::fields(design, table),
        Place::Totals => totals::fields(&mut design.totals, table),
        Place::Section => section_place(&mut design.section, table),
        Place::Moisture => moisture_place(&mut design.moisture, table),
    }
}

/// Lists the fields of one place, for a visitor that only looks.
/// A table needs a mutable value, so it gets a copy.
pub(in crate::fields) fn copy_of_place(design: &Design, place: Place, table: &mut Table<'_>) {
    match place {
        Place::Geometry => geometry_place(&mut design.geometry.clone(), table),
        Place::Face(side) => {
            face_place(&mut design.faces[side].clone(), &mut design.face_schedules[side].clone(), side, table)
        }
        Place::Layer(index) => {
            if let Some(layer) = design.layers.get(index) {
                layer_place(&mut layer.clone(), index, table);
            }
        }
        Place::Probes => probes_place(&mut design.probes.clone(), table),
        Place::Timeline => timeline::fields(&mut design.clone(), table),
        Place::Totals => totals::fields(&mut design.totals.clone(), table),
        Place::Section => section_place(&mut design.section.clone(), table),
        Place::Moisture => moisture_place(&mut design.moisture.clone(), table),
    }
}

fn geometry_place(geometry: &mut Geometry, table: &mut Table<'_>) {
    table.within_object(Place::Geometry, &mut |table| table.choice(geometry));
}

fn face_place(face: &mut Face, schedules: &mut Schedules, side: Side, table: &mut Table<'_>) {
    table.within_object(Place::Face(side), &mut |table| table.choice_with_schedules(face, schedules));
}

fn layer_place(layer: &mut Layer, index: usize, table: &mut Table<'_>) {
    let Layer { name, material, kind, area, schedules, vapour } = layer;
    table.within_object(Place::Layer(index), &mut |table| {
        table.text("name", name);
        table.optional_text("material", material);
        table.choice_with_schedules(kind, schedules);
        if kind.can_have_own_area() {
            table.optional_number(&OWN_AREA, area);
        } else {
            *area = None;
        }
        if kind.needs_vapour_resistance() {
            vapour_fields(vapour, table);
        } else {
            *vapour = Vapour::default();
        }
        recognise_rated_air_space(name, kind);
    });
}

fn probes_place(probes: &mut Vec<f64>, table: &mut Table<'_>) {
    table.within(Place::Probes, &mut |table| {
        table.optional_list("", 0..=MOST_PROBES, probes, |depth, table| table.number(&PROBE_DEPTH, depth));
    });
}

fn section_place(section: &mut Option<Box<WallSection>>, table: &mut Table<'_>) {
    if section.is_some() {
        SECTION_FIELDS.get()(section, table);
    }
}

fn moisture_place(moisture: &mut Option<Box<Moisture>>, table: &mut Table<'_>) {
    if moisture.is_some() {
        MOISTURE_FIELDS.get()(moisture, table);
    }
}

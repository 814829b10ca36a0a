//! Finds the rows and the menu for the card of any place.

use heatstack_core::{Problem, physics::design::Place};

use super::{face, form::Form, geometry, layer, probes, section, totals};
use crate::{editor::row::Row, widgets::Item};

pub fn rows(problem: &Problem, place: Place) -> Vec<Row> {
    let mut form = Form::new(problem, place);
    match place {
        Place::Geometry => geometry::fill(&mut form),
        Place::Face(side) => face::fill(&mut form, side),
        Place::Layer(index) => layer::fill(&mut form, index),
        Place::Probes => probes::fill(&mut form),
        Place::Totals => totals::TOTALS_ROWS.get()(&mut form),
        Place::Section => section::SECTION_ROWS.get()(&mut form),
        // These have no card. The tabs show their fields.
        Place::Timeline | Place::Moisture => return Vec::new(),
    }
    form.finish()
}

pub fn card_menu(problem: &Problem, place: Place) -> Vec<Item> {
    match place {
        Place::Geometry => geometry::menu(problem),
        Place::Face(side) => face::menu(problem, side),
        Place::Layer(index) => layer::menu(problem, index),
        Place::Probes => probes::menu(),
        Place::Totals => totals::menu(problem),
        Place::Section => section::menu(problem),
        Place::Timeline | Place::Moisture => Vec::new(),
    }
}

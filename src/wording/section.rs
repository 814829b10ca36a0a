//! The results of a section, and what they mean beside those in one dimension.

use heatstack_core::{
    fields::SectionOutput,
    physics::{
        basics::Side,
        design::{Border, Design},
        solve::section::SectionField,
    },
    words::{format, names, units::Quantity},
};

use super::{stat::Stat, topic::ResultKind};
use crate::state::Picture;

heatstack_core::deferred! {
    pub const SECTION_RESULTS: fn(&Picture) -> Vec<Stat> = results;
    pub const ABOUT_SECTION: fn(&Picture) -> Option<String> = remark;
}

/// The results that say something, with the most important one first.
fn results(picture: &Picture) -> Vec<Stat> {
    let Some(field) = picture.section.as_deref() else { return Vec::new() };
    let design = picture.design();
    let mut outputs = SectionOutput::telling(design, field);
    let rank = |output: &SectionOutput| match output {
        SectionOutput::Peak if design.is_block() => 0,
        SectionOutput::Point(_) if design.is_block() => 2,
        SectionOutput::U | SectionOutput::Psi | SectionOutput::HeatRate(_) => 1,
        SectionOutput::Coldest(_)
        | SectionOutput::Warmest(_)
        | SectionOutput::Peak
        | SectionOutput::Point(_) => 3,
    };
    outputs = (0..4)
        .flat_map(|wanted| outputs.iter().copied().filter(move |output| rank(output) == wanted))
        .collect();
    // A block whose borders are all held may have nothing else to say.
    outputs.extend(outputs.is_empty().then_some(SectionOutput::Peak));
    outputs.into_iter().filter_map(|output| stat(picture, field, output)).collect()
}

fn stat(picture: &Picture, field: &SectionField, output: SectionOutput) -> Option<Stat> {
    let (topic, value) = (ResultKind::OfSection(output), output.value(picture.design(), field)?);
    let label = match output {
        SectionOutput::HeatRate(border) => {
            let label = name_of_heat_rate(field, border);
            return Some(Stat { label, ..Stat::of_flow(picture, topic, value, None) });
        }
        SectionOutput::Psi => format!("Extra loss ψ along a {}", repeated_part(picture.design())),
        SectionOutput::Coldest(side) => format!("Coldest spot {}", names::side_in_sentence(side)),
        SectionOutput::Warmest(side) => format!("Warmest spot {}", names::side_in_sentence(side)),
        SectionOutput::Point(index) => format!("Point {}", index + 1),
        SectionOutput::U | SectionOutput::Peak => output.name(),
    };
    Some(Stat { label, ..Stat::new(picture, topic, value) })
}

fn name_of_heat_rate(field: &SectionField, border: Border) -> String {
    let is_leaving = field.leaving(border).is_some_and(|rate| rate >= 0.0);
    match (field.u_values.is_some() && border == Border::Face(Side::Outside), is_leaving) {
        (true, true) => "True heat rate, outwards".into(),
        (true, false) => "True heat rate, inwards".into(),
        (false, true) => format!("Leaves by the {}", names::border(border)),
        (false, false) => format!("Enters by the {}", names::border(border)),
    }
}

/// ψ is for one repeat of the pattern. Most often that is one stud.
fn repeated_part(design: &Design) -> &'static str {
    let parts = design.layers.iter().flat_map(|layer| layer.parts());
    let has_one_stud = design.layers.iter().all(|layer| layer.parts().len() <= 2)
        && parts.into_iter().any(|part| part.name.to_ascii_lowercase().contains("stud"));
    if has_one_stud { "stud" } else { "repeat" }
}

/// Says what the profile shows, since the headline is about the section.
fn remark(picture: &Picture) -> Option<String> {
    let (design, field) = (picture.design(), picture.section.as_deref()?);
    let sentence = if design.is_block() {
        let depth = design.face_area(Side::Inside) / field.height();
        format!(
            "The heat rates are for a depth of {} into the page. In the profile, only the purple line is \
             true. The thick line and the table leave out the top and the bottom edge.",
            picture.units().show_entry(Quantity::Length, format::round(depth, 4))
        )
    } else {
        "In the profile, the red line runs through the bridge, and the blue one between the bridges. The \
         thick line, the network and the table give the upper bound."
            .into()
    };
    (picture.design().is_block() || picture.design().has_strips()).then_some(sentence)
}

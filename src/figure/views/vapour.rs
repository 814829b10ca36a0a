//! Glaser's diagram, and the chart of the water that a wall holds month by month.

use heatstack_core::{
    fields::names,
    physics::{
        basics::Interval,
        design::Place,
        solve::steady::{MoistureState, VapourPlane},
    },
    words::{
        self,
        units::{Quantity, System},
    },
};

use super::{
    chart::{Band, Chart, NotePlace, Sample, Series},
    wording,
};
use crate::{look::Look, state::Picture, widgets::scale::Scale};

/// The pressure of the vapour and its saturation pressure, against the sd from the inside face.
pub fn glaser_diagram(picture: &Picture) -> Option<Chart> {
    let (MoistureState { glaser, .. }, units) = (picture.moisture()?, picture.units());
    let series = |name: &str, pressure: fn(&VapourPlane) -> f64| Series {
        name: name.into(),
        points: glaser.planes.iter().map(|plane| Sample { x: plane.sd, y: Some(pressure(plane)) }).collect(),
    };
    let mut chart = Chart::new(
        if units.system == System::Us { wording::REPS_FROM_INSIDE } else { wording::SD_FROM_INSIDE },
        Scale::linear(
            units.unit(Quantity::VapourResistance),
            Interval::new(0.0, Some(glaser.sd()).filter(|&sd| sd > 0.0)?),
        ),
        wording::PRESSURE,
        units.unit(Quantity::Pressure),
        vec![
            series(wording::SATURATION, VapourPlane::saturation),
            series(wording::VAPOUR, |plane| plane.pressure),
        ],
    );
    let wettest = glaser.wettest_plane();
    for plane in glaser.wet_planes() {
        let label = (Some(plane) == wettest).then(|| units.show(Quantity::VapourFlux, glaser.rate()));
        chart.note(NotePlace::Dot { x: plane.sd, y: plane.pressure }, label.as_deref().as_slice());
    }
    for (index, ends) in glaser.interfaces.windows(2).enumerate() {
        let place = Place::Layer(index);
        let name = names::place(picture.design(), place);
        chart.bands.push(Band {
            range: Interval::new(ends[0], ends[1]),
            name,
            look: Some(Look::of(&picture.design().layers[index], index)),
        });
    }
    Some(chart)
}

/// Returns `None` if the design has no months.
pub fn year(picture: &Picture) -> Option<Chart> {
    let (moisture, units) = (picture.moisture()?, picture.units());
    let months = &picture.design().moisture.as_ref().filter(|given| !given.months.is_empty())?.months;
    let held = [0.0].into_iter().chain(moisture.water.iter().copied());
    let points = (0..)
        .zip(held)
        .map(|(month, water): (u32, f64)| Sample { x: month.into(), y: Some(water) })
        .collect();
    let mut chart = Chart::new(
        wording::MONTHS_FROM_START,
        Scale::linear(units.unit(Quantity::Number), Interval::new(0.0, months.len() as f64)),
        wording::WATER_HELD,
        units.unit(Quantity::WaterHeld),
        vec![Series { name: wording::WATER_HELD.into(), points }],
    );
    for (index, &month) in months.iter().enumerate().filter(|(_, month)| month.number.is_some()) {
        let name = words::names::month(month, index).chars().take(3).collect();
        chart.bands.push(Band {
            range: Interval::new(0.0, 1.0).map(|end| end + index as f64),
            name,
            look: None,
        });
    }
    let (peak, &most) = moisture.water.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1))?;
    if most > 0.0 {
        chart.note(
            NotePlace::Dot { x: peak as f64 + 1.0, y: most },
            &[&units.show(Quantity::WaterHeld, most)],
        );
    } else {
        chart.note(NotePlace::Level(0.0), &[wording::STAYS_DRY]);
    }
    Some(chart)
}

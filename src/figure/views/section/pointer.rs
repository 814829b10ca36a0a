//! Reads the temperature and the heat flux under the pointer. A click pins a point there, or removes one.

use heatstack_core::{
    physics::design::SectionPoint,
    words::{format, units::Quantity},
};
use leptos::{
    ev::{self, MouseEvent, PointerEvent},
    prelude::*,
};

use super::{framing::Framing, wording};
use crate::{
    browser::pixels::Point,
    state::{Picture, Store},
    widgets::{Tag, fragment, live, tag},
};

/// The values are read at the roundest place within this many pixels of the pointer.
const SNAP_DISTANCE: f64 = 1.0;
/// A click within this many pixels of a pinned point removes it.
const POINT_REACH: f64 = 8.0;

pub fn view(store: Store, framing: ReadSignal<Option<Framing>>) -> AnyView {
    let pointer: RwSignal<Option<Point>> = RwSignal::new(None);
    let position = |event: &MouseEvent| Point::new(event.offset_x().into(), event.offset_y().into());
    let follow = move |event: PointerEvent| {
        if event.pointer_type() != "touch" && !store.dragging.get_untracked() {
            pointer.set(Some(position(&event)));
        }
    };
    let click = move |event: MouseEvent| {
        let Some((picture, framing)) = untrack(|| store.picture().zip(framing.get())) else { return };
        if let Some(index) = pinned_at(&picture, &framing, position(&event)) {
            store.edit(|draft| draft.remove_point(index));
        } else if let Some(place) = place_at(&picture, &framing, position(&event)) {
            store.edit(|draft| draft.pin_point(place));
        }
    };
    let sensor = tag("div")
        .class("sensor")
        .on(ev::pointermove, follow)
        .on(ev::pointerleave, move |_| pointer.set(None))
        .on(ev::click, click);
    let bubble = move || bubble(pointer.get()?, &*store.picture()?, &framing.get()?);
    fragment([sensor.into_any(), live(bubble)])
}

/// The place under the pointer, in the first repeat. Its coordinates are round numbers.
fn place_at(picture: &Picture, framing: &Framing, pointer: Point) -> Option<SectionPoint> {
    let field = picture.section.as_deref().filter(|_| framing.body.holds(pointer))?;
    let (unit, slack) = (picture.units().unit(Quantity::Thickness), SNAP_DISTANCE / framing.pixels_per_metre);
    let round = |value: f64, end: f64| {
        let shown = format::roundest_between(unit.express(value - slack), unit.express(value + slack));
        format::round(unit.to_si(shown), 12).clamp(0.0, end)
    };
    let SectionPoint { x, y } = framing.place_at(pointer);
    let y = if field.repeats() { y.rem_euclid(field.height()) } else { y };
    Some(SectionPoint { x: round(x, field.thickness()), y: round(y, field.height()) })
}

fn pinned_at(picture: &Picture, framing: &Framing, pointer: Point) -> Option<usize> {
    let (field, section) = (picture.section.as_deref()?, picture.design().section.as_ref()?);
    let is_near = |at: Point| (at.x - pointer.x).hypot(at.y - pointer.y) <= POINT_REACH;
    section.points.iter().position(|&point| framing.copies(field, point).into_iter().any(is_near))
}

fn bubble(pointer: Point, picture: &Picture, framing: &Framing) -> Option<Tag> {
    let (field, units) = (picture.section.as_deref()?, picture.units());
    let place = place_at(picture, framing, pointer)?;
    let [x, y] = [place.x, place.y].map(|length| units.show_trimmed(Quantity::Thickness, length, 4));
    let flux =
        field.flux_at(place).map(|[x, y]| format!("q″ = {}", units.show(Quantity::HeatFlux, x.hypot(y))));
    let is_pinned = pinned_at(picture, framing, pointer).is_some();
    let lines = [
        tag("b").child(picture.temperature(field.temperature_at(place))),
        tag("span").child(flux.unwrap_or_default()),
        tag("span").child(format!("x = {x}, y = {y}")),
        tag("small").child(if is_pinned { wording::CLICK_TO_REMOVE } else { wording::CLICK_TO_PIN }),
    ];
    // The box opens towards the centre, so it is never cut off.
    let horizontal = if pointer.x > framing.body.centre().x { "leftwards" } else { "" };
    let vertical = if pointer.y > framing.body.centre().y { "upwards" } else { "" };
    let style = format!("translate: {:.1}px {:.1}px", pointer.x, pointer.y);
    Some(
        tag("div")
            .class(format!("readout {horizontal} {vertical}"))
            .attr("style", style)
            .child(tag("p").children(lines)),
    )
}

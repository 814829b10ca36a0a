//! The profile on the page: two canvases, with the handles over them.
//!
//! The lower canvas holds the backdrop, which does not change while a temperature is dragged. The upper
//! canvas holds the curve and its labels, and is drawn again at every change.

use heatstack_core::document::StageView;
use leptos::{ev, prelude::*};

use super::{
    backdrop::{self, Backdrop, CrossSection},
    handles::handles,
    layout::Layout,
    readout::readout,
    trace::{self, Destination},
    viewport::Viewport,
    wording,
};
use crate::{
    browser::{canvas::Canvas, element, page},
    figure::drawing::paint,
    reactive::{distinct, effect, set_if_changed},
    state::{Mode, Store},
    widgets::tag,
};

pub fn profile_plot(viewport: Viewport) -> AnyView {
    let store = Store::current();
    let (lower, upper) = (Canvas::default(), Canvas::default());
    keep_painted(store, viewport, lower.clone(), upper.clone());

    // The glow marks the layer or the face that the user points at.
    let glow = distinct(move || {
        let column =
            viewport.layout.read().as_ref()?.column(store.pointed.get().or(store.staging.lit.get())?)?;
        let (left, top, width, height) = (column.left, column.top, column.width(), column.height());
        Some(format!("left: {left:.1}px; top: {top}px; width: {width:.1}px; height: {height}px"))
    });
    let glow = tag("div")
        .class("glow")
        .live_attr("hidden", move || glow.read().is_none())
        .live_attr("style", move || glow.get());
    let lower = tag("canvas").attr("aria-hidden", "true").with_element(move |element| lower.attach(element));
    let upper = tag("canvas")
        .attr("role", "img")
        .attr("aria-label", wording::PLOT_NAME)
        .attr("aria-describedby", "description")
        .with_element(move |element| upper.attach(element));
    let scaled = tag("div")
        .class("scaled")
        .children([lower, glow, upper])
        .children([readout(viewport), handles(viewport)]);
    let resize = move |size| set_if_changed(viewport.size, size);
    tag("div")
        .class("profile")
        .with_element(move |plot| element::watch_size_of(plot, resize))
        .child(scaled)
        .into_any()
}

/// The backdrop that is on the lower canvas, with everything that it was drawn from.
struct PaintedBackdrop {
    section: CrossSection,
    layout: Layout,
    pixel_ratio: f64,
    backdrop: Backdrop,
}

/// Paints each canvas whenever something that it shows has changed.
fn keep_painted(store: Store, viewport: Viewport, lower: Canvas, upper: Canvas) {
    // The ratio changes when the user zooms or moves the window to another screen. Both raise `resize`.
    let screen_ratio = RwSignal::new(page::pixel_ratio());
    window_event_listener(ev::resize, move |_| set_if_changed(screen_ratio, page::pixel_ratio()));

    let mut painted: Option<PaintedBackdrop> = None;
    effect(move || {
        let (picture, layout, theme) = (store.picture(), viewport.layout.read(), store.theme.get());
        let pixel_ratio = screen_ratio.get() * viewport.scale.get();
        let (Some(picture), Some(layout)) = (&picture, &*layout) else { return };

        let section = CrossSection::of(picture, layout, theme);
        painted
            .take_if(|old| old.section != section || old.layout != *layout || old.pixel_ratio != pixel_ratio);
        let PaintedBackdrop { backdrop, .. } = painted.get_or_insert_with(|| {
            let backdrop = backdrop::draw(picture.design(), &section, layout);
            paint(&lower, &backdrop.drawing, layout.size, pixel_ratio);
            PaintedBackdrop { section, layout: layout.clone(), pixel_ratio, backdrop }
        });

        let needs_hints = store.untouched.get()
            && store.mode.get() != Mode::Presenting
            && store.staging.view.get() == StageView::Profile;
        let destination = if needs_hints { Destination::ScreenWithHints } else { Destination::Screen };
        let trace = trace::draw(picture, layout, theme, backdrop, destination);
        paint(&upper, &trace, layout.size, pixel_ratio);
    });
}

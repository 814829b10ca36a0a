//! Puts the section on the page, as two canvases with the handles over them, and into a file.

use std::{sync::Arc, time::Duration};

use heatstack_core::{
    fields::Input,
    physics::{design::Layer, solve::section::SectionField},
};
use leptos::{ev, prelude::*};

use super::{
    annotations, bounds_scale,
    framing::{self, Framing},
    ground::{self, Ground},
    knobs, pointer, wording,
};
use crate::{
    browser::{canvas::Canvas, element, page, pixels::Size},
    figure::{
        drawing::paint,
        views::{Knob, Sketch, StillView, knob_view, sketch_view},
        zoom::zoom,
    },
    look::Theme,
    reactive::{distinct, effect, set_if_changed},
    state::{Picture, Store},
    widgets::{keyed, scale::Scale, tag},
};

/// Nothing is drawn in a box that is smaller than this.
const LEAST_SIZE: Size = Size::new(200.0, 100.0);
/// The height of the scale of the bounds, in a file.
const BOUNDS_HEIGHT: f64 = 150.0;

/// The isotherms are never older than this.
const LONGEST_WAIT: Duration = Duration::from_millis(50);

/// The signals of one view.
#[derive(Clone, Copy)]
struct SectionView {
    store: Store,
    on_screen: RwSignal<Size>,
    zoom: ReadSignal<f64>,
    /// The scales stay as they are while one of its own handles is dragged.
    is_dragged: RwSignal<bool>,
    framing: RwSignal<Option<Framing>>,
    knobs: RwSignal<Vec<Knob>>,
}

/// The lower canvas, with everything that it was drawn from.
struct PaintedGround {
    field: Arc<SectionField>,
    layers: Vec<Layer>,
    setting: (Framing, Theme, f64),
    ground: Ground,
}

pub fn view(store: Store) -> AnyView {
    let on_screen = RwSignal::new(Size::default());
    let zoom = distinct(move || {
        on_screen.track();
        zoom(store.mode.get())
    });
    let (is_dragged, framing, knobs) = (RwSignal::new(false), RwSignal::new(None), RwSignal::new(Vec::new()));
    let has_bounds =
        distinct(move || store.picture().is_some_and(|picture| bounds_scale::u_values(&picture).is_some()));
    let bounds = move || {
        let draw = move |size, theme| bounds_scale::draw(&*store.picture_for_text()?, size, theme);
        sketch_view("bounds", Box::new(draw), &|_| ().into_any())
    };
    let field = SectionView { store, on_screen, zoom, is_dragged, framing, knobs }.field();
    (field, move || has_bounds.get().then(|| untrack(bounds))).into_any()
}

impl SectionView {
    fn field(self) -> AnyView {
        let (store, lower, upper) = (self.store, Canvas::default(), Canvas::default());
        self.keep_painted(lower.clone(), upper.clone());
        let of_field = move |read: fn(&Picture, &SectionField) -> bool| {
            store
                .picture()
                .is_some_and(|picture| picture.section.as_deref().is_some_and(|field| read(&picture, field)))
        };
        let is_turned =
            distinct(move || of_field(|picture, field| framing::is_turned(picture.design(), field)));
        let is_rough = distinct(move || of_field(|picture, _| picture.is_rough()));
        let description = distinct(move || {
            store
                .watch_current(|picture| Some(wording::field_in_words(picture, picture.section.as_deref()?)))
                .flatten()
        });
        let lower =
            tag("canvas").attr("aria-hidden", "true").with_element(move |element| lower.attach(element));
        let upper = tag("canvas")
            .attr("role", "img")
            .live_attr("aria-label", move || description.get())
            .with_element(move |element| upper.attach(element));
        let scaled = tag("div")
            .class("scaled")
            .children([lower, upper])
            .children([pointer::view(store, self.framing.read_only()), self.handles()]);
        tag("div")
            .class("sketch field-view")
            .class_while("turned", move || is_turned.get())
            .class_while("rough", move || is_rough.get())
            .live_attr("style", move || format!("--scale: {}", self.zoom.get()))
            .with_element(move |element| {
                element::watch_size_of(element, move |size| _ = self.on_screen.try_set(size))
            })
            .child(scaled)
            .into_any()
    }

    fn handles(self) -> AnyView {
        let listed =
            distinct(move || self.knobs.read().iter().map(|knob| (knob.input, knob.orientation)).collect());
        keyed(listed, move |(input, orientation)| {
            let knob = distinct(move || self.knobs.read().iter().find(|knob| knob.input == input).cloned());
            knob_view(knob, orientation, self.zoom, self.is_dragged)
        })
    }

    /// Paints each canvas whenever something that it shows has changed.
    fn keep_painted(self, lower: Canvas, upper: Canvas) {
        let screen_ratio = RwSignal::new(page::pixel_ratio());
        let listener =
            window_event_listener(ev::resize, move |_| set_if_changed(screen_ratio, page::pixel_ratio()));
        on_cleanup(move || listener.remove());
        let (mut has_skipped, catch_up) = (false, Trigger::new());
        let mut painted: Option<PaintedGround> = None;
        let mut at_rest: Option<(Framing, Scale, Vec<Input>)> = None;
        effect(move || {
            let (Some(picture), theme, zoom) =
                (self.store.picture(), self.store.theme.get(), self.zoom.get())
            else {
                return;
            };
            let size = Size::new(self.on_screen.get().width / zoom, self.on_screen.get().height / zoom);
            let has_room = size.width >= LEAST_SIZE.width && size.height >= LEAST_SIZE.height;
            let Some(field) = picture.section.as_ref().filter(|_| has_room) else { return };
            let (design, ratio) = (&*picture.design().up_to_ventilation(), screen_ratio.get() * zoom);
            let kept = at_rest.take().filter(|_| self.is_dragged.get());
            let (framing, key, held) = kept.unwrap_or_else(|| {
                let framing = Framing::new(design, field, size);
                (framing, annotations::key_scale(&picture, field, &framing), Vec::new())
            });
            let shown = framing.kept_for(field);

            let setting = (shown, theme, ratio);
            painted.take_if(|old| {
                !old.field.looks_like(field) || old.setting != setting || old.layers != design.layers
            });
            // While only a temperature is dragged, the colours stay, and the isotherms follow at every second
            // change. If no further change comes, a timer makes up for the one that was skipped.
            has_skipped = !has_skipped && painted.is_some() && self.store.dragging.get();
            catch_up.track();
            if has_skipped && let Ok(timer) = set_timeout_with_handle(move || catch_up.notify(), LONGEST_WAIT)
            {
                on_cleanup(move || timer.clear());
            }
            let PaintedGround { ground, .. } = painted.get_or_insert_with(|| {
                let ground = ground::draw(design, field, &shown, theme);
                paint(&lower, &ground.drawing, size, ratio);
                PaintedGround { field: Arc::clone(field), layers: design.layers.clone(), setting, ground }
            });
            if !has_skipped {
                paint(&upper, &annotations::draw(&picture, field, &shown, ground, key, theme), size, ratio);
            }

            let knobs = knobs::all(&picture, field, &shown, key, &held);
            self.is_dragged.track();
            at_rest = Some((framing, key, knobs.iter().map(|knob| knob.input).collect()));
            set_if_changed(self.knobs, knobs);
            set_if_changed(self.framing, Some(shown));
        });
    }
}

/// The section for a file, with the scale of the bounds under it.
pub fn still(picture: &Picture) -> Option<StillView> {
    let (field, theme, whole) = (picture.section.as_deref()?, StillView::THEME, StillView::SIZE);
    let bounds = bounds_scale::draw(picture, Size::new(whole.width, BOUNDS_HEIGHT), theme);
    let size = Size::new(whole.width, whole.height - if bounds.is_some() { BOUNDS_HEIGHT } else { 0.0 });
    let design = picture.design().up_to_ventilation();
    let framing = Framing::new(&design, field, size);
    let mut ground = ground::draw(&design, field, &framing, theme);
    let mut upper = annotations::draw(
        picture,
        field,
        &framing,
        &ground,
        annotations::key_scale(picture, field, &framing),
        theme,
    );
    ground.drawing.primitives.append(&mut upper.primitives);
    let sketch = Sketch { drawing: ground.drawing, description: String::new(), axes: None, knob: None };
    StillView::of_sketches(
        [(sketch, size.height)].into_iter().chain(bounds.map(|bounds| (bounds, BOUNDS_HEIGHT))).collect(),
    )
}

//! The temperature profile: two canvases, with the handles over them.
//!
//! The lower canvas holds what stays still while a temperature is dragged, and the upper one the curve and its labels.

mod backdrop;
mod curve;
mod gestures;
mod grip;
mod handles;
mod layout;
mod placer;
mod readout;
mod shape;
mod still;
mod texture;
mod thumbnail;
mod trace;
mod x_axis;
mod y_axis;

use leptos::{ev, html, prelude::*};

pub use layout::Layout;
pub use readout::readings;
pub use still::as_svg;
pub use thumbnail::thumbnail;
pub use x_axis::axis_of;

use crate::{
    browser::{canvas, element, page},
    state::{Mode, Store, distinct, effect, set_if_changed},
};
use backdrop::{Backdrop, Section};
use handles::Handles;
use layout::Held;
use readout::Readout;
use shape::{SUBDIVISIONS, Shape};
use trace::Medium;

/// Makes the smallest text of the drawing, 13 px, over 18 px on a projector of 1024 × 768.
const PROJECTED_SCALE: f64 = 1.4;

/// How the problem maps to the screen. The network shares it, to tie its nodes to the interfaces.
#[derive(Clone, Copy)]
pub struct Viewport {
    /// In px of the screen. All else is in px of the drawing, which is `scale` times as large.
    size: RwSignal<[f64; 2]>,
    pub scale: ReadSignal<f64>,
    /// The axis that a drag is holding still.
    held: RwSignal<Option<Held>>,
    pub layout: Memo<Option<Layout>>,
}

impl Viewport {
    pub fn new(store: Store) -> Self {
        let (size, held) = (RwSignal::new([0.0; 2]), RwSignal::new(None));
        let scale = distinct(move || {
            size.track();
            let [width, height] = page::viewport();
            // On a phone, anything larger would leave no room for the drawing.
            let projected =
                (PROJECTED_SCALE * (width / 1024.0).min(height / 768.0).max(1.0)).min(width / 600.0).max(1.0);
            if store.mode.get() == Mode::Presenting { projected } else { 1.0 }
        });
        let layout = Memo::new(move |previous: Option<&Option<Layout>>| {
            let (outcome, size, held) =
                (store.outcome.read(), size.get().map(|length| length / scale.get()), held.read());
            let solved = outcome.picture.as_ref()?;
            // The axis takes in the whole run, so that it stands still while that plays.
            let extremes =
                store.player.good_film().map_or(solved.extremes, |film| solved.extremes_with(&film));
            Layout::spanning(solved, extremes, size, held.as_ref(), previous.and_then(Option::as_ref))
        });
        Self { size, scale, held, layout }
    }

    pub fn width(self) -> f64 {
        self.size.get()[0] / self.scale.get()
    }
}

#[component]
pub fn Profile(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let (frame, still, live) = (NodeRef::<html::Div>::new(), NodeRef::new(), NodeRef::new());
    element::watch_size(frame, move |size| set_if_changed(viewport.size, size));
    // Zooming, or moving the window to another screen, changes the ratio and raises `resize`.
    let pixel_ratio = RwSignal::new(page::pixel_ratio());
    window_event_listener(ev::resize, move |_| set_if_changed(pixel_ratio, page::pixel_ratio()));

    let mut drawn: Option<(Section, Layout, f64, Backdrop)> = None;
    effect(move || {
        let (picture, layout, theme, ratio) = (
            store.picture.read(),
            viewport.layout.read(),
            store.theme.get(),
            pixel_ratio.get() * viewport.scale.get(),
        );
        let (Some(solved), Some(layout)) = (&picture.0, &*layout) else { return };
        let paint = |node: NodeRef<html::Canvas>, shapes: &[Shape]| {
            if let Some(mut backend) =
                node.get_untracked().and_then(|node| canvas::cleared(&node, layout.size, ratio, SUBDIVISIONS))
            {
                // A canvas refuses only a negative radius, and none is drawn.
                _ = shape::draw(&mut backend, shapes);
            }
        };
        let section = Section::of(solved, layout, theme);
        drawn.take_if(|drawn| (&drawn.0, &drawn.1, drawn.2) != (&section, layout, ratio));
        let (.., backdrop) = drawn.get_or_insert_with(|| {
            let backdrop = Backdrop::new(&section, layout);
            paint(still, &backdrop.shapes);
            (section, layout.clone(), ratio, backdrop)
        });
        paint(
            live,
            &trace::shapes(
                solved,
                layout,
                theme,
                &backdrop.taken,
                if store.untouched.get() && store.mode.get() != Mode::Presenting {
                    Medium::ScreenWithHints
                } else {
                    Medium::Screen
                },
            ),
        );
    });

    let glow = distinct(move || {
        let column = viewport.layout.read().as_ref()?.column(store.pointed.get()?)?;
        Some(format!(
            "left: {:.1}px; top: {}px; width: {:.1}px; height: {}px",
            column.left,
            column.top,
            column.width(),
            column.height()
        ))
    });
    view! {
        <div class="profile" node_ref=frame><div class="scaled">
            <canvas node_ref=still aria-hidden="true"></canvas>
            <div class="glow" hidden=move || glow.read().is_none() style=move || glow.get().unwrap_or_default()></div>
            <canvas node_ref=live role="img" aria-label="Temperature profile" aria-describedby="description"></canvas>
            <Readout viewport />
            <Handles viewport />
        </div></div>
    }
}

//! A canvas as a plotters backend.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

pub(super) fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Clears a canvas of this CSS size, with one bitmap pixel for each of the screen's.
///
/// plotters knows neither the pixel ratio nor fractions of a pixel, so the context is scaled to give it
/// `subdivisions` whole steps in each CSS pixel.
pub fn cleared(
    canvas: &HtmlCanvasElement,
    size: [f64; 2],
    pixel_ratio: f64,
    subdivisions: f64,
) -> Option<CanvasBackend> {
    let [width, height] = size.map(|length| (length * pixel_ratio).round() as u32);
    let context = context(canvas)?;
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let scale = pixel_ratio / subdivisions;
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
    // Mitres would spike at a contact, and round joins are slow to draw by the thousand in a texture.
    context.set_line_join("bevel");
    context.clear_rect(0.0, 0.0, (size[0] + 1.0) * subdivisions, (size[1] + 1.0) * subdivisions);
    CanvasBackend::with_canvas_object(canvas.clone())
}

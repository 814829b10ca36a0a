//! Gives the parts of a side-by-side layer as widths, such as "38 mm studs at 400 mm".
//!
//! A design stores only shares. The *filling* of a layer is its widest part, with every other part of the
//! same k. It takes up the room that the other parts leave.

use crate::{
    physics::design::{Design, LayerKind, layer::Part},
    words::{format, messages::EditError},
};

crate::deferred! {
    pub const SET_SPACING: fn(&mut Design, f64) -> Result<(), EditError> = set_spacing;
    pub const SET_WIDTH: fn(&mut Design, usize, usize, f64) -> Result<(), EditError> = set_width;
}

/// Every part but the filling keeps its width.
fn set_spacing(design: &mut Design, spacing: f64) -> Result<(), EditError> {
    let Some(section) = &mut design.section else { return Ok(()) };
    let factor = std::mem::replace(&mut section.height, spacing) / spacing;
    for layer in &mut design.layers {
        if let LayerKind::SideBySide(layer) = &mut layer.kind {
            let is_filling = filling(&layer.parts, None);
            for (part, _) in layer.parts.iter_mut().zip(&is_filling).filter(|(_, is_filling)| !**is_filling) {
                part.fraction = format::round(part.fraction * factor, 13);
            }
            fill_up(&mut layer.parts, &is_filling)?;
        }
    }
    Ok(())
}

fn set_width(design: &mut Design, layer: usize, part: usize, width: f64) -> Result<(), EditError> {
    let (Some(section), Some(layer)) = (&design.section, design.layers.get_mut(layer)) else { return Ok(()) };
    let LayerKind::SideBySide(layer) = &mut layer.kind else { return Ok(()) };
    let is_filling = filling(&layer.parts, Some(part));
    if let Some(part) = layer.parts.get_mut(part) {
        part.fraction = format::round(width / section.height, 13);
    }
    fill_up(&mut layer.parts, &is_filling)
}

/// Whether each part belongs to the filling. The part `except` never does.
fn filling(parts: &[Part], except: Option<usize>) -> Vec<bool> {
    let others = || parts.iter().enumerate().filter(|&(index, _)| Some(index) != except);
    let widest = others().map(|(_, part)| part).max_by(|a, b| a.fraction.total_cmp(&b.fraction));
    let belongs = |(index, part): (usize, &Part)| {
        Some(index) != except && widest.is_some_and(|widest| widest.k == part.k)
    };
    parts.iter().enumerate().map(belongs).collect()
}

/// Widens or narrows the filling until the shares add up to 1.
fn fill_up(parts: &mut [Part], is_filling: &[bool]) -> Result<(), EditError> {
    let sum = |wanted: bool| -> f64 {
        parts.iter().zip(is_filling).filter(|&(_, &is)| is == wanted).map(|(part, _)| part.fraction).sum()
    };
    let factor = (1.0 - sum(false)) / sum(true);
    if !(factor > 1e-9 && factor.is_finite()) {
        return Err(EditError::PartsDoNotFit);
    }
    for (part, _) in parts.iter_mut().zip(is_filling).filter(|(_, is_filling)| **is_filling) {
        part.fraction = format::round(part.fraction * factor, 13);
    }
    Ok(())
}

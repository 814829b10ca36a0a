//! The link as a QR code that fills the screen.

use std::fmt::Write;

use heatstack_core::{Problem, gallery};
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

use super::LOCAL_LINK;
use crate::{
    browser::address,
    state::Store,
    widgets::{Content, fault, sentences, sheet},
};

/// The white border that a scanner needs, in modules (ISO/IEC 18004).
const QUIET_ZONE: i32 = 4;
/// With more modules across than this, each is under 6 px on a projector 768 px high.
const DENSE: i32 = 105;

pub fn dialog() -> Content {
    Content::Custom("QR code", view)
}

/// Every character makes the squares smaller, so an example goes by its id, and anything else without its note.
fn shortest_link(problem: &Problem) -> String {
    let plain = |mut problem: Problem| {
        problem.about = None;
        problem
    };
    let problem = plain(problem.clone()).out_of_lesson();
    let example = gallery::ids().find(|id| gallery::open(id).is_ok_and(|example| plain(example) == problem));
    address::with_fragment(&example.map_or_else(|| problem.to_link(), |id| format!("example={id}")))
}

fn view(store: Store) -> AnyView {
    let link = store.peek(|draft| shortest_link(&draft.problem));
    let content = match QrCode::encode_text(&link, QrCodeEcc::Low) {
        _ if address::is_file() => fault(LOCAL_LINK.into()),
        Ok(code) => picture(&code),
        Err(_) => fault(format!(
            "This problem is too large for a QR code: its link has {} characters, and a code holds 2953. Share the link or the file instead.",
            link.len()
        )),
    };
    sheet(store, "qr", "Scan to open this problem", content)
}

fn picture(code: &QrCode) -> AnyView {
    let mut d = String::new();
    for (x, y) in (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y))
    {
        _ = write!(d, "M{x} {y}h1v1h-1z");
    }
    let frame = format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}", side = code.size() + 2 * QUIET_ZONE);
    let caution = (code.size() > DENSE)
        .then(|| "This problem makes a dense code, which may not scan from the back.".to_owned());
    view! { <svg viewBox=frame role="img" aria-label="QR code of the link"><path d=d /></svg> {sentences(caution.into_iter().collect())} }.into_any()
}

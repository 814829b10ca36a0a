//! How wide text is, for layouts that must not overlap.

/// As in `style/base.css`. plotters puts it into CSS unquoted, so no name here may hold a digit.
pub const FONT_FAMILY: &str = "Inter, system-ui, sans-serif";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
}

impl Font {
    pub fn regular(size: f64) -> Self {
        Self { size, bold: false }
    }

    pub fn bold(size: f64) -> Self {
        Self { size, bold: true }
    }

    /// Without a browser, as in tests, every glyph counts as a wide one.
    pub fn width(self, text: &str) -> f64 {
        if cfg!(target_arch = "wasm32") {
            crate::browser::text::width(text, self)
        } else {
            0.65 * self.size * text.chars().count() as f64
        }
    }

    /// The text, cut short with an ellipsis if it needs more room.
    pub fn fit(self, text: &str, room: f64) -> String {
        if self.width(text) <= room {
            return text.into();
        }
        let mut used = self.width("…");
        let fits = |glyph: &char| {
            used += self.width(glyph.encode_utf8(&mut [0; 4]));
            used <= room
        };
        let start: String = text.chars().take_while(fits).collect();
        format!("{}…", start.trim_end_matches([' ', ',']))
    }
}

//! The upper layer of the picture: all that shows a temperature as a number.

use heatstack_core::{
    physics::{
        basics::{Interval, Side},
        design::Border,
        solve::section::SectionField,
    },
    words::{format, units::Quantity},
};

use super::{
    framing::{BAND, Framing},
    ground::{Ground, beside},
    wording,
};
use crate::{
    browser::{pixels::Point, text::Font},
    figure::{
        drawing::{Drawing, Paint},
        rect::{Rect, Segment},
        views::colour_scale::ColourScale,
    },
    look::{Rgb, Theme},
    state::Picture,
    widgets::scale::Scale,
};

const FONT: Font = Font { size: 12.0, bold: true };
const PLATE_HEIGHT: f64 = 16.0;
/// The isotherms are about this many pixels apart, on their way across the body.
const ISOTHERM_GAP: f64 = 15.0;
const MOST_ISOTHERMS: f64 = 14.0;
/// The key reaches beyond the temperatures by this share of their span, so that its handles can move.
const KEY_MARGIN: f64 = 0.15;
const DARK: Rgb = Rgb(0x11151c);
const WHITE: Rgb = Rgb(0xffffff);

/// The scale of the key.
pub fn key_scale(picture: &Picture, field: &SectionField, framing: &Framing) -> Scale {
    let all = field.all_temperatures();
    let margin = (KEY_MARGIN * all.span()).max(if all.span() < 1e-6 { 5.0 } else { 0.0 });
    let unit = picture.units().unit(Quantity::Temperature);
    let scale = Scale::linear(unit, Interval::new(all.low - margin, all.high + margin));
    let scale = scale.between_pixels(framing.key.bottom - 10.0, framing.key.top + 26.0);
    scale.widened_to_multiples_of(scale.tick_step(scale.length() / 10.0))
}

/// The middle of the bar of the key.
pub fn key_column(framing: &Framing) -> f64 {
    framing.key.left + 20.0
}

pub fn draw(
    picture: &Picture,
    field: &SectionField,
    framing: &Framing,
    ground: &Ground,
    key: Scale,
    theme: Theme,
) -> Drawing {
    let mut pen = Annotator {
        picture,
        field,
        framing,
        theme,
        lines: Drawing::default(),
        labels: Drawing::default(),
        occupied: ground.occupied.clone(),
    };
    pen.draw_key(key);
    pen.mark_coldest_spot();
    Border::ALL.into_iter().for_each(|border| pen.name_border(border));
    pen.mark_points();
    if let Some(dew_point) = picture.dew_point {
        pen.draw_dew_point(ground, dew_point);
    }
    pen.draw_isotherms(ground);
    pen.lines.primitives.append(&mut pen.labels.primitives);
    pen.lines
}

struct Annotator<'a> {
    picture: &'a Picture,
    field: &'a SectionField,
    framing: &'a Framing,
    theme: Theme,
    lines: Drawing,
    /// These are drawn over all lines.
    labels: Drawing,
    occupied: Vec<Rect>,
}

impl Annotator<'_> {
    fn draw_key(&mut self, scale: Scale) {
        let (column, font, muted) = (key_column(self.framing), Font::regular(12.0), self.theme.muted());
        let track = vec![Point::new(column, scale.low_pixel), Point::new(column, scale.high_pixel)];
        self.lines.line(track, 1.0, Paint::new(muted, 0.4));
        let colours = ColourScale { temperatures: self.field.all_temperatures() };
        colours.draw_key(&mut self.lines, Interval::new(column - 5.0, column + 5.0), scale);
        let left = column + 14.0;
        self.labels.text_from(
            scale.unit.symbol.into(),
            Point::new(left, scale.high_pixel - 17.0),
            font,
            muted,
        );
        for tick in scale.ticks(26.0) {
            self.labels.text_from(
                format::trimmed(tick, 6),
                Point::new(left, scale.pixel_of_shown(tick)),
                font,
                muted,
            );
        }
    }

    /// Writes a text on a plate, at the first of these centres that has room within `bounds`.
    fn write(
        &mut self,
        text: String,
        centres: impl IntoIterator<Item = Point>,
        bounds: Rect,
        colours: (Rgb, Paint),
    ) -> bool {
        let width = FONT.width(&text) + 8.0;
        let is_free =
            |area: &Rect| bounds.encloses(*area) && !self.occupied.iter().any(|other| other.overlaps(*area));
        let found = centres.into_iter().map(|centre| Rect::around(centre, width, PLATE_HEIGHT)).find(is_free);
        let Some(area) = found else { return false };
        self.labels.rect(area, colours.1);
        self.labels.text(text, Point::new(area.centre().x, area.centre().y + 0.5), FONT, colours.0);
        self.occupied.push(area);
        true
    }

    /// Draws a dot, and writes its text beside it.
    fn mark(&mut self, at: Point, text: String, colour: Rgb, prefers_above: bool) {
        self.labels.disc(at, 5.5, Paint::opaque(WHITE));
        self.labels.disc(at, 3.5, Paint::opaque(colour));
        self.occupied.push(Rect::around(at, 10.0, 10.0));
        let (sideways, upwards) = (FONT.width(&text) / 2.0 + 11.0, if prefers_above { 15.0 } else { 0.0 });
        let steps = [
            (sideways * (1.0 - upwards / 15.0), -upwards),
            (sideways, -upwards),
            (-sideways, -upwards),
            (0.0, -15.0),
            (0.0, 15.0),
        ];
        let centres = steps.map(|(right, down)| Point::new(at.x + right, at.y + down));
        let bounds =
            Rect { left: 0.0, top: 0.0, right: self.framing.key.left, bottom: self.framing.key.bottom };
        self.write(text, centres, bounds, (self.theme.ink(), Paint::new(self.theme.paper(), 0.92)));
    }

    /// If the heat flows inwards, the bridge makes a warm spot, and that is marked.
    fn mark_coldest_spot(&mut self) {
        let [coldest, warmest] = self.field.extremes_of(0);
        if self.picture.design().is_block()
            || self.picture.degrees(coldest.temperature) == self.picture.degrees(warmest.temperature)
        {
            return;
        }
        let is_cooled = self.field.leaving(Border::Face(Side::Inside)).is_some_and(|rate| rate > 0.0);
        let (spot, colour) =
            if is_cooled { (warmest, Theme::Light.hot()) } else { (coldest, Theme::Light.cold()) };
        let is_wet =
            self.picture.dew_point.map(|dew_point| coldest.temperature < dew_point).filter(|_| !is_cooled);
        let text = wording::extreme_spot(is_cooled, &self.picture.temperature(spot.temperature), is_wet);
        if let Some(at) = self.framing.seen_copy(self.field, spot.at) {
            self.mark(at, text, colour, self.framing.is_turned);
        }
    }

    fn mark_points(&mut self) {
        let points = self.picture.design().section.iter().flat_map(|section| &section.points);
        for (index, &point) in points.enumerate() {
            // The point is in every repeat, but it is named only once.
            for copy in self.framing.copies(self.field, point) {
                self.labels.disc(copy, 4.5, Paint::opaque(WHITE));
                self.labels.disc(copy, 2.5, Paint::opaque(Theme::Light.probe()));
            }
            if let Some(at) = self.framing.seen_copy(self.field, point) {
                let text = wording::point(index, &self.picture.temperature(self.field.temperature_at(point)));
                self.mark(at, text, Theme::Light.probe(), false);
            }
        }
    }

    fn name_border(&mut self, border: Border) {
        if matches!(border, Border::Edge(_)) && self.field.repeats() {
            return;
        }
        let strip = beside(self.framing, border, Interval::new(4.0, BAND));
        let (text, centre) = (wording::border(self.picture, self.field, border), strip.centre());
        if matches!(border, Border::Face(_)) != self.framing.is_turned {
            return self.labels.vertical_text(
                FONT.fit(&text, strip.height() + BAND),
                centre,
                FONT,
                self.theme.ink(),
            );
        }
        let (text, clear) = (FONT.fit(&text, strip.width() + BAND), Paint::new(self.theme.paper(), 0.0));
        let room = (strip.width() - FONT.width(&text)) / 2.0 - 6.0;
        let centres = [0.0, 0.5, 1.0, -0.5, -1.0].map(|share| Point::new(centre.x + share * room, centre.y));
        self.write(
            text,
            centres,
            Rect::around(centre, strip.width() + 2.0 * BAND, BAND),
            (self.theme.ink(), clear),
        );
    }

    fn isotherm(&self, ground: &Ground, temperature: f64) -> Vec<Vec<Point>> {
        let lines = ground.map.lines(self.field.value_for(temperature));
        lines.iter().map(|line| self.framing.pixels(line, 0.0)).collect()
    }

    fn draw_dew_point(&mut self, ground: &Ground, dew_point: f64) {
        let lines = self.isotherm(ground, dew_point);
        for line in &lines {
            self.lines.dashed_line(line, 2.5, Paint::opaque(Rgb(0x4fe3ff)));
        }
        let text = wording::dew_point(&self.picture.temperature(dew_point));
        let centres = label_places(&lines, self.framing, 0.12);
        self.write(text, centres, self.framing.body, (WHITE, Paint::opaque(Theme::Light.cold())));
    }

    fn draw_isotherms(&mut self, ground: &Ground) {
        let (all, body) = (self.field.temperatures(), self.framing.body);
        if (ColourScale { temperatures: all }).is_uniform() {
            return;
        }
        let across = if self.framing.is_turned { body.height() } else { body.width() };
        let scale =
            Scale::linear(self.picture.units().unit(Quantity::Temperature), all).between_pixels(0.0, across);
        for shown in scale.ticks(ISOTHERM_GAP.max(across / MOST_ISOTHERMS)) {
            let temperature = scale.unit.to_si(shown);
            if all.ends().any(|end| (end - temperature).abs() < 1e-3 * all.span()) {
                continue;
            }
            let lines = self.isotherm(ground, temperature);
            let centres = label_places(&lines, self.framing, 0.0);
            self.write(format::trimmed(shown, 6), centres, body, (WHITE, Paint::new(DARK, 0.62)));
            lines.into_iter().for_each(|line| self.lines.line(line, 1.0, Paint::new(DARK, 0.45)));
        }
    }
}

/// The places on some lines at which their label may stand. The first is nearest to the middle of the body.
///
/// In a wall they lie at fixed values of y, `shift` of its length apart from the middle. So the labels of the
/// isotherms stand in a column.
fn label_places(lines: &[Vec<Point>], framing: &Framing, shift: f64) -> Vec<Point> {
    let mut places = Vec::new();
    for share in [0.0, 0.045, -0.045, 0.09, -0.09, 0.2, -0.2, 0.35, -0.35] {
        let wanted = framing.seen.middle() + (share + shift) * framing.seen.span();
        for segment in lines.iter().flat_map(|line| Segment::along(line)) {
            let [from, to] = [segment.from, segment.to].map(|end| framing.place_at(end).y - wanted);
            places.extend((from * to <= 0.0 && from != to).then(|| segment.at(from / (from - to))));
        }
        if places.len() > 2 {
            break;
        }
    }
    places.extend(lines.iter().flat_map(|line| [2, 1, 3].map(|quarters| line[quarters * line.len() / 4])));
    places
}

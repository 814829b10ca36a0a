//! Reads dates and clock times, as loggers and weather files write them.

use crate::words::names::month_called;

pub(super) const DAY: f64 = 86_400.0;

/// Which comes first in a date such as 03/04/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// A date, a clock time, or both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stamp {
    pub date: Option<WrittenDate>,
    /// The time since midnight, in s. If it names its time zone, it is turned into universal time.
    pub seconds: Option<f64>,
}

/// The day and the month are kept in the order in which they are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct WrittenDate {
    year: i32,
    pair: [i32; 2],
    /// The order of that pair, if the date itself shows it.
    pub order: Option<DateOrder>,
}

impl Stamp {
    /// Returns `None` if the text is neither a date nor a clock time.
    pub fn read(text: &str) -> Option<Self> {
        // Some weather files write 20260105:1410.
        if let Some((date, clock)) =
            text.split_once(':').filter(|(date, clock)| (date.len(), clock.len()) == (8, 4))
            && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b':')
        {
            return Self::read(&format!(
                "{}-{}-{} {}:{}",
                &date[..4],
                &date[4..6],
                &date[6..],
                &clock[..2],
                &clock[2..]
            ));
        }
        if let Some(in_digits) = with_month_in_digits(text) {
            return Self::read(&in_digits);
        }
        let (first, rest) = text.split_once([' ', 'T']).unwrap_or((text, ""));
        match WrittenDate::read(first.trim_end_matches(',')) {
            Some(date) if rest.is_empty() => Some(Self { date: Some(date), seconds: None }),
            Some(date) => Some(Self { date: Some(date), seconds: Some(clock_time(rest)?) }),
            None => Some(Self { date: None, seconds: Some(clock_time(text)?) }),
        }
    }
}

impl WrittenDate {
    fn read(text: &str) -> Option<Self> {
        let parts: Vec<&str> = text.split(['-', '/', '.']).collect();
        let [first, second, third] = parts[..] else { return None };
        let [a, b, c] = [first, second, third].map(|part| part.parse::<u16>().ok().map(i32::from));
        let (a, b, c) = (a?, b?, c?);
        if first.len() == 4 {
            return Some(Self { year: a, pair: [b, c], order: Some(DateOrder::MonthFirst) });
        }
        let order = if b > 12 {
            Some(DateOrder::MonthFirst)
        } else {
            (a > 12 || text.contains('.')).then_some(DateOrder::DayFirst)
        };
        let year = if third.len() == 2 { 2000 + c } else { c };
        [2, 4].contains(&third.len()).then_some(Self { year, pair: [a, b], order })
    }

    /// The number of days since a fixed day long ago. Returns `None` if there is no such date.
    pub fn days(self, order: DateOrder) -> Option<f64> {
        let [day, month] =
            if order == DateOrder::DayFirst { self.pair } else { [self.pair[1], self.pair[0]] };
        let is_leap = self.year % 4 == 0 && (self.year % 100 != 0 || self.year % 400 == 0);
        let lengths = [31, 28 + i32::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        let month = usize::try_from(month - 1).ok()?;
        let earlier = self.year - 1;
        let before = 365 * earlier + earlier / 4 - earlier / 100 + earlier / 400;
        (1..=*lengths.get(month)?)
            .contains(&day)
            .then(|| f64::from(before + lengths[..month].iter().sum::<i32>() + day))
    }
}

/// Rewrites a date such as 5-Jan-2026 or January 5, 2026 as 2026-1-5. A clock time after it is kept.
fn with_month_in_digits(text: &str) -> Option<String> {
    let (mut words, mut rest) = (Vec::new(), text);
    for _ in 0..3 {
        let is_separator = |symbol: char| " -/.,".contains(symbol);
        let (word, after) = rest.split_once(is_separator).unwrap_or((rest, ""));
        words.push(word.to_ascii_lowercase());
        rest = after.trim_start_matches(is_separator);
    }
    let place = words.iter().position(|word| month_called(word).is_some())?;
    let month = month_called(&words.remove(place))? + 1;
    let (day, year) = if words[0].len() == 4 { (&words[1], &words[0]) } else { (&words[0], &words[1]) };
    let (day, year) = (day.parse::<u8>().ok()?, year.parse::<u16>().ok()?);
    let year = if year < 100 { 2000 + year } else { year };
    Some(format!("{year}-{month}-{day} {rest}").trim_end().into())
}

/// Reads a time such as 14:30, 2:30:15 PM or 14:30:00+01:00.
fn clock_time(text: &str) -> Option<f64> {
    let text = text.trim().to_ascii_lowercase().replace(',', ".");
    let end =
        text.find(|symbol: char| !symbol.is_ascii_digit() && !":.".contains(symbol)).unwrap_or(text.len());
    let (digits, ending) = text.split_at(end);
    let parts: Vec<f64> = digits.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    if !(2..=3).contains(&parts.len()) || parts[1..].iter().any(|&part| part >= 60.0) {
        return None;
    }
    let hours = match ending.trim().replace('.', "").as_str() {
        "" | "z" | "utc" | "gmt" => parts[0],
        "am" => parts[0] % 12.0,
        "pm" => parts[0] % 12.0 + 12.0,
        zone => parts[0] - hours_of_zone(zone)?,
    };
    Some(3600.0 * hours + 60.0 * parts[1] + parts.get(2).unwrap_or(&0.0))
}

/// Reads a time zone such as +01:00 or -0530.
fn hours_of_zone(zone: &str) -> Option<f64> {
    let digits = zone.strip_prefix(['+', '-'])?.replace(':', "");
    let (hours, minutes) = digits.split_at_checked(2)?;
    let minutes: u8 = if minutes.is_empty() { 0 } else { minutes.parse().ok()? };
    let size = f64::from(hours.parse::<u8>().ok()?) + f64::from(minutes) / 60.0;
    Some(if zone.starts_with('-') { -size } else { size })
}

//! Finds a row by what a person typed, forgiving a slip of the fingers.

/// How well a row or one of its words matches, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Name,
    Alias,
    WholeWord,
    WordStart,
    WithinWord,
    NameButForTypo,
    Typo,
    Missing,
}

/// The indices of the rows that match, best first. Near misses are given only where nothing better is.
///
/// A row is its name and then its aliases, with `;` between them. An alias that begins with `=` counts only as a whole.
pub fn rank(query: &str, rows: &mut dyn Iterator<Item = &str>) -> Vec<usize> {
    let query = query.trim().to_ascii_lowercase();
    let mut found: Vec<((Match, usize), usize)> = Vec::new();
    for (index, row) in rows.enumerate() {
        if let Some(score) = score(&query, &row.to_ascii_lowercase()) {
            found.insert(found.partition_point(|&(other, _)| other <= score), (score, index));
        }
    }
    let worst_shown = match found.first() {
        Some(&((best, _), _)) if best <= Match::WordStart => Match::NameButForTypo,
        Some(&((best, _), _)) if best <= Match::Typo => Match::Typo,
        _ => Match::Missing,
    };
    found.into_iter().filter(|((worst, _), _)| *worst <= worst_shown).map(|(_, index)| index).collect()
}

/// How the worst word matches, then how all of them do, the earlier ones counting for more.
fn score(query: &str, row: &str) -> Option<(Match, usize)> {
    // "Glass, window" is called "glass".
    if query.is_empty() || row.split([',', ';']).next() == Some(query) {
        return Some((Match::Name, 0));
    }
    if row.split(';').any(|alias| alias.trim_start_matches('=') == query) {
        return Some((Match::Alias, 0));
    }
    let (mut worst, mut best, mut total) = (Match::Name, Match::Missing, 0);
    for typed in words(query) {
        let found = row
            .split(';')
            .filter(|alias| !alias.starts_with('='))
            .flat_map(words)
            .map(|word| word_match(typed, word))
            .min()?;
        (worst, best, total) = (worst.max(found), best.min(found), (2 * total + found as usize).min(1 << 20));
    }
    if worst == Match::Typo && row.split(';').any(|alias| is_typo(query, alias)) {
        worst = Match::NameButForTypo;
    }
    (worst != Match::Missing || best == Match::WholeWord).then_some((worst, total))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '(', ')', '"']).filter(|word| !word.is_empty())
}

fn word_match(typed: &str, word: &str) -> Match {
    let is_half_typed =
        || word.get(..typed.len()).is_some_and(|start| typed.len() >= 5 && is_typo(typed, start));
    if word == typed {
        Match::WholeWord
    } else if word.starts_with(typed) {
        Match::WordStart
    } else if typed.len() >= 3 && word.contains(typed) {
        Match::WithinWord
    } else if is_typo(typed, word) || is_half_typed() {
        Match::Typo
    } else {
        Match::Missing
    }
}

/// One slip is forgiven from four letters, and two from eight.
fn is_typo(typed: &str, word: &str) -> bool {
    let allowed = (typed.len() / 4).min(2);
    typed.len().abs_diff(word.len()) <= allowed && strsim::osa_distance(typed, word) <= allowed
}

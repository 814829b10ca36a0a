//! Finds the rows of a list that match a typed text. Small typing mistakes are allowed.

use crate::{
    physics::laws::tables::{Material, Pipe},
    words::names,
};

/// How well a row or one of its words matches. The best comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Name,
    Alias,
    WholeWord,
    WordStart,
    WithinWord,
    NameWithTypo,
    Typo,
    Missing,
}

/// How well a row matches. A lower score is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// The match of the typed word that fits worst.
    worst: Match,
    /// The sum of the matches of all the typed words. An earlier word has more weight.
    total: usize,
}

struct SearchHit {
    index: usize,
    score: Score,
}

/// The names by which a material is found, in the form that [`rank`] takes.
pub fn material_names(material: &Material) -> String {
    format!("{};{};({})", material.name, material.aliases, names::category(material.category))
}

/// The names by which a pipe is found. Its DN counts only as a whole, because it looks like a size or a
/// schedule.
pub fn pipe_names(pipe: &Pipe) -> String {
    let (Pipe { nps, dn, .. }, series) = (pipe, names::pipe_series(pipe));
    format!("{nps};={nps} in;={nps} inch;={nps}\";=DN {dn};=DN{dn};=NPS {nps};NPS in inch sch {series}")
}

/// Returns the indices of the rows that match, with the best first. Poor matches are left out if there are
/// good ones.
///
/// A row is a name and then its aliases, with `;` between them. An alias that starts with `=` must match as a
/// whole.
pub fn rank(query: &str, rows: &mut dyn Iterator<Item = &str>) -> Vec<usize> {
    let query = query.trim().to_ascii_lowercase();
    let mut found: Vec<SearchHit> = Vec::new();
    for (index, row) in rows.enumerate() {
        if let Some(score) = score(&query, &row.to_ascii_lowercase()) {
            found.insert(found.partition_point(|other| other.score <= score), SearchHit { index, score });
        }
    }
    let worst_shown = match found.first().map(|best| best.score.worst) {
        Some(best) if best <= Match::WordStart => Match::NameWithTypo,
        Some(best) if best <= Match::Typo => Match::Typo,
        Some(_) | None => Match::Missing,
    };
    found.iter().filter(|row| row.score.worst <= worst_shown).map(|row| row.index).collect()
}

/// The index of each text in which every word of the query begins some word.
///
/// Unlike [`rank`], it allows no typing mistakes. In whole sentences, they would match far too much.
pub fn containing(query: &str, texts: &[String]) -> Vec<usize> {
    let split = |text: &str| -> Vec<String> {
        text.split(|symbol: char| !symbol.is_alphanumeric()).map(str::to_lowercase).collect()
    };
    let wanted = split(query);
    let has_all = |&index: &usize| {
        let known = split(&texts[index]);
        wanted.iter().all(|typed| known.iter().any(|word| word.starts_with(typed)))
    };
    (0..texts.len()).filter(has_all).collect()
}

/// Returns `None` if the row does not match at all.
fn score(query: &str, row: &str) -> Option<Score> {
    // The name of the row "Glass, window" is "glass".
    if query.is_empty() || row.split([',', ';']).next() == Some(query) {
        return Some(Score { worst: Match::Name, total: 0 });
    }
    if row.split(';').any(|alias| alias.trim_start_matches('=') == query) {
        return Some(Score { worst: Match::Alias, total: 0 });
    }
    let (mut worst, mut best, mut total) = (Match::Name, Match::Missing, 0);
    for typed in words(query) {
        let known = row.split(';').filter(|alias| !alias.starts_with('=')).flat_map(words);
        let found = known.map(|word| word_match(typed, word)).min()?;
        worst = worst.max(found);
        best = best.min(found);
        total = (2 * total + found as usize).min(1 << 20);
    }
    if worst == Match::Typo && row.split(';').any(|alias| is_typo(query, alias)) {
        worst = Match::NameWithTypo;
    }
    (worst != Match::Missing || best == Match::WholeWord).then_some(Score { worst, total })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '(', ')', '"']).filter(|word| !word.is_empty())
}

fn word_match(typed: &str, word: &str) -> Match {
    let is_start_with_typo =
        || word.get(..typed.len()).is_some_and(|start| typed.len() >= 5 && is_typo(typed, start));
    if word == typed {
        Match::WholeWord
    } else if word.starts_with(typed) {
        Match::WordStart
    } else if typed.len() >= 3 && word.contains(typed) {
        Match::WithinWord
    } else if is_typo(typed, word) || is_start_with_typo() {
        Match::Typo
    } else {
        Match::Missing
    }
}

/// A word of four letters or more may have one mistake. A word of eight or more may have two.
fn is_typo(typed: &str, word: &str) -> bool {
    let allowed = (typed.len() / 4).min(2);
    typed.len().abs_diff(word.len()) <= allowed && strsim::osa_distance(typed, word) <= allowed
}

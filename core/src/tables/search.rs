//! Finds a row by what a person typed, forgiving a slip of the fingers.

/// How well a row matches, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Match {
    Exact,
    WholeWords,
    WordStarts,
    WithinWords,
    ExactButForTypo,
    Typo,
}

/// How well `query` matches a row's `names`, which have `;` between them. Every word of the query must be found.
pub fn matches(query: &str, names: &str) -> Option<Match> {
    let (query, names) = (query.trim().to_ascii_lowercase(), names.to_ascii_lowercase());
    if names.split(';').any(|name| name == query) {
        return Some(Match::Exact);
    }
    let best_for = |typed: &str| words(&names).filter_map(|word| word_match(typed, word)).min();
    let worst = words(&query).try_fold(None, |worst, typed| Some(worst.max(Some(best_for(typed)?))))??;
    let is_whole_name = worst == Match::Typo && names.split(';').any(|name| is_typo(&query, name));
    Some(if is_whole_name { Match::ExactButForTypo } else { worst })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ';', ',', '(', ')']).filter(|word| !word.is_empty())
}

fn word_match(typed: &str, word: &str) -> Option<Match> {
    if word == typed {
        Some(Match::WholeWords)
    } else if word.starts_with(typed) {
        Some(Match::WordStarts)
    } else if typed.len() >= 3 && word.contains(typed) {
        Some(Match::WithinWords)
    } else {
        let half_typed =
            word.get(..typed.len()).is_some_and(|start| typed.len() >= 5 && is_typo(typed, start));
        (half_typed || is_typo(typed, word)).then_some(Match::Typo)
    }
}

/// One slip is forgiven from four letters, and two from eight.
fn is_typo(typed: &str, word: &str) -> bool {
    let allowed = (typed.len() / 4).min(2);
    typed.len().abs_diff(word.len()) <= allowed && strsim::osa_distance(typed, word) <= allowed
}

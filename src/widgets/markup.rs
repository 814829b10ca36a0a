/// Text that stays text in HTML and XML, between tags or in a quoted attribute.
pub fn escaped(text: &str) -> String {
    let mut markup = String::new();
    for symbol in printable(text).chars() {
        match symbol {
            '&' => markup += "&amp;",
            '<' => markup += "&lt;",
            '>' => markup += "&gt;",
            '"' => markup += "&quot;",
            _ => markup.push(symbol),
        }
    }
    markup
}

/// Without the characters that XML forbids even when they are escaped.
pub fn printable(text: &str) -> String {
    text.replace(|symbol: char| symbol.is_control() || matches!(symbol, '\u{fffe}' | '\u{ffff}'), " ")
}

use leptos::prelude::*;

/// A table of text. The first row and the first column are its headings.
pub fn grid(rows: Vec<Vec<String>>) -> AnyView {
    let row = |(number, cells): (usize, Vec<String>)| {
        let cell = move |(column, text): (usize, String)| match (number, column) {
            (0, _) | (_, 0) => {
                view! { <th scope=if number == 0 { "col" } else { "row" }>{text}</th> }.into_any()
            }
            _ => view! { <td>{text}</td> }.into_any(),
        };
        view! { <tr>{cells.into_iter().enumerate().map(cell).collect_view()}</tr> }
    };
    let is_empty = rows.len() < 2;
    view! { <table class="grid" hidden=is_empty>{rows.into_iter().enumerate().map(row).collect_view()}</table> }.into_any()
}

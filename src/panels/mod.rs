//! What lies under the figure.

mod table;

pub use table::TablePanel;

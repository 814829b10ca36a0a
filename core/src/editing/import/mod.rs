//! Imports a course's own materials from a table, in the many forms in which people save or paste one.
//!
//! There are three steps. A text is split into a [`CellTable`]. A [`TableLayout`] says what its columns mean:
//! it is guessed, and the user may correct it. The two together give an [`Import`].
//!
//! [`read_series`] reads the points of a schedule from such a table, and [`read_months`] the weather of a
//! year.

mod cells;
mod clock;
mod column;
mod encoding;
mod header;
mod layout;
mod material;
mod months;
mod numeral;
mod plausibility;
mod property;
mod reading;
mod series;
mod series_table;
mod spelling;
mod table;
mod unit;
mod wording;

pub use cells::CsvRow;
pub use clock::DateOrder;
pub use column::Column;
pub use encoding::{Decoded, decode};
pub use layout::TableLayout;
pub use material::material_of;
pub use months::read_months;
pub use property::Property;
pub use reading::Import;
pub use series::{ImportedSeries, SeriesChoices, read_series, series_columns};
pub use table::CellTable;

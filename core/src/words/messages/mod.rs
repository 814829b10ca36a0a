//! Every warning and refusal. Each file has the causes of one subject, and a whole sentence for each cause.

mod caution;
mod document;
mod doubt;
mod edit;
mod fault;
mod import;
mod months;
mod objection;
mod question;
mod remedy;
mod series;
mod side_effect;

pub use caution::{caution, caution_during_run, caution_in_steady_state, caution_with_place};
pub use document::{DocumentError, FileError, Flaw, LinkError};
pub use doubt::{Measure, Reason, ValueDoubt};
pub use edit::EditError;
pub use fault::{FURTHER_SENTENCE, fault, pinned_start};
pub use import::{CellError, Note, RowError, RowNote, SkippedRow, TableError, unnamed_column};
pub use months::MonthsError;
pub use objection::Objection;
pub use question::QuestionError;
pub use remedy::mend_label;
pub use series::SeriesError;
pub use side_effect::SideEffect;

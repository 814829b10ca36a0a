//! What the page does with a prediction, an exercise or a lesson. Their data types are in `document`.

mod answer_key;
mod exercise;
mod fingerprint;
mod lesson;
mod locks;
mod prediction;
mod student_numbers;
mod wording;

pub use answer_key::{AnswerKey, answer_key};
pub use exercise::{awaits_number, own_givens, set_student_number, variants, varied_in_round_steps};
pub use fingerprint::fingerprint;
pub use lesson::{
    DamageReport, StepDirection, add_step, at_first_step, at_step, caption, damage_report, move_step,
    neighbour, out_of_lesson, replace_step, set_caption, without_step,
};
pub use locks::{check_locks, is_locked, locks};
pub use prediction::{
    coarse_range, guessed_time, guesses, has_guess, hide_answers, reveal_answers, set_guess, set_guessed_time,
};
pub use student_numbers::{read_student_number, read_student_numbers};

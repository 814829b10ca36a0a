//! The inputs that a student may not change in an exercise.

use crate::{
    document::{Exercise, Problem},
    fields::{Input, names},
    study,
    words::messages::EditError,
};

/// Whether an exercise locks this input. An input that varies with the student's number is locked too.
pub fn locks(exercise: &Exercise, input: Input) -> bool {
    exercise.locked.iter().any(|locked| locked.is(input))
        || exercise.varied.iter().any(|varied| varied.vary.is(input))
}

/// Whether the problem is an exercise that locks this input.
pub fn is_locked(problem: &Problem, input: Input) -> bool {
    problem.teaching.exercise.as_ref().is_some_and(|exercise| locks(exercise, input))
}

/// Checks an edit against the locks of the exercise.
///
/// An edit of the exercise itself is always allowed. So a student can enter a number, or leave the exercise.
///
/// # Errors
/// If the edit changes a locked input, or the question of when a value is reached.
/// If any input is locked, it may not add or remove inputs either.
pub fn check_locks(before: &Problem, after: &Problem) -> Result<(), EditError> {
    if before.teaching.exercise.is_none() || before.teaching.exercise != after.teaching.exercise {
        return Ok(());
    }
    if before.study.ask.as_ref().is_some_and(study::asks_when) && before.study.ask != after.study.ask {
        return Err(EditError::InputLocked { name: "The value that the question asks for".into() });
    }
    let (old, new) = (&before.design, &after.design);
    let is_rebuilt = Input::of_steady_state(old) != Input::of_steady_state(new)
        || old.geometry.shape() != new.geometry.shape();
    for input in Input::all(old).into_iter().filter(|&input| is_locked(before, input)) {
        if is_rebuilt {
            return Err(EditError::StackLocked);
        }
        if input.get(old) != input.get(new) {
            return Err(EditError::InputLocked { name: names::input(old, input) });
        }
    }
    Ok(())
}

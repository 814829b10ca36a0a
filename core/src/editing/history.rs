//! Undo by whole copies, so that no edit needs an inverse.

use std::mem::replace;

const MAX_STEPS: usize = 200;

/// A value with its past. A gesture, such as a drag or a spell of typing, makes one step however often it changes it.
#[derive(Clone, Debug)]
pub struct History<T> {
    present: T,
    /// The value when the gesture in progress began.
    before_gesture: Option<T>,
    past: Vec<T>,
    future: Vec<T>,
}

impl<T: Clone + PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self { present, before_gesture: None, past: Vec::new(), future: Vec::new() }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    /// The value that the gesture in progress started from. Each of its changes is made to this afresh, so that
    /// passing through "1" on the way to "150" does no harm.
    pub fn settled(&self) -> &T {
        self.before_gesture.as_ref().unwrap_or(&self.present)
    }

    /// Shows a value as part of a gesture, starting one if need be.
    pub fn preview(&mut self, value: T) {
        let previous = replace(&mut self.present, value);
        self.before_gesture.get_or_insert(previous);
    }

    /// Ends the gesture, as one step if it changed anything.
    pub fn commit(&mut self) {
        if let Some(before) = self.before_gesture.take().filter(|before| *before != self.present) {
            if self.past.len() == MAX_STEPS {
                self.past.remove(0);
            }
            self.past.push(before);
            self.future.clear();
        }
    }

    /// Ends the gesture as if it had never begun.
    pub fn cancel(&mut self) {
        if let Some(before) = self.before_gesture.take() {
            self.present = before;
        }
    }

    pub fn is_in_gesture(&self) -> bool {
        self.before_gesture.is_some()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || *self.settled() != self.present
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty() && *self.settled() == self.present
    }

    pub fn undo(&mut self) {
        self.commit();
        if let Some(earlier) = self.past.pop() {
            self.future.push(replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.commit();
        if let Some(later) = self.future.pop() {
            self.past.push(replace(&mut self.present, later));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gesture_is_one_step() {
        let mut history = History::new(0);
        (1..=5).for_each(|value| history.preview(value));
        history.undo();
        assert_eq!((*history.present(), history.can_undo()), (0, false));
        history.redo();
        assert_eq!((*history.present(), history.can_redo()), (5, false));
    }

    #[test]
    fn a_cancelled_or_idle_gesture_leaves_the_future_alone() {
        let mut history = History::new(0);
        history.preview(1);
        history.undo();
        history.preview(7);
        history.cancel();
        history.preview(0);
        history.commit();
        assert_eq!((*history.present(), history.can_undo(), history.can_redo()), (0, false, true));
    }
}

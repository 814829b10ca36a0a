//! Keeps what points at a layer pointing at that layer, as the stack is rearranged.

use super::Draft;
use crate::{input::Input, output::Output, problem::Place, transient::Reading};

impl Draft {
    /// A setting whose input or result has gone is dropped.
    pub(super) fn mend_pointers(&mut self, before: &Self) {
        let (old, mut new) = (&before.problem.study, self.problem.study.clone());
        let input = |pointer: &mut String, was: Option<&String>| self.follow_input(before, pointer, was);
        let output = |pointer: &mut String, was: Option<&String>| self.follow_output(before, pointer, was);
        let (asked, swept) = (old.ask.as_ref(), old.sweep.as_ref());
        let lost_ask = new.ask.take_if(|ask| {
            !(input(&mut ask.vary, asked.map(|ask| &ask.vary))
                && output(&mut ask.until, asked.map(|ask| &ask.until)))
        });
        let lost_sweep = new.sweep.take_if(|sweep| {
            !(input(&mut sweep.vary, swept.map(|sweep| &sweep.vary))
                && output(&mut sweep.show, swept.map(|sweep| &sweep.show)))
        });
        new.follow.take_if(|follow| !input(follow, old.follow.as_ref()));
        new.rank.take_if(|rank| !output(rank, old.rank.as_ref()));
        self.problem.study = new;
        if lost_ask.is_some() || lost_sweep.is_some() {
            self.remarks.push(
                "The input or result that What if was asked about has gone, so it now asks about another."
                    .into(),
            );
        }
        if let Some(tool) = self.problem.display.tool {
            self.furnish(tool);
        }
    }

    /// Returns whether it still leads somewhere. One that this edit has set, or that never did, is left alone.
    fn follow_input(&self, before: &Self, pointer: &mut String, was: Option<&String>) -> bool {
        let Some(mut input) = Input::named(&before.problem, pointer).ok().filter(|_| was == Some(pointer))
        else {
            return true;
        };
        if let Place::Layer(index) = input.place {
            let Some(index) = self.index_of(before.ids()[index]) else { return false };
            input.place = Place::Layer(index);
        }
        *pointer = input.pointer();
        input.get(&self.problem).is_some()
    }

    fn follow_output(&self, before: &Self, pointer: &mut String, was: Option<&String>) -> bool {
        let Some(output) = Output::named(&before.problem, pointer).ok().filter(|_| was == Some(pointer))
        else {
            return true;
        };
        if let Output::Temperature(interface @ 1..) | Output::Later(Reading::Temperature(interface @ 1..)) =
            output
        {
            let is_face = interface == before.ids().len();
            let now = if is_face {
                Some(self.ids().len())
            } else {
                self.index_of(before.ids()[interface - 1]).map(|index| index + 1)
            };
            let Some(interface) = now else { return false };
            let is_later = matches!(output, Output::Later(_));
            *pointer = if is_later {
                Output::Later(Reading::Temperature(interface))
            } else {
                Output::Temperature(interface)
            }
            .pointer();
        }
        Output::named(&self.problem, pointer).is_ok()
    }
}

//! When layers move, each pointer to a layer or to an interface must move with it.

use std::mem;

use super::draft::Draft;
use crate::{
    document::Study,
    fields::{Group, Input, Key, Output, Pointer, SectionOutput, Target, kinds::timeline},
    physics::{
        design::{Design, Place},
        solve::transient::Reading,
    },
    words::messages::SideEffect,
};

impl Draft {
    /// Renumbers the pointers of the tools. A setting whose input or result was removed is cleared.
    pub(super) fn mend_pointers(&mut self, earlier: &Self) {
        let mut study = mem::take(&mut self.problem.study);
        let mut remembered = mem::take(&mut self.remembered);
        let edit = Edit { before: earlier, after: self };
        let has_lost_question = edit.update_study(&mut study, &earlier.problem.study);
        edit.update_study(&mut remembered.closed, &earlier.remembered.closed);
        edit.update_study(&mut remembered.displaced, &earlier.remembered.displaced);
        self.problem.study = study;
        self.remembered = remembered;

        if has_lost_question {
            self.remarks.push(SideEffect::QuestionCleared);
        }
        if let Some(tool) = self.problem.display.tool {
            self.add_missing_settings(tool);
        }
    }
}

#[derive(Clone, Copy)]
struct Edit<'a> {
    before: &'a Draft,
    after: &'a Draft,
}

/// An input or a result whose address can change when layers move.
trait Movable: Target {
    /// Its address after the edit. Returns `None` if its layer was removed.
    fn after(self, edit: Edit<'_>) -> Option<Self>;
}

impl Edit<'_> {
    /// Renumbers all the pointers of a study, and returns whether a question had to be cleared.
    fn update_study(self, new: &mut Study, old: &Study) -> bool {
        let lost_ask = old.ask.as_ref().and_then(|old| {
            new.ask.take_if(|ask| {
                !(self.update(&mut ask.vary, &old.vary) && self.update(&mut ask.until, &old.until))
            })
        });
        let lost_sweep = old.sweep.as_ref().and_then(|old| {
            new.sweep.take_if(|sweep| {
                !(self.update(&mut sweep.vary, &old.vary) && self.update(&mut sweep.show, &old.show))
            })
        });
        if let Some(old) = &old.follow {
            new.follow.take_if(|follow| !self.update(follow, old));
        }
        if let Some(old) = &old.rank {
            new.rank.take_if(|rank| !self.update(rank, old));
        }
        if new.plotted == old.plotted {
            new.plotted = self.updated_list(&old.plotted);
        }
        lost_ask.is_some() || lost_sweep.is_some()
    }

    /// Renumbers a pointer, and returns whether it should be kept. `old` is its value before the edit.
    ///
    /// A pointer is left as it is if the edit itself has set it, or if it led to nothing before.
    fn update<T: Movable>(self, pointer: &mut Pointer<T>, old: &Pointer<T>) -> bool {
        let Some(target) = old.target().filter(|target| target.exists_in(&self.before.problem.design)) else {
            return true;
        };
        if !pointer.is(target) {
            return true;
        }
        let Some(moved) = target.after(self) else { return false };
        *pointer = Pointer::To(moved);
        moved.exists_in(&self.after.problem.design)
    }

    fn updated_list(self, old: &[Pointer<Output>]) -> Vec<Pointer<Output>> {
        let mut updated = Vec::new();
        for old in old {
            let mut pointer = old.clone();
            if self.update(&mut pointer, old) && !updated.contains(&pointer) {
                updated.push(pointer);
            }
        }
        updated
    }

    /// The new index of the layer that had this index.
    fn layer(self, index: usize) -> Option<usize> {
        self.after.index_of(self.before.ids()[index])
    }

    /// The new index of the point of the section that had this index.
    fn point(self, index: usize) -> Option<usize> {
        let [before, after] =
            [self.before, self.after].map(|draft| Some(&draft.problem.design.section.as_ref()?.points));
        let (before, after) = (before?, after?);
        if after.len() < before.len() {
            after.iter().position(|point| *point == before[index])
        } else {
            Some(index)
        }
    }

    /// The two faces stay faces. Any other interface moves with the layer on its inner side.
    fn interface(self, index: usize) -> Option<usize> {
        match index {
            0 => Some(0),
            _ if index == self.before.ids().len() => Some(self.after.ids().len()),
            _ => Some(self.layer(index - 1)? + 1),
        }
    }
}

impl Movable for Input {
    fn after(mut self, edit: Edit<'_>) -> Option<Self> {
        if let Place::Layer(index) = self.place {
            self.place = Place::Layer(edit.layer(index)?);
        } else if self.is(&timeline::INITIAL_OF_LAYER) {
            self.key.item = edit.layer(self.key.item)?;
        } else if self.field().group == Group::Points {
            self.key.item = edit.point(self.key.item)?;
        } else if self.field().group == Group::Cycle {
            self.key = key_of_cycle(self, &edit.after.problem.design)?;
        }
        Some(self)
    }
}

/// The key of an amplitude or a period. It changes when the cycle passes from a fluid to a held face, or
/// back.
fn key_of_cycle(input: Input, design: &Design) -> Option<Key> {
    Key::all(design, input.place).into_iter().find(|key| key.field == input.field())
}

impl Movable for Output {
    fn after(self, edit: Edit<'_>) -> Option<Self> {
        Some(if let Self::Temperature(interface) = self {
            Self::Temperature(edit.interface(interface)?)
        } else if let Self::AtEnd(Reading::Temperature(interface)) = self {
            Self::AtEnd(Reading::Temperature(edit.interface(interface)?))
        } else if let Self::Section(SectionOutput::Point(index)) = self {
            Self::Section(SectionOutput::Point(edit.point(index)?))
        } else if let Self::Strips(mut output) = self {
            if let Some(interface) = output.interface_mut() {
                *interface = edit.interface(*interface)?;
            }
            Self::Strips(output)
        } else {
            self
        })
    }
}

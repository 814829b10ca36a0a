//! What was solved for, where the problem meets its `ask`.

use super::sheet::Sheet;
use crate::{study::Response, units::format};

impl Sheet<'_> {
    pub(super) fn solved_for(&mut self) {
        let problem = self.problem;
        let Some(ask) = problem.study.ask.as_ref().filter(|ask| ask.is_met(problem)) else { return };
        let Ok(Response { input, output, present, .. }) = Response::named(problem, &ask.vary, &ask.until)
        else {
            return;
        };
        let (units, unit) = (problem.display.units, problem.display.units.unit(output.quantity()));
        self.section("Solved for");
        self.about(input.place, &format!(
            "“{}” is the unknown, and “{}” is to be {}. Trying values, and closing in on those either side of that target, \
             gives {}. The working below starts from this value, and so checks it.",
            input.label(problem),
            output.label(problem),
            unit.after(&format::trimmed(unit.express(ask.equals), 5)),
            units.show_entry(input.quantity(), present),
        ));
    }
}

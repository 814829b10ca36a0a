//! The built-in examples. An id is part of a link, so it never changes.

use crate::{Error, Problem};

/// Each id with its document. The page opens on the first.
pub const EXAMPLES: [(&str, &str); 3] = [
    ("insulated-brick-wall", include_str!("../gallery/insulated-brick-wall.json")),
    ("steam-pipe", include_str!("../gallery/steam-pipe.json")),
    ("nitrogen-tank", include_str!("../gallery/nitrogen-tank.json")),
];

pub fn open(id: &str) -> Result<Problem, Error> {
    let found = EXAMPLES.iter().find(|(known, _)| *known == id);
    Problem::from_json(found.ok_or_else(|| Error::new(format!("There is no example called “{id}”.")))?.1)
}

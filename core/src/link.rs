use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec,
    inflate::{TINFLStatus, decompress_to_vec_with_limit},
};

use crate::{Error, Problem, document::MAX_BYTES, gallery};

const BEST_COMPRESSION: u8 = 9;

impl Problem {
    /// What follows the `#` in a link to this problem: `v1.`, then the document, deflated, in base64url.
    pub fn to_link(&self) -> String {
        format!("v1.{}", URL_SAFE_NO_PAD.encode(compress_to_vec(self.to_json().as_bytes(), BEST_COMPRESSION)))
    }

    /// Reads a link: a whole address or only what follows its `#`, in the form `v1.<data>`, `example=<id>` or
    /// `lesson=<id>`.
    ///
    /// # Errors
    /// If the link is cut off or garbled, names no example, or holds a document that [`Problem::from_json`] refuses.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment).trim();
        match fragment.split_once('=') {
            Some(("example", id)) => gallery::open(id),
            Some(("lesson", id)) => gallery::open_lesson(id),
            _ => Self::from_packed_link(fragment),
        }
    }

    /// Reads a fragment of the form `v1.<data>` alone, and so needs no gallery.
    #[doc(hidden)]
    pub fn from_packed_link(fragment: &str) -> Result<Self, Error> {
        let damaged =
            || Error::new("The link is cut off or garbled. Copy all of it again, to the last character.");
        let is_version = |text: &str| {
            text.strip_prefix('v').is_some_and(|number| number.parse::<u32>().is_ok_and(|n| n > 1))
        };
        let data = match fragment.split_once('.') {
            Some(("v1", data)) => data,
            Some((version, _)) if is_version(version) => {
                return Err(Error::new("The link needs a newer Heatstack than this."));
            }
            _ => return Err(damaged()),
        };
        let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
        let bytes =
            decompress_to_vec_with_limit(&deflated, MAX_BYTES).map_err(|error| match error.status {
                TINFLStatus::HasMoreOutput => {
                    Error::new("The link holds a document larger than the limit of 1 MB.")
                }
                _ => damaged(),
            })?;
        // DEFLATE has no checksum, so a changed character may show only now.
        Self::from_json(str::from_utf8(&bytes).map_err(|_| damaged())?)
            .map_err(|error| Error::new(format!("The link is garbled, or holds a faulty problem: {error}")))
    }
}

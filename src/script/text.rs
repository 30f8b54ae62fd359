//! A script, before it is run or read.

use std::path::PathBuf;
use std::sync::Arc;

use super::options::ReadOptions;
use super::syntax::{self, Source};
use crate::Result;

/// A text in Macaulay2's language. [`Script::run`] answers its questions, and [`Script::subject`] gives what it builds.
///
/// ```
/// use wtate::{Options, ReadOptions, Script};
/// let text = "X = Proj(QQ[x, y, z, w]/(x^4 + y^4 + z^4 + w^4))\nrank HH^1 cotangentSheaf X";
/// let output = Script::new(text, &ReadOptions::default())?.run(&Options::default())?;
/// assert_eq!((output[0].line(), output[0].text()), (2, "20"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Script {
    pub(super) source: Arc<Source>,
    pub(super) options: ReadOptions,
    pub(super) folder: Option<PathBuf>,
}

impl Script {
    /// Decodes a text, which may be a transcript of a session. Nothing in it can reach a file, the shell or the network.
    pub fn new(text: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Self> {
        Ok(Script::decoded(&syntax::decode(text.as_ref())?, options))
    }

    pub(crate) fn decoded(text: &str, options: &ReadOptions) -> Self {
        Script { source: Arc::new(syntax::script(options.name(), text)), options: options.clone(), folder: None }
    }

    /// Lets `load` and `needs` read the files in this folder and below it, when the script is run.
    #[must_use]
    pub fn folder(self, folder: impl Into<PathBuf>) -> Self {
        Script { folder: Some(folder.into()), ..self }
    }
}

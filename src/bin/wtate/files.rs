//! Reading within a limit, and writing whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use wtate::Context;

use crate::failure::{Code, Failure, Outcome};

/// A stream of unknown length is read in pieces of this many bytes, with a look at the limits in between.
const PIECE: u64 = 1 << 24;

/// The name of an input in messages.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// The bytes of a file, or of standard input for `-`. No more than `limit` and one piece are ever read.
pub fn read(path: &Path, limit: u64, context: &Context) -> Result<Vec<u8>, Failure> {
    let failed = |error: io::Error| Failure::file(Code::Input, "read", path, &error);
    let (mut reader, size): (Box<dyn Read>, u64) = if path == Path::new("-") {
        (Box::new(io::stdin().lock()), 0)
    } else {
        let file = File::open(path).map_err(failed)?;
        let size = file.metadata().map_err(failed)?.len();
        (Box::new(file), size)
    };
    let (mut bytes, mut wanted) = (Vec::new(), size);
    while size.max(bytes.len() as u64) <= limit {
        context.reserve(wanted as usize).map_err(wtate::Error::from)?;
        bytes.reserve(wanted as usize);
        let count = reader.by_ref().take(wanted.max(PIECE)).read_to_end(&mut bytes).map_err(failed)?;
        if count < PIECE as usize {
            return Ok(bytes);
        }
        // A file that has given its whole size most likely has no more.
        wanted = if bytes.len() as u64 == size { 0 } else { PIECE };
    }
    Err(Failure::new(
        Code::Limit,
        format!("{} is past the limit of {limit} on the size of the input in bytes", name(path)),
    ))
}

/// Writes a result to standard output. A reader that has gone is no failure.
pub fn print(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(Code::Other, format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

/// A file or a folder that is built under a hidden name beside its place, and then renamed.
pub struct Draft {
    place: PathBuf,
    hidden: PathBuf,
}

impl Draft {
    /// Fails at once if the folder of `path` is missing, so that no long run is wasted.
    pub fn new(path: &Path) -> Result<Self, Failure> {
        let failed = |error: io::Error| Failure::file(Code::Input, "write", path, &error);
        // Through a link, the file that it points to is replaced.
        let place = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).map_err(failed)?;
        let folder = place.parent().ok_or_else(|| failed(ErrorKind::IsADirectory.into()))?;
        fs::metadata(folder).map_err(failed)?;
        Ok(Draft { hidden: folder.join(format!(".wtate-{}.part", std::process::id())), place })
    }

    /// As [`Self::new`], and fails if anything but an empty folder is in the way.
    pub fn new_folder(path: &Path) -> Result<Self, Failure> {
        if path.exists() && !fs::read_dir(path).is_ok_and(|mut entries| entries.next().is_none()) {
            return Err(Failure::new(Code::Input, format!("{} exists, and is not an empty folder", path.display()))
                .with_help("remove it, or choose another name"));
        }
        Draft::new(path)
    }

    fn failed(&self, error: io::Error) -> Failure {
        Failure::file(Code::Other, "write", &self.place, &error)
    }

    /// Builds the draft, and then either puts it in its place or removes it.
    fn build(&self, build: impl FnOnce() -> Outcome) -> Outcome {
        let built = build().and_then(|()| fs::rename(&self.hidden, &self.place).map_err(|error| self.failed(error)));
        built.inspect_err(|_| _ = fs::remove_file(&self.hidden).or_else(|_| fs::remove_dir_all(&self.hidden)))
    }

    pub fn write_file(&self, text: &str) -> Outcome {
        let write = |path: &Path| fs::write(path, text).map_err(|error| self.failed(error));
        // A device or a pipe is written to, never replaced.
        let is_special = fs::metadata(&self.place).is_ok_and(|found| !found.is_file());
        if is_special { write(&self.place) } else { self.build(|| write(&self.hidden)) }
    }

    /// Calls `fill` with a way to write a file of a given name into the folder.
    pub fn write_folder(&self, fill: impl FnOnce(&dyn Fn(&str, &[u8]) -> Outcome) -> Outcome) -> Outcome {
        self.build(|| {
            fs::create_dir(&self.hidden).map_err(|error| self.failed(error))?;
            fill(&|name, bytes| fs::write(self.hidden.join(name), bytes).map_err(|error| self.failed(error)))
        })
    }
}

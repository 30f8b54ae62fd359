//! `load` and `needs`: the only way in which a script reaches a file.

use std::fs;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::evaluator::Evaluator;
use crate::script::syntax::{self, Parser};
use crate::{Error, Result, limits};

/// The file that a path names, from a folder inside `root`. Neither `..` nor a link leads out of `root`.
fn resolve(root: &Path, from: &Path, path: &str) -> Result<PathBuf> {
    let outside = || {
        Error::input(format!("{path:?} lies outside the folder of the script"))
            .with_help("a script may load the files beside it and below it, by a relative path")
    };
    let unreadable = |error: std::io::Error| Error::input(format!("cannot read {path:?}: {error}"));
    // The path is judged as it is written first, so that an error tells nothing about files elsewhere.
    let mut file = from.to_owned();
    for part in Path::new(path).components() {
        match part {
            Component::Normal(name) => file.push(name),
            Component::CurDir => {}
            Component::ParentDir if file != root && file.parent().is_some() => _ = file.pop(),
            _ => return Err(outside()),
        }
    }
    let file = fs::canonicalize(file).map_err(unreadable)?;
    match fs::metadata(&file).map_err(unreadable)? {
        _ if !file.starts_with(root) => Err(outside()),
        found if !found.is_file() => Err(Error::input(format!("{path:?} is not a file"))),
        found => limits::FILE_SIZE.check(found.len()).map(|()| file),
    }
}

impl Evaluator<'_> {
    pub(super) fn run_file(&mut self, path: &str, once: bool) -> Result<()> {
        let Some(folder) = self.folder else {
            let name = if once { "needs" } else { "load" };
            return Err(Error::input(format!("`{name}` is not supported here: a script cannot reach files"))
                .with_help(
                    "`wtate run FILE` reads the files beside FILE; elsewhere, paste their text into the script",
                ));
        };
        let root = fs::canonicalize(folder)
            .map_err(|error| Error::input(format!("cannot read {}: {error}", folder.display())))?;
        // As in Macaulay2, a path starts at the file that names it, and else at the script.
        let caller = self.loaded.iter().find(|(_, number)| *number == self.at.source());
        let beside = caller.and_then(|(file, _)| resolve(&root, file.parent()?, path).ok());
        let file = beside.map_or_else(|| resolve(&root, &root, path), Ok)?;
        if once && self.loaded.iter().any(|(other, _)| *other == file) {
            return Ok(());
        }
        limits::FILES.check(self.loaded.len() + 1)?;
        let bytes = fs::read(&file).map_err(|error| Error::input(format!("cannot read {path:?}: {error}")))?;
        self.hold(2 * bytes.len())?;
        let name = folder.join(file.strip_prefix(&root).unwrap_or(&file));
        let name = name.strip_prefix(".").unwrap_or(&name).display().to_string();
        let source = Arc::new(syntax::script(&name, &syntax::decode(&bytes)?).numbered(self.next_source()));
        let number = self.next_source();
        self.loaded.push((file, number));
        self.open(source.clone());
        let (mut parser, outer) = (Parser::new(&source)?, self.scopes.go_to_top());
        let result = (|| {
            while let Some(statement) = parser.statement()? {
                self.evaluate(&statement)?;
            }
            Ok(())
        })();
        self.scopes.go_back(outer);
        result
    }
}

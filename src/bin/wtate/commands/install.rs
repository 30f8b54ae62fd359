//! `wtate install-macaulay2`. The doc comments here are the text of `--help`.
//!
//! The program carries the package, so the two always speak the same protocol.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use crate::failure::{Code, Failure, Outcome};
use crate::files::{self, Draft};

macro_rules! package {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../../bindings/macaulay2/", $name)))),*]
    };
}

/// The name and the text of each file. The one that loads the others is written last.
const PACKAGE: &[(&str, &str)] = package![
    "WeightedTate/program.m2",
    "WeightedTate/rings.m2",
    "WeightedTate/transfer.m2",
    "WeightedTate/calls.m2",
    "WeightedTate/commands.m2",
    "WeightedTate/describe.m2",
    "WeightedTate/choice.m2",
    "WeightedTate/algebra.m2",
    "WeightedTate/sheaves.m2",
    "WeightedTate/switch.m2",
    "WeightedTate/doc.m2",
    "WeightedTate/tests.m2",
    "WeightedTate/switch-tests.m2",
    "WeightedTate.m2"
];

/// Where Macaulay2 looks for a user's own packages, below the home directory.
const USERS_CODE: &str =
    if cfg!(target_os = "macos") { "Library/Application Support/Macaulay2/code" } else { ".Macaulay2/code" };

#[derive(Args)]
pub struct Install {
    /// A directory on Macaulay2's `path` [default: the one for your own code]
    #[arg(value_hint = ValueHint::DirPath)]
    pub directory: Option<PathBuf>,
}

impl Install {
    pub fn run(&self) -> Outcome {
        let directory = self.directory.clone().or_else(|| Some(std::env::home_dir()?.join(USERS_CODE)));
        let directory = directory
            .ok_or_else(|| Failure::new(Code::Input, "there is no home directory").with_help("name a directory"))?;
        let folder = directory.join("WeightedTate");
        std::fs::create_dir_all(&folder).map_err(|error| Failure::file(Code::Input, "write", &folder, &error))?;
        for (name, text) in PACKAGE {
            Draft::new(&directory.join(name))?.write_file(text)?;
        }
        let usage = r#"needsPackage "WeightedTate"; useWtate()"#;
        files::print(
            format!("The package is in {}. In Macaulay2, write\n    {usage}\n", directory.display()).as_bytes(),
        )
    }
}

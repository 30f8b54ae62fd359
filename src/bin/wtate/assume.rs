//! The option `--assume`. The doc comment on its field is the text of `--help`.

use clap::Args;
use wtate::{Assumption, Options};

use crate::options::one_of;

#[derive(Args)]
pub struct Assume {
    /// Take on trust that X is quasi-smooth, or a complete intersection; the result then says so
    #[arg(long, value_name = "WHAT", value_delimiter = ',')]
    #[arg(value_parser = one_of::<Assumption>(&["smooth", "intersection"]))]
    assume: Vec<Assumption>,
}

impl Assume {
    pub fn is_empty(&self) -> bool {
        self.assume.is_empty()
    }

    pub fn added_to(&self, options: Options) -> Options {
        self.assume.iter().copied().fold(options, Options::assume)
    }
}

//! The options that several commands share. The doc comments here are the text of `--help`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueHint};
use wtate::output::Format;
use wtate::{AnyField, Options, Space};

use crate::assume::Assume;
use crate::monitor::Monitor;

/// Which module to take.
#[derive(Args)]
pub struct Source {
    /// Macaulay2 source or JSON; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Take the value of this name or expression, not the last module, sheaf, ideal, ring or variety
    #[arg(long, value_name = "EXPRESSION")]
    pub of: Option<String>,
    /// Read the input over this field: a prime, GF(q) or QQ
    #[arg(long, value_name = "P|GF(Q)|QQ")]
    pub field: Option<AnyField>,
    /// Seed `random` in the input, and the primes of --probable
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

/// How the statements of a script or of the prompt are answered.
#[derive(Args)]
pub struct Scripting {
    /// With weights, answer on the variety Proj S, not on the stack
    #[arg(long)]
    pub variety: bool,
    /// Read the script over this field: a prime, GF(q) or QQ
    #[arg(long, value_name = "P|GF(Q)|QQ")]
    pub field: Option<AnyField>,
    /// Seed `random` in the script
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    #[command(flatten)]
    pub assume: Assume,
}

impl Scripting {
    /// The options with the space and the assumptions, of which the user is told.
    pub fn added_to(&self, options: Options, monitor: &Monitor) -> Options {
        if !self.assume.is_empty() {
            monitor.note("the answers may rest on what --assume names, and are not proved");
        }
        self.assume.added_to(options.space(if self.variety { Space::Variety } else { Space::Stack }))
    }
}

#[derive(Args)]
pub struct Output {
    /// How to write the result
    #[arg(long, default_value = "text", value_parser = one_of::<Format>(&["text", "json", "csv", "latex", "m2"]))]
    pub format: Format,
}

#[derive(Args)]
pub struct Plain {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Provable {
    #[command(flatten)]
    pub plain: Plain,
    /// Over QQ, accept without proof a result on which several random primes agree
    #[arg(long)]
    pub probable: bool,
}

/// A range of twists for each grading.
#[derive(Clone)]
pub struct Ranges(pub Vec<RangeInclusive<i64>>);

pub fn ranges(text: &str) -> Result<Ranges, &'static str> {
    text.split(',').map(twists).collect::<Result<_, _>>().map(Ranges)
}

pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: std::str::FromStr<Err = wtate::Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

pub fn twists(text: &str) -> Result<RangeInclusive<i64>, &'static str> {
    let text = text.replace('\u{2212}', "-");
    let (lo, hi) = text.split_once("..").unwrap_or((&text, &text));
    match (lo.trim().parse(), hi.strip_prefix('=').unwrap_or(hi).trim().parse()) {
        (Ok(lo), Ok(hi)) if lo <= hi => Ok(lo..=hi),
        (Ok(_), Ok(_)) => Err("put the lower twist first"),
        _ => Err("write two integers such as -6..6, or one"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twists_are_read_as_people_write_them() {
        assert_eq!([twists("-6..6"), twists("−6..=6"), twists("-3")], [Ok(-6..=6), Ok(-6..=6), Ok(-3..=-3)]);
        assert!(twists("2..1").is_err() && twists("1..").is_err());
    }
}

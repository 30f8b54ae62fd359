//! The commands and their options. The doc comments here are the text of `--help` and of the man page.

use std::num::NonZeroU16;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};
use wtate::output::Format;
use wtate::{AnyField, Method};

const OVERVIEW: &str = "\
Examples:
  wtate cohomology curve.m2 --twists -6..6
  wtate betti curve.m2 --field 101 --format json
  echo 'S = QQ[x,y,z, Degrees => {1,1,2}]; ideal(x^4+y^4+z^2)' | wtate cohomology -

Exit codes: 0 success, 2 bad input, 3 a limit was reached, 1 anything else.";

/// Cohomology of coherent sheaves on weighted projective stacks and varieties
#[derive(Parser)]
#[command(name = "wtate", version, after_help = OVERVIEW)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct Run {
    /// Use N threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroU16>,
    /// Stop after this long, such as 90, 2.5s, 10m or 1h
    #[arg(long, global = true, value_name = "TIME", value_parser = duration)]
    pub timeout: Option<Duration>,
    /// Stop before using more memory than this, such as 500M or 4G [default: most of what is available]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<usize>,
    /// Say which method was chosen and where the time went
    #[arg(short, long, global = true)]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// The table h^i(F(j))
    #[command(after_help = "\
Examples:
  wtate cohomology curve.m2
  wtate cohomology curve.m2 --twists -6..6 --variety --plot table.svg
  wtate cohomology curve.m2 --series")]
    Cohomology(Cohomology),
    /// Graded Betti numbers, projective dimension and depth
    #[command(after_help = "Example:\n  wtate betti curve.m2 --format m2")]
    Betti(Provable),
    /// Weighted Castelnuovo-Mumford regularity
    #[command(after_help = "Example:\n  wtate regularity curve.m2")]
    Regularity(Provable),
    /// Hilbert series, dimension, degree and quasi-polynomial
    #[command(after_help = "Example:\n  wtate hilbert curve.m2 --format latex")]
    Hilbert(Plain),
    /// The Hodge diamond of a quasi-smooth variety: of X itself, not of a resolution of its singularities
    #[command(after_help = "Example:\n  wtate hodge k3.m2")]
    Hodge(Hodge),
    /// The Tate resolution: its summands by flag degree, and its differential
    #[command(after_help = "\
Examples:
  wtate tate curve.m2 --twists -2..2 --plot flag.svg
  wtate tate curve.m2 --twists -2..2 --format m2 > tate.m2
  wtate tate curve.m2 --twists -2..2 --export strands")]
    Tate(Tate),
    /// Turn Macaulay2 source into the JSON input format, or back
    #[command(after_help = "Examples:\n  wtate convert curve.m2 > curve.json\n  wtate convert curve.json")]
    Convert(Convert),
    /// The exact rank of a Matrix Market or SMS file
    #[command(after_help = "Example:\n  wtate rank matrix.mtx --field 32003")]
    Rank(Rank),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  wtate completions bash > ~/.local/share/bash-completion/completions/wtate")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Examples:\n  wtate man | man -l -\n  wtate man cohomology > wtate-cohomology.1")]
    Man {
        /// Print the page of this command instead
        command: Option<String>,
    },
}

/// Which module to take.
#[derive(Args)]
pub struct Source {
    /// Macaulay2 source or JSON; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Take the value of NAME, not the last module, sheaf, ideal, ring or variety
    #[arg(long, value_name = "NAME")]
    pub of: Option<String>,
    /// Read the input over this field: a prime, or QQ
    #[arg(long, value_name = "P|QQ")]
    pub field: Option<AnyField>,
    /// Seed `random` in the input, and the primes of --probable
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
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

#[derive(Args)]
pub struct Twists {
    /// The twists j, with both ends included [default: around where the table changes]
    #[arg(long, value_name = "LO..HI", allow_hyphen_values = true, value_parser = twists)]
    pub twists: Option<RangeInclusive<i64>>,
    /// Draw the result too
    #[arg(long, value_name = "FILE.svg", value_hint = ValueHint::FilePath)]
    pub plot: Option<PathBuf>,
}

#[derive(Args)]
pub struct Cohomology {
    #[command(flatten)]
    pub window: Twists,
    /// Give all twists at once, as rational generating functions
    #[arg(long, conflicts_with_all = ["twists", "plot"])]
    pub series: bool,
    /// Work on the variety Proj S, where twist j means F ⊗ O(j), not on the stack
    #[arg(long)]
    pub variety: bool,
    /// The engine
    #[arg(long, default_value = "auto", value_parser = one_of::<Method>(&["auto", "tate", "duality"]))]
    pub method: Method,
    /// Run both engines, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub common: Provable,
}

#[derive(Args)]
pub struct Hodge {
    /// Compute in two ways, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub common: Provable,
}

#[derive(Args)]
pub struct Tate {
    #[command(flatten)]
    pub window: Twists,
    /// Write the matrices of each strand into this new folder, as Matrix Market files with an index
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub export: Option<PathBuf>,
    #[command(flatten)]
    pub plain: Plain,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub source: Source,
    /// The format to write [default: m2 for a file that ends in .json, else json]
    #[arg(long, value_parser = one_of::<Format>(&["json", "m2"]))]
    pub format: Option<Format>,
}

#[derive(Args)]
pub struct Rank {
    /// A matrix of integers; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub matrix: PathBuf,
    /// The field: a prime, or QQ
    #[arg(long, value_name = "P|QQ")]
    pub field: AnyField,
    #[command(flatten)]
    pub output: Output,
}

fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: std::str::FromStr<Err = wtate::Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

fn twists(text: &str) -> Result<RangeInclusive<i64>, &'static str> {
    let text = text.replace('\u{2212}', "-");
    let (lo, hi) = text.split_once("..").unwrap_or((&text, &text));
    match (lo.trim().parse(), hi.strip_prefix('=').unwrap_or(hi).trim().parse()) {
        (Ok(lo), Ok(hi)) if lo <= hi => Ok(lo..=hi),
        (Ok(_), Ok(_)) => Err("put the lower twist first"),
        _ => Err("write two integers such as -6..6, or one"),
    }
}

fn threads(text: &str) -> Result<NonZeroU16, &'static str> {
    text.parse().ok().filter(|count: &NonZeroU16| count.get() <= 4096).ok_or("write a number from 1 to 4096")
}

/// A positive number, and the letters after it in lower case.
fn quantity(text: &str) -> Option<(f64, String)> {
    let number = text.trim().trim_end_matches(char::is_alphabetic);
    let value = number.trim().parse().ok().filter(|value: &f64| *value > 0.0)?;
    Some((value, text.trim()[number.len()..].to_lowercase()))
}

fn duration(text: &str) -> Result<Duration, &'static str> {
    let parsed = quantity(text).and_then(|(value, unit)| {
        let units = [("ms", 0.001), ("", 1.0), ("s", 1.0), ("m", 60.0), ("min", 60.0), ("h", 3600.0), ("d", 86400.0)];
        Duration::try_from_secs_f64(value * units.iter().find(|known| known.0 == unit)?.1).ok()
    });
    parsed.ok_or("write a positive time such as 90, 2.5s, 10m or 1h")
}

fn size(text: &str) -> Result<usize, &'static str> {
    let parsed = quantity(text).and_then(|(value, unit)| {
        let prefix = unit.strip_suffix("ib").or(unit.strip_suffix('b')).unwrap_or(&unit);
        let power = ["", "k", "m", "g", "t"].iter().position(|&known| known == prefix)?;
        Some((value * 1024f64.powi(power as i32)) as usize)
    });
    parsed.filter(|&bytes| bytes >= 1 << 20).ok_or("write a size of at least 1M, such as 500M or 4G")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_read_as_people_write_them() {
        assert_eq!([twists("-6..6"), twists("−6..=6"), twists("-3")], [Ok(-6..=6), Ok(-6..=6), Ok(-3..=-3)]);
        assert!(twists("2..1").is_err() && twists("1..").is_err());
        assert_eq!([duration("90"), duration("1.5m")], [Ok(Duration::from_secs(90)); 2]);
        assert!(duration("0").is_err() && duration("nan").is_err() && duration("3 weeks").is_err());
        assert_eq!([size("1.5G"), size("1536 MiB"), size("1610612736")], [Ok(3 << 29); 3]);
        assert!(size("500").is_err());
    }
}

//! The commands and their options. The doc comments here are the text of `--help` and of the man page.

use std::num::NonZeroU16;
use std::time::Duration;

use clap::{Args, Parser, Subcommand};

use crate::commands::{Betti, Cohomology, Convert, Hodge, Rank, RunScript, Tate};
use crate::options::{Plain, Provable};

const OVERVIEW: &str = "\
Examples:
  wtate run questions.m2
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
    /// Run a Macaulay2 script, and answer its questions
    #[command(after_help = "Examples:\n  wtate run questions.m2\n  wtate run questions.m2 --variety --format json")]
    Run(RunScript),
    /// The table h^i(F(j))
    #[command(after_help = "\
Examples:
  wtate cohomology curve.m2
  wtate cohomology curve.m2 --twists -6..6 --variety --plot table.svg
  wtate cohomology curve.m2 --series")]
    Cohomology(Cohomology),
    /// Graded Betti numbers, projective dimension and depth
    #[command(after_help = "Examples:\n  wtate betti curve.m2 --format m2\n  wtate betti curve.m2 --length 2 --rows 1")]
    Betti(Betti),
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
    /// The reduced Groebner basis of the relations; a FILE that ends in .ms is read in msolve's format
    #[command(after_help = "Examples:\n  wtate groebner curve.m2\n  wtate groebner system.ms --leads --format json")]
    Groebner(crate::commands::Groebner),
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
        assert_eq!([duration("90"), duration("1.5m")], [Ok(Duration::from_secs(90)); 2]);
        assert!(duration("0").is_err() && duration("nan").is_err() && duration("3 weeks").is_err());
        assert_eq!([size("1.5G"), size("1536 MiB"), size("1610612736")], [Ok(3 << 29); 3]);
        assert!(size("500").is_err());
    }
}

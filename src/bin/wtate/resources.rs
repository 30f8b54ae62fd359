//! The options that limit a run. The doc comments here are the text of `--help`.

use std::num::NonZeroU16;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use wtate::Gpu;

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
    /// Use an NVIDIA GPU for large ranks: where it is faster, never, or always [default: $WTATE_GPU, or auto]
    #[arg(long, global = true, value_name = "WHEN", value_parser = gpu())]
    pub gpu: Option<Gpu>,
    /// Say which method was chosen and where the time went
    #[arg(short, long, global = true)]
    pub verbose: bool,
}

fn threads(text: &str) -> Result<NonZeroU16, &'static str> {
    text.parse().ok().filter(|count: &NonZeroU16| count.get() <= 4096).ok_or("write a number from 1 to 4096")
}

fn gpu() -> impl TypedValueParser<Value = Gpu> {
    PossibleValuesParser::new(["auto", "off", "on"]).try_map(|name| name.parse())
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

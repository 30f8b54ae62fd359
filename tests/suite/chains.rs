//! Random programs that chain five to ten calls, with Macaulay2's answer after each step.
//!
//! `python3 -m benches test chains --store tests/chains` writes the files.

use std::fs;
use std::path::Path;

use rayon::prelude::*;
use wtate::{Options, ReadOptions, Script};

/// What wtate prints for a program, without blank lines and trailing blanks.
fn printed(script: &str) -> wtate::Result<Vec<String>> {
    let outputs = Script::new(script, &ReadOptions::default())?.run(&Options::default())?;
    let lines = outputs.iter().flat_map(|output| output.text().lines()).map(str::trim_end);
    Ok(lines.filter(|line| !line.is_empty()).map(String::from).collect())
}

#[test]
fn chained_calls_have_the_values_of_macaulay2() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/chains");
    let traits = fs::read_to_string(folder.join("traits.m2")).unwrap();
    let files: Vec<String> =
        (0..).map_while(|k| fs::read_to_string(folder.join(format!("programs-{k}.m2"))).ok()).collect();
    let programs: Vec<&str> = files.iter().flat_map(|file| file.split("-- seed ").skip(1)).collect();
    assert!(programs.len() >= 200, "only {} programs are stored", programs.len());

    programs.par_iter().for_each(|program| {
        let (seed, source) = program.split_once('\n').unwrap();
        let expected: Vec<&str> = source.lines().filter_map(|line| line.strip_prefix("--> ")).collect();
        let found = printed(&format!("{traits}{source}")).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert_eq!(found, expected, "seed {seed}");
    });
}

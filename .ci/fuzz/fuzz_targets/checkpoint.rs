//! The file of a checkpoint: as it is, and as the lines below a true header, each with the checksum that it needs.

#![no_main]

use std::sync::LazyLock;
use std::{env, fs, process};

use wtate::{AnyModule, Error, ErrorKind, Input, Options, ReadOptions};
use xxhash_rust::xxh3::xxh3_128;

const STORED: &str = include_str!("../../../tests/stored/checkpoint-1.blocks");

/// The module of the stored file: the K3 carpet on the scroll S(3, 3).
static CARPET: LazyLock<AnyModule> = LazyLock::new(|| {
    let script = "S = ZZ/2[x_0..x_3, y_0..y_3]
        scroll = (z, n) -> minors(2, matrix{z_{0..n-1}, z_{1..n}})
        mixed = flatten for i to 1 list for j to 1 list x_(i+2)*y_j - 2*x_(i+1)*y_(j+1) + x_i*y_(j+2)
        scroll(toList(x_0..x_3), 3) + scroll(toList(y_0..y_3), 3) + ideal mixed";
    Input::read(script.as_bytes(), &ReadOptions::default()).unwrap().module().clone()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    resume(bytes);
    let refusal = resume(signed(&String::from_utf8_lossy(bytes)).as_bytes());
    assert!(refusal.is_none_or(|error| !error.message().contains("another job")), "the header is not this module's");
});

fn signed(records: &str) -> String {
    let header = STORED.lines().next().unwrap();
    let input = header.split(r#""input":""#).nth(1).unwrap().split('"').next().unwrap();
    let mut file = format!("{header}\n");
    for record in records.lines() {
        file += &format!("{record} {:016x}\n", xxh3_128(format!("{input}{record}").as_bytes()) >> 64);
    }
    file
}

/// A signed line may be false, so the table proves nothing. But the run must end, and not in an internal error.
fn resume(file: &[u8]) -> Option<Error> {
    let folder = env::temp_dir().join(format!("wtate-fuzz-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("run.blocks"), file).unwrap();
    let outcome = CARPET.betti_with(&Options::default().checkpoint(&folder));
    fs::remove_dir_all(&folder).unwrap();
    outcome.err().inspect(|error| assert_eq!(error.kind(), ErrorKind::Input, "{error}"))
}

//! Statements after a ring and two matrices, with every question answered.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    wtate_fuzz::run(&[include_bytes!("../../../tests/language/preamble.m2"), bytes].concat());
});

//! The C interface. `include/wtate.h` is generated from these sources, and states the contract for pointers.
//!
//! A pointer to one value arrives as `Option<&T>` or `Option<Box<T>>`, which have the layout of a nullable
//! pointer. Only strings and arrays need `unsafe`, and `pointers` reads them.

// The contract is the same for every function, and the header states it once.
#![allow(clippy::missing_safety_doc)]
#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]

mod betti;
mod boxes;
mod context;
mod ext;
mod hodge;
mod module;
mod pointers;
mod rank;
mod results;
mod status;
mod table;

use std::ffi::c_char;

/// The version of the library, such as "0.1.0". The string is never released.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

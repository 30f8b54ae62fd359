//! The library's types over a field that is known only at run time.

pub(crate) mod module;

pub use module::{AnyModule, AnySheaf};

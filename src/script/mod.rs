//! Macaulay2's language, which `docs/language.md` describes.
//!
//! Each layer uses only those before it: `syntax`, `values`, `session`, `print`, `builtins`, `eval`, and then the ways to
//! use a text: for its [`Subject`], for its [`Output`](crate::Output), as one polynomial, or as part of a live [`Session`].

mod builtins;
mod eval;
mod family;
mod live;
mod options;
mod print;
mod reader;
mod reading;
mod run;
mod session;
mod subject;
pub(crate) mod syntax;
mod text;
mod topic;
pub(crate) mod values;

pub(crate) use eval::is_reserved;
pub use family::Family;
pub use live::{Session, Shared};
pub use options::{ReadOptions, Topic};
pub(crate) use print::{to_layout, to_source};
pub(crate) use reader::{Reader, polynomials};
pub use subject::Subject;
pub use text::Script;

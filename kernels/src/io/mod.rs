//! Integer matrices in files: Matrix Market and SMS in, Matrix Market out.
//!
//! ```
//! use wtate_kernels::{Context, PrimeField, io};
//!
//! let file = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 3\n1 1 1\n2 1 2\n2 2 -3\n";
//! let context = Context::default();
//! let matrix = io::read_matrix(PrimeField::new(7)?, file.as_bytes(), &context)?;
//! assert_eq!(matrix.rank(&context)?, 1);
//! # Ok::<(), wtate_kernels::Error>(())
//! ```

mod header;
#[doc(hidden)]
pub mod number;
mod read;
mod rounded;
mod scanner;
mod text;
mod write;

pub use read::read_matrix;
pub use rounded::{Rounded, find_rounded};
pub use text::decode;
pub use write::write_matrix_market;

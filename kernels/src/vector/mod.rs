//! The vector kernels, and the choice between them at run time. With the GPU's driver, this is all `unsafe` code of the crate.
//!
//! The inner loops are written once, over the trait [`Vector`]. AVX2, AVX-512, NEON and plain arrays implement it.

#![allow(unsafe_code)]

#[cfg(any(test, target_arch = "x86_64"))]
mod check;
mod kernel;
mod long;
mod loops;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod portable;
mod register;
mod scatter;
mod scheme;
mod sweep;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use kernel::Kernel;
pub use kernel::vector_kernel;
pub(crate) use long::{LONG_STEPS, Limbs, LongProduct, LongSweep, add_long_product};
pub(crate) use loops::{Combine, Product, TILE_ROWS};
pub(crate) use register::{Job, Vector, Word};
pub(crate) use scatter::{Multiple, Scatter, Settle};
pub(crate) use scheme::{Narrow, Scheme, Wide};
pub(crate) use sweep::{SiftingSweep, Sweep};

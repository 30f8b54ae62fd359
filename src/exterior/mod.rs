//! Differential modules over the exterior algebra E, and their minimal free flag resolutions.
//!
//! # Conventions
//!
//! Bidegrees are those of Brown and Erman: e_k has bidegree (−a_k; −1), every differential has bidegree
//! (0; −1), and N(c; s) has N_(c + d; s + h) in bidegree (d; h). The module ω_E = E(−a; −n − 1) has its
//! generator in bidegree (a; n + 1) and its socle in (0; 0).
//!
//! With several gradings a [`Bidegree`] has the heft for its internal degree, and generators have a [`Multidegree`] beside it.
//!
//! Modules are *right* modules, so ∂(g·f) = ∂(g)·f without a sign. A matrix over E acts on columns,
//! ∂(g_j) = Σ_i g_i·A_ij, and a composite is the ordinary matrix product. The only other sign is that of
//! the mapping cone: cone(f: D → D′) = D′ ⊕ D(0; −1), with ∂(y, z) = (∂y + f(z), −∂z).
//!
//! A matrix over the *field* acts on rows, as everywhere in [`kernels`](crate::kernels).
//!
//! # Example
//!
//! The paper's algorithm for h^1(O_C(−2)) on an elliptic curve in P(1, 1, 2):
//!
//! ```
//! use wtate::{Context, Rationals, Ring};
//! let context = Context::default();
//! let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
//! let (r, i, j) = (2, 1, -2);
//! let piece = curve.bgg(&context)?.truncated(r).finite_piece(&context)?;
//! let resolution = piece.resolution((r - i - j) as usize, &context)?;
//! let wanted = piece.algebra().omega(-j, i + 1);
//! assert_eq!(resolution.module().generators().iter().filter(|&&at| at == wanted).count(), 4);
//! # Ok::<(), wtate::Error>(())
//! ```

mod adjoint;
mod algebra;
mod bgg;
mod element;
mod flag;
mod free;
pub(crate) mod left;
mod linear;
mod matrix;
mod minimize;
mod module;
mod monomial;
mod morphism;
mod multidegree;
mod resolution;
pub(crate) mod square_zero;
mod strands;
mod subquotient;
mod sweep;

pub use adjoint::FreeComplex;
/// Another name for [`FreeComplex`].
pub type Complex<F> = FreeComplex<F>;
pub use algebra::{Algebra, Bidegree};
pub use bgg::Bgg;
pub(crate) use bgg::Truncation;
pub use element::Element;
pub use flag::FlagResolution;
pub(crate) use free::Generators;
pub(crate) use linear::{Quotient, others, solve, spread, units};
pub(crate) use matrix::Images;
pub use matrix::Matrix;
pub use module::DifferentialModule;
pub use monomial::Monomial;
pub use morphism::Morphism;
pub use multidegree::Multidegree;
pub use resolution::FreeResolution;
pub(crate) use strands::{Layout, Term, assemble, flatten, signed};
pub(crate) use sweep::{Cone, Search};

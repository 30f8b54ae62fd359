//! Gröbner bases of graded submodules, and what they give at once: normal forms, syzygies, Hilbert
//! series and the graded pieces of the quotient.

mod arrangement;
mod basis;
mod columns;
mod complete;
mod elements;
mod f4;
mod hilbert;
mod laurent;
mod macaulay;
mod monomial_counts;
mod multigraded_series;
mod order;
mod parts;
mod pieces;
mod quasi_polynomial;
mod reduced;
mod series;
mod subring;
mod syzygy;

pub(crate) use basis::Basis;
pub(crate) use elements::{Elements, Leads, Slice};
pub(crate) use f4::{F4, buchsbaum_rim_ranks, colon, expected_numerator};
pub(crate) use laurent::{Exponent, Laurent};
pub(crate) use macaulay::Macaulay;
pub use multigraded_series::MultigradedSeries;
pub(crate) use order::{Coder, Order};
pub use pieces::Pieces;
pub use quasi_polynomial::QuasiPolynomial;
pub use reduced::GroebnerBasis;
pub use series::Series;

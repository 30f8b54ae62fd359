//! Hilbert series: their numerators, their expansion, and the quasi-polynomials of their coefficients.

mod laurent;
mod monomial_counts;
pub(crate) mod monomial_ideal;
mod multigraded_series;
mod quasi_polynomial;
mod series;

pub(crate) use laurent::{Exponent, Laurent};
pub use multigraded_series::MultigradedSeries;
pub use quasi_polynomial::QuasiPolynomial;
pub use series::Series;

//! The cohomology of the line bundles on a complete simplicial toric stack, one Laurent monomial at a time.
//!
//! The charts U_σ resolve O by the complex of the cones, with σ in cohomological degree dim X − |σ|:
//!
//! ```text
//!     RΓ(O(D)) = ⊕_σ S[1/x_i : i ∉ σ]_D,        d σ = Σ_k (−1)^k (σ without its k-th ray).
//! ```
//!
//! This splits by monomial. The part of x^a is the chain complex of the cones that avoid its *pattern*, the set
//! of the i with a_i < 0. So cohomology needs a [`Contraction`] of that complex for each pattern, and the
//! monomials of a degree and a pattern, which are the lattice points of a [`Polytope`].
//!
//! A set of rays, such as a cone or a pattern, is a bit mask.

mod contraction;
mod faces;
mod halfspaces;
mod patterns;
mod polytope;

pub(crate) use contraction::Contraction;
pub(crate) use patterns::Signs;
pub(crate) use polytope::Polytope;

/// The members of a set, ascending.
fn members(set: u64) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

fn set_of(members: impl IntoIterator<Item = usize>) -> u64 {
    members.into_iter().fold(0, |set, i| set | 1 << i)
}

//! Symmetric differentials on a Cohen–Macaulay X, from those on its cone U, which have far fewer generators.
//!
//! Locally Ω_U is Ω_X ⊕ O·e, and contraction with the Euler field is ∂/∂e. So where k! is a unit,
//!
//! ```text
//!     0 → Sym^k Ω_X → Sym^k Ω_U → Sym^(k−1) Ω_U → 0
//! ```
//!
//! is exact. The kernel is taken over the subring that R is free over.

use rustc_hash::FxHashMap;

use crate::algebra::functors::Power;
use crate::error::found;
use crate::module::{QuotientRing, Span, Subquotient};
use crate::polynomial::subsets::multisets;
use crate::polynomial::{Degrees, Vector};
use crate::{Context, Field, Matrix, Module, Result, Ring};

impl<F: Field> QuotientRing<F> {
    /// A module over a subring with the cohomology of Sym^k Ω, for k ≥ 1, if the hypotheses above hold.
    pub(crate) fn symmetric_forms(&self, k: usize, context: &Context) -> Result<Option<Module<F>>> {
        if self.ambient().field().characteristic() <= k.into() {
            return Ok(None);
        }
        self.euler_row(context)?;
        let normalisation = self.normalisation(context)?;
        let conormal = found!(normalisation.conormal(context));
        let contraction = contraction(conormal.ring(), k)?;
        let source = found!(normalisation.free_module(contraction.source_degrees(), context));
        let target = found!(normalisation.free_module(contraction.target_degrees(), context));
        let relations = source.coordinates(&Power::Symmetric.of(&conormal, k, context)?, context)?;
        let below = target.coordinates(&Power::Symmetric.of(&conormal, k - 1, context)?, context)?;

        let (map, none) =
            (target.map_from(&source, &contraction, context)?, Span::zero(source.subring(), source.degrees()));
        let kernel = Span::of_columns(below).preimage(&map, &none, context)?;
        Subquotient::new(&source.subring().into(), kernel.columns().clone(), relations)?.to_module(context).map(Some)
    }
}

/// The derivation Sym^k → Sym^(k−1) of the free module on the dx_i that takes dx_i to a_i x_i.
fn contraction<F: Field>(ring: &Ring<F>, k: usize) -> Result<Matrix<F>> {
    let (field, variables) = (ring.field(), ring.variables());
    let (sources, targets) = (multisets(variables, k)?, multisets(variables, k - 1)?);
    let places: FxHashMap<&[usize], u32> = targets.iter().map(Vec::as_slice).zip(0..).collect();
    let column = |factors: &Vec<usize>| {
        let term = |(place, &i): (usize, &usize)| {
            let (rest, variable) =
                ([&factors[..place], &factors[place + 1..]].concat(), (0..variables).map(|j| u32::from(j == i)));
            Vector::term(
                field,
                places[&rest[..]],
                &variable.collect::<Vec<_>>(),
                field.integer(ring.weights()[i].into()),
            )
        };
        Vector::sum(field, variables, &factors.iter().enumerate().map(term).collect::<Vec<_>>())
    };
    let degrees: Degrees = ring.grading().variables().iter().cloned().collect();
    Matrix::checked(ring, degrees.products(&targets), degrees.products(&sources), sources.iter().map(column).collect())
}

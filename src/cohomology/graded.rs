//! Local cohomology and the sums ⊕_j H^i(F(j)), as graded modules.
//!
//! By local duality H^i_m(M) is the graded dual of Ext^(N−i)(M, S(−a)), for S with N variables of total weight a. From any
//! degree on it has finite length, so it is given by its pieces and the transposes of the multiplication maps of Ext.

use crate::polynomial::{Degrees, Vector};
use crate::{Context, Error, Field, Ideal, Matrix, Options, Pieces, Result, Sheaf, Subquotient, limits};

/// Which degrees of a graded module are wanted.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    All,
    /// This one and those above.
    From(i64),
    /// All, if the module is finitely generated. Otherwise a submodule that has this degree and those above.
    AtLeastFrom(i64),
}

impl Wanted {
    fn bound(self) -> Option<i64> {
        match self {
            Wanted::All => None,
            Wanted::From(bound) | Wanted::AtLeastFrom(bound) => Some(bound),
        }
    }
}

/// The module Ext whose graded dual is H^i_m(M), with the least and the greatest degree in which that is wanted and not 0.
struct Dual<F: Field> {
    pieces: Pieces<F>,
    lowest: i64,
    highest: i64,
}

impl<F: Field> Dual<F> {
    /// `None` if the wanted part is 0. `what` names the result for a refusal.
    fn new(module: &Subquotient<F>, i: usize, wanted: Wanted, what: &str, context: &Context) -> Result<Option<Self>> {
        let ring = module.ring().ambient();
        ring.grading().require_weighted("cohomology as a graded module")?;
        let from = wanted.bound();
        limits::TWIST.check(from.unwrap_or(0).unsigned_abs())?;
        let Some(level) = ring.variables().checked_sub(i) else { return Ok(None) };
        let canonical = Subquotient::free(&ring.into(), [ring.total_weight()])?;
        let ext = Subquotient::from(&module.to_module(context)?).ext(level, &canonical, context)?.to_module(context)?;
        let pieces = ext.pieces(context)?;
        let Some(highest) = pieces.lowest_degree().map(|degree| -degree) else { return Ok(None) };
        // A module of finite length ends where the numerator of its series does, less the weights.
        let series = ext.hilbert_series_with(&Options::default().context(context.clone()))?;
        let last = series.numerator().last().filter(|_| series.dimension() == Some(0));
        let first_degree = last.map(|(exponent, _)| ring.total_weight() - exponent);
        let lowest = match wanted {
            Wanted::From(_) => first_degree.max(from),
            Wanted::All | Wanted::AtLeastFrom(_) => first_degree.or(from),
        };
        let Some(lowest) = lowest else {
            return Err(Error::input(format!(
                "{what} is not finitely generated: it is not 0 in any very negative degree"
            ))
            .with_help("ask for its part from some degree on"));
        };
        Ok((lowest <= highest).then_some(Dual { pieces, lowest, highest }))
    }

    /// One generator for each basis vector v, and for each variable the relation x_k · v − (its image in the next piece).
    fn presentation(&self, context: &Context) -> Result<Matrix<F>> {
        let (ring, field) = (self.pieces.ring(), self.pieces.ring().field());
        limits::WINDOW.check(self.highest - self.lowest + 1)?;
        let (mut generators, mut firsts) = (Vec::new(), Vec::new());
        for degree in self.lowest..=self.highest {
            firsts.push(generators.len() as u32);
            generators.resize(generators.len() + self.pieces.dimension(-degree, context)?, degree);
            limits::RANK.check(generators.len() * ring.variables())?;
        }
        let generator = |degree: i64, vector: u32| firsts[(degree - self.lowest) as usize] + vector;

        let one = vec![0; ring.variables()];
        let (mut degrees, mut relations) = (Vec::new(), Vec::new());
        for degree in self.lowest..=self.highest {
            for (k, &weight) in ring.weights().iter().enumerate() {
                let above = degree + i64::from(weight);
                let action = self.pieces.multiplication(k, -above, context)?.transpose();
                let x_k: Vec<u32> = (0..ring.variables()).map(|j| u32::from(j == k)).collect();
                for v in 0..action.rows() {
                    let image = |(w, value)| Vector::term(field, generator(above, w), &one, field.neg(value));
                    let mut terms: Vec<_> = action.entries(v).map(image).collect();
                    terms.push(Vector::term(field, generator(degree, v as u32), &x_k, field.one()));
                    relations.push(Vector::sum(field, ring.variables(), &terms));
                    degrees.push(above);
                }
            }
        }
        Matrix::checked(ring, Degrees::of_hefts(generators), Degrees::of_hefts(degrees), relations)
    }
}

fn local_cohomology<F: Field>(
    module: &Subquotient<F>,
    i: usize,
    wanted: Wanted,
    what: &str,
    context: &Context,
) -> Result<Subquotient<F>> {
    match Dual::new(module, i, wanted, what, context)? {
        Some(dual) => Subquotient::cokernel(module.ring(), dual.presentation(context)?)?.prune(context),
        None => Subquotient::free(module.ring(), []),
    }
}

impl<F: Field> Subquotient<F> {
    /// The local cohomology H^i_m(M) at the ideal of the variables, with a minimal presentation.
    ///
    /// With `from`, this is its part in the degrees from that one on. Without, it fails unless H^i_m(M) has finite length.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let lines = Ring::new(Rationals, [1, 1, 2, 3])?.ideal(["x_0*x_2", "x_0*x_3", "x_1*x_2", "x_1*x_3"])?;
    /// assert_eq!(lines.comodule().local_cohomology(1, None, &Context::default())?.degrees(), [0]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn local_cohomology(&self, i: usize, from: Option<i64>, context: &Context) -> Result<Self> {
        self.local_cohomology_in(i, from.map_or(Wanted::All, Wanted::From), context)
    }

    pub(crate) fn local_cohomology_in(&self, i: usize, wanted: Wanted, context: &Context) -> Result<Self> {
        local_cohomology(self, i, wanted, "this local cohomology module", context)
    }
}

impl<F: Field> Sheaf<F> {
    /// The graded R-module ⊕_j H^i(F(j)) on the stack, with a minimal presentation.
    ///
    /// With `from`, the sum is over the twists from that one on. Without, it fails unless the sum is finitely generated.
    ///
    /// ```
    /// use wtate::{Context, QuotientRing, Rationals, Ring, Sheaf};
    /// let (plane, context) = (QuotientRing::from(&Ring::new(Rationals, [1, 1, 2])?), Context::default());
    /// let forms = Sheaf::cotangent(&plane, 1, &context)?;
    /// assert_eq!(forms.cohomology_module(1, None, &context)?.degrees(), [0]);
    /// assert_eq!(forms.cohomology_module(0, None, &context)?.degrees(), [2, 3, 3]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn cohomology_module(&self, i: usize, from: Option<i64>, context: &Context) -> Result<Subquotient<F>> {
        self.cohomology_module_in(i, from.map_or(Wanted::All, Wanted::From), context)
    }

    pub(crate) fn cohomology_module_in(&self, i: usize, wanted: Wanted, context: &Context) -> Result<Subquotient<F>> {
        let (ring, what) = (self.ring(), "the sum of this cohomology over all twists");
        let module = self.module(context)?.prune(context)?;
        if i > 0 {
            return local_cohomology(&module, i.saturating_add(1), wanted, what, context);
        }
        // 0 → M/H^0_m(M) → ⊕ H^0(F(j)) → H^1_m(M) → 0.
        let missing = Dual::new(&module, 1, wanted, what, context)?;
        let mut sections = module.modulo(&module.torsion(context)?.generators())?;
        if let Some(Dual { lowest, highest, .. }) = missing {
            // Powers J of the variables kill the wanted part of H^1_m(M), so the wanted sections lie in Hom(J, M/H^0_m(M)).
            limits::DEGREE.check(highest - lowest + 1)?;
            let span = (highest - lowest + 1) as u32;
            let power = |(k, &a): (usize, &u32)| ring.ambient().variable(k)?.pow_in(span.div_ceil(a), context);
            let powers = ring.ambient().weights().iter().enumerate().map(power).collect::<Result<_>>()?;
            sections = Ideal::new(ring, powers)?.module().hom(&sections, context)?;
        }
        match wanted {
            Wanted::From(from) => sections.prune(context)?.truncate(from, context)?.prune(context),
            Wanted::All | Wanted::AtLeastFrom(_) => sections.prune(context),
        }
    }
}

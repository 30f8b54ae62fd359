//! Kernels of maps into F/N: the one computation under syzygies, Hom, intersections, colons and annihilators.
//!
//! For φ: G → F, the graph of φ and N span a submodule of F ⊕ G whose intersection with G is the kernel. The quotient
//! by it is F/N again, so its Hilbert series is known, and F4 reduces next to nothing to zero.

use std::ops::Range;
use std::sync::Arc;

use wtate_kernels::{Field, PrimeField};

use super::{Shape, Span};
use crate::groebner::{Basis, F4};
use crate::modular::{Driver, Flat, Primes, lift_columns};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::{Context, Matrix, Result, parallel, tuning};

/// What is asked of a kernel.
#[derive(Clone, Copy)]
struct Request {
    /// Generators of higher degree may be left out.
    up_to: i64,
    /// Whether a few of the summands of the target are likely to have the same kernel as all.
    is_overdetermined: bool,
}

/// One of the spans of a direct sum.
struct Summand<'a, F: Field> {
    span: &'a Span<F>,
    shift: Degree,
    rows: Range<usize>,
}

impl<F: Field> Summand<'_, F> {
    /// The parts in this summand of the images of some columns, in the degrees of its span.
    fn images(&self, map: &Matrix<F>, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        map.select_rows(self.rows.clone()).product(columns, context)?.twisted(&self.shift)
    }
}

impl<F: Field> Span<F> {
    /// The vectors that `map` sends into this, which must include `known`.
    ///
    /// The result is `known` plus [`Self::columns`] that generate minimally modulo it, over Q only
    /// after [`Self::trimmed`]. Its series is known.
    pub fn preimage(&self, map: &Matrix<F>, known: &Self, context: &Context) -> Result<Self> {
        self.solve_for(map, known, Request { up_to: i64::MAX, is_overdetermined: false }, context)
    }

    /// Those of the generators that have at most a degree.
    pub fn preimage_up_to(&self, map: &Matrix<F>, known: &Self, up_to: i64, context: &Context) -> Result<Self> {
        self.solve_for(map, known, Request { up_to, is_overdetermined: false }, context)
    }

    /// [`Self::preimage`] for a direct sum of which a few summands mostly give the whole condition.
    pub fn common_preimage(&self, map: &Matrix<F>, known: &Self, context: &Context) -> Result<Self> {
        self.common_preimage_up_to(map, known, i64::MAX, context)
    }

    pub fn common_preimage_up_to(&self, map: &Matrix<F>, known: &Self, up_to: i64, context: &Context) -> Result<Self> {
        self.solve_for(map, known, Request { up_to, is_overdetermined: true }, context)
    }

    /// The map f ↦ (f·g) for some columns g, into copies of F/N. Its kernel is the annihilator of the columns.
    pub fn on_generators(&self, generators: &Matrix<F>) -> Result<(Matrix<F>, Self)> {
        let (ring, rows) = (self.ring(), self.target().len() as u32);
        let target = self.on_each(&generators.source_degrees().dual())?;
        let copies = (0..).zip(generators.columns());
        let copies: Vec<_> = copies.map(|(j, g)| g.map_components(ring.field(), |i| Some(j * rows + i))).collect();
        let column = Vector::sum(ring.field(), ring.variables(), &copies);
        Ok((Matrix::from_columns(ring, target.target().clone(), Degrees::zeros(1), vec![column]), target))
    }

    /// The intersection of spans in one free module, which all include `known`.
    pub fn intersection(spans: &[Self], known: &Self, context: &Context) -> Result<Self> {
        let (ring, target) = (known.ring(), known.target());
        let sum = Span::direct_sum(ring, spans.iter().map(|span| (span.clone(), Degree::ZERO)))?;
        let diagonal = |i: usize| {
            let key = |k: usize| [(k * target.len() + i) as u32].into_iter().chain(vec![0; ring.variables()]);
            let keys = (0..spans.len()).flat_map(key).collect();
            Vector::from_flat(ring.field(), ring.variables(), keys, vec![ring.field().one(); spans.len()])
        };
        let columns = (0..target.len()).map(diagonal).collect();
        sum.preimage(&Matrix::from_columns(ring, sum.target().clone(), target.clone(), columns), known, context)
    }

    fn solve_for(&self, map: &Matrix<F>, known: &Self, request: Request, context: &Context) -> Result<Self> {
        // Binomials stay binomials, so their exact arithmetic costs less than any proof.
        let is_binomial = self.has_at_most(2) && known.has_at_most(2) && map.columns().iter().all(|c| c.len() <= 1);
        if !is_binomial && let Some(kernel) = self.preimage_by_a_prime(map, known, request, context)? {
            return Ok(kernel);
        }
        match request.is_overdetermined && self.summands().len() > 1 {
            true => Ok(self.by_few_summands(map, known, request.up_to, context)?.0),
            false => self.by_graph(map, known, request.up_to, context),
        }
    }

    /// The spans of a direct sum. Any other span has none.
    fn summands(&self) -> Vec<Summand<'_, F>> {
        let (Shape::Blocks(blocks), mut end) = (&self.0.shape, 0) else { return Vec::new() };
        let summands = blocks.iter().map(|(span, shift)| {
            end += span.target().len();
            Summand { span, shift: shift.clone(), rows: end - span.target().len()..end }
        });
        summands.collect()
    }

    /// The sum of some of the summands, and the rows of a map that go there.
    fn on_summands(&self, chosen: &[usize], map: &Matrix<F>) -> Result<(Self, Matrix<F>)> {
        let all = self.summands();
        let sum = Span::direct_sum(self.ring(), chosen.iter().map(|&k| (all[k].span.clone(), all[k].shift.clone())))?;
        Ok((sum, map.select_rows(chosen.iter().flat_map(|&k| all[k].rows.clone()))))
    }

    fn by_graph(&self, map: &Matrix<F>, known: &Self, up_to: i64, context: &Context) -> Result<Self> {
        let (upper, lower) = (self.basis_up_to(up_to, context)?, known.basis_up_to(up_to, context)?);
        let (rows, graph) = (self.target().len(), map.graph());
        let both = Basis::direct_sum(self.ring(), &[(&upper, Degree::ZERO), (&lower, Degree::ZERO)], context)?;
        let numerator = upper.heft_numerator(context)?;
        let mut run = F4::extending(both.splitting(rows), &graph).driven_by(numerator.clone());
        let kernel = known.plus(map.lower_part(&run.generators(up_to, context)?));
        kernel.set_minimal();
        if up_to == i64::MAX {
            // G/kernel is the image, and the leads in F are those of the image together with N.
            let (reach, basis) = (run.reach(), run.into_basis());
            kernel.set_numerator(numerator.minus(&basis.numerator_in_first(rows, context)?));
            kernel.remember(Arc::new(basis.summand(rows..graph.target().len())), reach, false);
        }
        Ok(kernel)
    }

    /// Takes the kernel for one summand, then also for some of those that it does not map to 0, until there is none.
    /// Gives it with the numbers of the summands that were needed, ascending.
    fn by_few_summands(
        &self,
        map: &Matrix<F>,
        known: &Self,
        up_to: i64,
        context: &Context,
    ) -> Result<(Self, Vec<usize>)> {
        let (summands, mut chosen) = (self.summands(), vec![0]);
        loop {
            let (target, rows) = self.on_summands(&chosen, map)?;
            let kernel = target.by_graph(&rows, known, up_to, context)?;
            let generators = kernel.columns();
            let others: Vec<usize> = (0..summands.len()).filter(|k| chosen.binary_search(k).is_err()).collect();
            let is_met =
                |&k: &usize| summands[k].span.contains(&summands[k].images(map, generators, context)?, context);
            let verdicts = parallel::map(&others, others.len() * generators.term_count(), is_met);
            let mut missed = Vec::new();
            for (&k, is_met) in others.iter().zip(verdicts) {
                if !is_met? {
                    missed.push(k);
                }
            }
            if missed.is_empty() {
                return Ok((kernel, chosen));
            }
            let wanted = tuning::NEW_SUMMANDS_PER_OLD * chosen.len();
            chosen.extend(missed.iter().rev().step_by(missed.len().div_ceil(wanted)));
            chosen.sort_unstable();
        }
    }

    /// Whether `map` sends columns into each summand but the chosen ones. Copies of one span are asked together.
    fn meets_others(&self, chosen: &[usize], map: &Matrix<F>, columns: &Matrix<F>, context: &Context) -> Result<bool> {
        let others = self.summands().into_iter().enumerate().filter(|(k, _)| chosen.binary_search(k).is_err());
        let others: Vec<_> = others.map(|(_, summand)| summand).collect();
        for copies in others.chunk_by(|a, b| Arc::ptr_eq(&a.span.0, &b.span.0)) {
            let mut images = Matrix::zero(self.ring(), copies[0].span.target().clone(), Degrees::default());
            for copy in copies {
                images = images.beside(&copy.images(map, columns, context)?);
            }
            if !copies[0].span.contains(&images, context)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Over Q, vectors that `map` sends into this, and that reduce to multiples of some generators of the kernel modulo p.
    fn lifts(&self, map: &Matrix<F>, modular: &Span<PrimeField>, context: &Context) -> Result<Option<Matrix<F>>> {
        lift_columns(map, &self.matrix(context)?, modular.columns(), context)
    }

    /// The kernel over Q from the kernel modulo a prime.
    ///
    /// Where F/N is flat, the kernel is no larger over Q than modulo p. What lifts of its generators span is no smaller.
    fn preimage_by_a_prime(
        &self,
        map: &Matrix<F>,
        known: &Self,
        request: Request,
        context: &Context,
    ) -> Result<Option<Self>> {
        Driver::new(((map, known), Flat(self, context)), Primes::Large).run(
            |((map, known), target)| {
                if request.is_overdetermined && self.summands().len() > 1 {
                    let (kernel, chosen) = target.by_few_summands(map, known, request.up_to, context)?;
                    return Ok(Some((kernel, Some(chosen))));
                }
                Ok(Some((target.by_graph(map, known, request.up_to, context)?, None)))
            },
            |_, (modular, chosen)| {
                let Some(chosen) = chosen else {
                    return Ok(self.lifts(map, &modular, context)?.map(|lifts| known.plus_lifts(lifts, &modular)));
                };
                // The summands that determine the kernel modulo p determine the lifts. The others only have to be checked.
                let (few, rows) = self.on_summands(&chosen, map)?;
                let Some(lifts) = few.lifts(&rows, &modular, context)? else { return Ok(None) };
                Ok(self.meets_others(&chosen, map, &lifts, context)?.then(|| known.plus_lifts(lifts, &modular)))
            },
        )
    }

    /// The sum of this and the lifts of the generators of a kernel modulo p, with what is known of that kernel.
    fn plus_lifts(&self, lifts: Matrix<F>, modular: &Span<PrimeField>) -> Self {
        let field = *modular.ring().field();
        let kernel = self.plus(lifts);
        if let Some(numerator) = modular.known_numerator() {
            kernel.set_numerator(numerator.clone());
        }
        // The lifts reduce to multiples of the generators, so the basis modulo p serves their span too.
        if let Some(reduction) = kernel.modulo(field) {
            reduction.inherit(modular);
        }
        kernel
    }
}

//! Kernels of maps into F/N: the one computation under syzygies, Hom, intersections, colons and annihilators.
//!
//! For φ: G → F, the graph of φ and N span a submodule of F ⊕ G whose intersection with G is the kernel. The quotient
//! by it is F/N again, so its Hilbert series is known, and F4 reduces next to nothing to zero.

use wtate_kernels::{Field, PrimeField};

use super::{Shape, Span, lift_columns};
use crate::groebner::{Basis, F4};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::resolution::{as_rational, from_rational, large_primes, reduce};
use crate::{Context, Matrix, Module, Result, parallel};

/// What is asked of a kernel.
#[derive(Clone, Copy)]
struct Request {
    /// Generators of higher degree may be left out.
    up_to: i64,
    /// Whether a few of the summands of the target are likely to have the same kernel as all.
    is_overdetermined: bool,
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

    /// The same as [`Self::preimage`], for a direct sum of which a few summands mostly give the whole condition.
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

    /// The columns that were added last, as the relations of a module.
    pub fn columns(&self) -> &Module<F> {
        match &self.0.shape {
            Shape::Columns(own, _) => own,
            Shape::Blocks(_) => unreachable!("a direct sum is never the result of adding columns"),
        }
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
        if as_rational(map).is_some() && !is_binomial {
            for field in large_primes() {
                if let Some(kernel) = self.lifted_from(field, map, known, request, context)? {
                    return Ok(kernel);
                }
            }
        }
        match &self.0.shape {
            Shape::Blocks(blocks) if request.is_overdetermined => {
                self.by_few_blocks(blocks, map, known, request.up_to, context)
            }
            _ => self.by_graph(map, known, request.up_to, context),
        }
    }

    fn by_graph(&self, map: &Matrix<F>, known: &Self, up_to: i64, context: &Context) -> Result<Self> {
        let (upper, lower) = (self.basis_up_to(up_to, context)?, known.basis_up_to(up_to, context)?);
        let (rows, graph) = (self.target().len(), map.graph());
        let both = Basis::direct_sum(self.ring(), &[(&upper, Degree::ZERO), (&lower, Degree::ZERO)], context)?;
        let numerator = upper.heft_numerator(context)?;
        let mut run = F4::extending(both.splitting(rows), &graph).driven_by(numerator.clone());
        let kernel = known.plus(&Module::cokernel(map.lower_part(&run.generators(up_to, context)?)));
        kernel.set_minimal();
        if up_to == i64::MAX {
            // G/kernel is the image, and the leads in F are those of the image together with N.
            let (reach, basis) = (run.reach(), run.into_basis());
            kernel.set_numerator(numerator.minus(&basis.numerator_in_first(rows, context)?));
            kernel.remember(basis.summand(rows..graph.target().len()), reach);
        }
        Ok(kernel)
    }

    /// Takes the kernel for one summand, then also for some of those that it does not map to 0, until there is none.
    fn by_few_blocks(
        &self,
        blocks: &[(Self, Degree)],
        map: &Matrix<F>,
        known: &Self,
        up_to: i64,
        context: &Context,
    ) -> Result<Self> {
        let owners: Vec<usize> = (0..blocks.len()).flat_map(|k| vec![k; blocks[k].0.target().len()]).collect();
        let mut chosen = vec![0];
        loop {
            let target = Span::direct_sum(self.ring(), chosen.iter().map(|&k| blocks[k].clone()))?;
            let rows = (0..owners.len()).filter(|&i| chosen.binary_search(&owners[i]).is_ok());
            let kernel = target.by_graph(&map.select_rows(rows), known, up_to, context)?;
            if chosen.len() == blocks.len() {
                return Ok(kernel);
            }
            let generators = kernel.columns().presentation();
            let is_met = |&k: &usize| {
                let rows = owners.partition_point(|&owner| owner < k)..owners.partition_point(|&owner| owner <= k);
                let (span, shift) = &blocks[k];
                span.contains(&map.select_rows(rows).product(generators, context)?.twisted(shift)?, context)
            };
            let (others, mut missed): (Vec<usize>, _) =
                ((0..blocks.len()).filter(|k| chosen.binary_search(k).is_err()).collect(), Vec::new());
            for (&k, is_met) in
                others.iter().zip(parallel::map(&others, others.len() * generators.term_count(), is_met))
            {
                if !is_met? {
                    missed.push(k);
                }
            }
            if missed.is_empty() {
                return Ok(kernel);
            }
            chosen.extend(missed.iter().rev().step_by(missed.len().div_ceil(3 * chosen.len())));
            chosen.sort_unstable();
        }
    }

    /// The kernel over Q from the kernel modulo a prime. `None` if the prime is unlucky.
    ///
    /// Where F/N is flat, the kernel is no larger over Q than modulo p. What lifts of its generators span is no smaller.
    fn lifted_from(
        &self,
        field: PrimeField,
        map: &Matrix<F>,
        known: &Self,
        request: Request,
        context: &Context,
    ) -> Result<Option<Self>> {
        let Some(exact) = as_rational(map) else { return Ok(None) };
        let (Some(reduced), Some(inside)) = (reduce(exact, field), known.modulo(field)) else { return Ok(None) };
        let Some(target) = self.flat_modulo(field, context)? else { return Ok(None) };
        let modular = target.solve_for(&reduced, &inside, request, context)?;
        let relations = self.matrix(context)?;
        let Some(relations) = as_rational(&relations) else { return Ok(None) };
        let Some(columns) = lift_columns(exact, relations, modular.columns().presentation(), context)? else {
            return Ok(None);
        };
        let kernel = known.plus(&Module::cokernel(from_rational(columns)));
        if let Some(numerator) = modular.known_numerator() {
            kernel.set_numerator(numerator.clone());
        }
        // The lifts reduce to multiples of the generators, so the basis modulo p serves their span too.
        if let (Some(reduction), Some((basis, reach))) = (kernel.modulo(field), super::locked(&modular.0.basis).take())
        {
            *super::locked(&reduction.0.basis) = Some((basis, reach));
            modular.known_numerator().into_iter().for_each(|numerator| reduction.set_numerator(numerator.clone()));
        }
        Ok(Some(kernel))
    }
}

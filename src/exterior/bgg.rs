//! The functor R: R(M) = ⊕_d M_d ⊗ ω_E(−d; 0), with ∂(m ⊗ f) = Σ_k x_k m ⊗ e_k f.

use std::collections::BTreeMap;
use std::sync::Arc;

use wtate_kernels::{BlockMatrix, Field};

use super::strands::{Layout, Strands, Term};
use super::subquotient::{Part, present};
use super::{Algebra, Bidegree, DifferentialModule, FreeComplex, Generators, Images, Matrix, Monomial};
use crate::polynomial::{Degree, Degrees};
use crate::sort::gathered;
use crate::{Context, Error, Module, Options, Pieces, Result, limits};

/// The rank in each bidegree of a free module, and its differential.
type Summands<F> = (Vec<(Bidegree, usize)>, Images<F>);

/// R(M_{≥ from}). Each block of its differential is one of the multiplication maps of M.
pub(crate) struct Truncation<'a, F: Field> {
    pub algebra: &'a Algebra<F>,
    pub pieces: &'a Pieces<F>,
    pub from: i64,
}

impl<F: Field> Truncation<'_, F> {
    /// The j and i for which the piece `at` is ⊕_{|I| = i} M_(j + a_I) ⊗ e_I.
    fn twist_and_factors(&self, at: Bidegree) -> (i64, i64) {
        let offset = at - self.algebra.omega(0, 0);
        (offset.degree, offset.homological.saturating_neg())
    }

    /// ∂ of M_degree ⊗ `summand`, without the terms in the M_d with d > `highest`.
    fn image(&self, degree: i64, summand: &Monomial, highest: i64, context: &Context) -> Result<Vec<Term<F>>> {
        let (weights, mut terms) = (self.algebra.ring().weights(), Vec::new());
        for k in (0..weights.len()).filter(|&k| degree + i64::from(weights[k]) <= highest) {
            if let Some((sign, summand)) = Monomial::variable(k).times(summand) {
                let matrix = self.pieces.multiplication(k, degree, context)?;
                if matrix.nonzeros() > 0 {
                    terms.push(Term { summand, sign, matrix });
                }
            }
        }
        Ok(terms)
    }

    /// The ranks and the differential of the subquotient on the M_d with d in `lowest..=highest`.
    pub fn summands_in(&self, lowest: i64, highest: i64, context: &Context) -> Result<Summands<F>> {
        check_degrees(lowest, highest)?;
        let (mut ranks, mut images, mut total) = (Vec::new(), Images::new(), 0);
        for degree in lowest.max(self.from)..=highest {
            context.check()?;
            let (at, rank) = (self.algebra.omega(-degree, 0), self.pieces.dimension(degree, context)?);
            total += rank;
            limits::RANK.check(total)?;
            if rank > 0 {
                ranks.push((at, rank));
                images.insert(at, self.image(degree, &Monomial::default(), highest, context)?);
            }
        }
        Ok((ranks, images))
    }
}

impl<F: Field> Strands<F> for Truncation<'_, F> {
    fn algebra(&self) -> &Algebra<F> {
        self.algebra
    }

    fn summands(&self, at: Bidegree, context: &Context) -> Result<Layout> {
        let (twist, factors) = self.twist_and_factors(at);
        let mut summands = Vec::new();
        if at.degree < self.from {
            // Even the socle of M_from ⊗ ω_E(−from; 0) lies in a higher degree.
            return Ok(summands);
        }
        for (&weight, monomials) in self.algebra.monomials(factors, context)?.range(self.from.saturating_sub(twist)..) {
            let dimension = self.pieces.dimension(twist.saturating_add(weight), context)?;
            if dimension > 0 {
                summands.extend(monomials.iter().map(|monomial| (monomial.clone(), dimension)));
            }
        }
        summands.sort_unstable();
        Ok(summands)
    }

    fn degrees(&self, at: Bidegree, context: &Context) -> Result<Option<Degrees>> {
        if self.algebra.ring().grading().rank() == 1 {
            return Ok(None);
        }
        let mut degrees = Degrees::default();
        for (monomial, _) in self.summands(at, context)? {
            let heft = self.twist_and_factors(at - self.algebra.bidegree(&monomial)).0;
            let shift = self.algebra.top() - self.algebra.degree(&monomial);
            degrees.extend(self.pieces.degrees(heft, context)?.each().map(|degree| degree + &shift));
        }
        Ok(Some(degrees))
    }

    fn boundary(&self, at: Bidegree, summand: &Monomial, context: &Context) -> Result<Vec<Term<F>>> {
        self.image(self.twist_and_factors(at - self.algebra.bidegree(summand)).0, summand, i64::MAX, context)
    }
}

/// The differential module R(M) or R(M_{≥r}). It usually has infinite rank, so it is computed on demand.
///
/// With several gradings, an integer degree is a heft.
///
/// ```
/// use wtate::exterior::Bidegree;
/// use wtate::{Context, Rationals, Ring};
/// let context = Context::default();
/// let bgg = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?.bgg(&context)?;
/// assert_eq!(bgg.up_to(3, &context)?.generators().len(), 1 + 2 + 4 + 6);
/// // The homology in bidegree (d; h) is Tor_h(M, k)_d.
/// assert_eq!(bgg.homology_dimension(Bidegree::new(4, 1), &context)?, 1);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Bgg<F: Field> {
    algebra: Algebra<F>,
    module: Module<F>,
    pieces: Arc<Pieces<F>>,
    /// M_{≥ from} is the module in question, and `from` is at least the lowest degree of M.
    from: i64,
}

impl<F: Field> Module<F> {
    /// R(M), the image of the module under the BGG functor.
    pub fn bgg(&self, context: &Context) -> Result<Bgg<F>> {
        let pieces = Arc::new(self.pieces(context)?);
        let from = pieces.lowest_degree().unwrap_or(0);
        Ok(Bgg { algebra: Algebra::new(self.ring()), module: self.clone(), pieces, from })
    }
}

impl<F: Field> Module<F> {
    /// The strongly linear strand of the minimal free resolution of a module that is generated in one degree a.
    ///
    /// It is L of the kernel of ∂ on M_a ⊗ ω_E(−a; 0), by a theorem of Brown and Erman.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let module = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0", "x_2 - x_1^2"])?;
    /// let strand = module.strongly_linear_strand(&Context::default())?;
    /// assert_eq!([strand.degrees(0), strand.degrees(1), strand.degrees(2)], [&[0][..], &[1], &[]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn strongly_linear_strand(&self, context: &Context) -> Result<FreeComplex<F>> {
        let (grading, generators) = (self.ring().grading(), self.presentation().target_degrees());
        let first = generators.each().next().unwrap_or_default();
        if generators.each().any(|degree| degree != first) {
            return Err(Error::input("a strongly linear strand needs a module that is generated in a single degree"));
        }
        // Each block of ∂ on M_a goes to one of the degrees a + deg x_k.
        let bgg = self.bgg(context)?;
        let heaviest = i64::from(grading.weights().iter().copied().max().unwrap_or(0));
        let whole = bgg.up_to(first.heft + heaviest, context)?;
        let (algebra, differential) = (whole.algebra(), whole.differential());
        let rank = bgg.pieces.dimension(first.heft, context)?;
        let source = Arc::new(differential.source.select(&Vec::from_iter(0..rank))?);
        let entries = differential.entries().take_while(|&(_, j, _)| j < rank);
        // With the bidegree of a map, the kernel lies where the source does.
        let raised = differential.target.bidegrees.iter().map(|at| at.above());
        let target = Generators { multidegrees: differential.target.multidegrees.clone(), ..Generators::new(raised)? };
        let on_first = Matrix::between(algebra, Arc::new(target), source, Bidegree::default(), entries)?;
        DifferentialModule::cokernel(on_first.kernel(context)?.kernel(context)?).adjoint(context)
    }
}

impl<F: Field> Bgg<F> {
    fn strands(&self) -> Truncation<'_, F> {
        Truncation { algebra: &self.algebra, pieces: &self.pieces, from: self.from }
    }

    /// The algebra that acts.
    pub fn algebra(&self) -> &Algebra<F> {
        &self.algebra
    }

    /// The submodule R(M_{≥r}).
    #[must_use]
    pub fn truncated(&self, r: i64) -> Self {
        Bgg { from: self.from.max(r), ..self.clone() }
    }

    /// The dimension in one bidegree.
    pub fn dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        self.strands().dimension(at, context)
    }

    /// ∂ in one bidegree, on row vectors. Each block is a multiplication map of M, shared and not copied.
    ///
    /// The summand with the key e_I is M_d ⊗ e_I for the d that fits, in the basis of [`Pieces::basis`].
    pub fn differential_at(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        self.strands().blocks(at, context)
    }

    /// The dimension of the homology in bidegree (d; h), which is that of Tor_h(M, k)_d.
    pub fn homology_dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        self.strands().homology_dimension(at, context)
    }

    /// The free quotient on the summands M_d ⊗ ω_E(−d; 0) with d ≤ `degree`, in ascending order.
    pub fn up_to(&self, degree: i64, context: &Context) -> Result<DifferentialModule<F>> {
        let (ranks, images) = self.strands().summands_in(self.from, degree, context)?;
        let (mut degrees, top) = (Degrees::default(), self.algebra.top());
        for (at, _) in ranks.iter().filter(|_| self.algebra.ring().grading().rank() > 1) {
            degrees.extend(self.pieces.degrees(at.degree - top.heft, context)?.shifted(&top).each());
        }
        let generators = Generators::with_ranks(ranks)?.graded(&self.algebra, Some(degrees));
        Ok(DifferentialModule::from_images(&self.algebra, generators, images))
    }

    /// The free subquotient on the summands M_d ⊗ ω_E(−d; 0) for some d in Z^r, in their order.
    ///
    /// Fails unless ∂² = 0 there, as it is if the list holds each degree that lies between two of its own.
    pub fn on(&self, multidegrees: &[Vec<i64>], context: &Context) -> Result<DifferentialModule<F>> {
        let wanted = self.algebra.ring().grading().free(multidegrees)?;
        let (lowest, highest) = (wanted.iter().copied().min().unwrap_or(0), wanted.iter().copied().max().unwrap_or(-1));
        let whole = self.truncated(lowest).up_to(highest, context)?;
        let (all, mut members) = (&whole.differential().source, BTreeMap::<Degree, Vec<usize>>::new());
        for (k, degree) in all.degrees(&self.algebra).unwrap_or_default().each().enumerate() {
            members.entry(degree - self.algebra.top()).or_default().push(k);
        }
        let kept: Vec<usize> = wanted.each().filter_map(|degree| members.remove(&degree)).flatten().collect();
        let places: BTreeMap<usize, usize> = gathered(kept.iter().copied().zip(0..));
        let entries = whole
            .differential()
            .entries()
            .filter_map(|(i, j, entry)| Some((*places.get(&i)?, *places.get(&j)?, entry)));
        let generators = Arc::new(all.select(&kept)?);
        DifferentialModule::new(
            Matrix::between(&self.algebra, generators.clone(), generators, Bidegree::DIFFERENTIAL, entries)?,
            context,
        )
    }

    /// A finite differential submodule whose inclusion is a quasi-isomorphism: the part in the degrees
    /// below ρ + a, for a ρ ≥ r from which on M is regular and free of H^0_m.
    ///
    /// E and ∂ do not raise the degree, and the strands from degree ρ + a on are exact. This replaces the
    /// paper's N + im(∂|N), which can have too much homology.
    pub fn finite_piece(&self, context: &Context) -> Result<DifferentialModule<F>> {
        let regular = self.module.betti_with(&Options::default().context(context.clone()))?.truncation_degree();
        let end = self.algebra.omega(regular.unwrap_or(self.from).max(self.from).saturating_neg(), 0).degree;
        check_degrees(self.from, end)?;
        let mut support = self.algebra.span((self.from..end).map(|d| self.algebra.omega(-d, 0)), context)?;
        support.retain(|at| at.degree < end);
        present(&self.strands(), Part::Everything, &support, context)
    }
}

fn check_degrees(lowest: i64, highest: i64) -> Result<()> {
    limits::TWIST.check(lowest.unsigned_abs().max(highest.unsigned_abs()))?;
    limits::WINDOW.check((highest - lowest + 1).max(0))
}

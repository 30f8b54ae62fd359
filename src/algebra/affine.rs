//! Ideals that are not homogeneous, through their projective closures.
//!
//! The closure of I is the ideal of the homogenisations of all its elements, in a ring with one more variable h of
//! weight 1. It is the saturation by h of the homogenised generators. Setting h = 1 gives I back, commutes with
//! intersections, colons and elimination, and takes a Gröbner basis to a Gröbner basis if the order ignores h.

use std::sync::{Arc, OnceLock};

use super::standard_basis::without_denominators;
use crate::groebner::Basis;
use crate::memo::cached;
use crate::polynomial::{Key, monomial};
use crate::sort::Arrange;
use crate::{Context, Field, Ideal, Matrix, Polynomial, QuotientRing, Result, Ring, RingMap};

type Exponents = Vec<u32>;

/// Any ideal of a graded ring.
#[derive(Clone)]
pub(crate) struct AffineIdeal<F: Field> {
    ring: QuotientRing<F>,
    generators: Vec<Polynomial<F>>,
    /// That of the preimage in the polynomial ring.
    closure: OnceLock<Ideal<F>>,
}

impl<F: Field> Polynomial<F> {
    /// The polynomial in another ring with the same first variables. Those that the other ring lacks become 1.
    fn moved_to(&self, ring: &Ring<F>) -> Self {
        let shared = 1 + ring.variables().min(self.ring().variables());
        let moved = self.vector().map_keys(ring.field(), ring.variables(), |old, new| {
            new[..shared].copy_from_slice(&old[..shared]);
            true
        });
        Polynomial::new(ring, moved)
    }

    /// Each term times the power of x_k that brings it to a degree, if there always is one.
    pub(crate) fn filled_to(&self, degree: i64, k: usize) -> Result<Option<Self>> {
        let (weights, mut terms) = (self.ring().weights(), Vec::new());
        for (exponents, coefficient) in self.terms() {
            let (gap, mut filled) = (degree - monomial::degree(weights, exponents), exponents.to_vec());
            let Some(power) = u32::try_from(gap).ok().filter(|gap| gap % weights[k] == 0) else { return Ok(None) };
            filled[k] = filled[k].saturating_add(power / weights[k]);
            terms.push((filled, coefficient.clone()));
        }
        self.ring().from_terms(terms).map(Some)
    }

    /// The homogenisation in the ring with h, times a power of h.
    fn closed(&self, projective: &Ring<F>, power: i64) -> Result<Self> {
        let filled = self.moved_to(projective).filled_to(self.top_degree() + power, projective.variables() - 1)?;
        filled.ok_or_else(|| crate::Error::limit("the degree of a homogenisation is past the limit"))
    }
}

impl<F: Field> AffineIdeal<F> {
    pub fn new(ring: &QuotientRing<F>, generators: Vec<Polynomial<F>>) -> Self {
        AffineIdeal { ring: ring.clone(), generators, closure: OnceLock::new() }
    }

    pub fn generators(&self) -> &[Polynomial<F>] {
        &self.generators
    }

    fn closure(&self, context: &Context) -> Result<&Ideal<F>> {
        cached(&self.closure, || {
            let ambient = self.ring.ambient();
            let projective = Ring::new(ambient.field().clone(), ambient.weights().iter().copied().chain([1]))?;
            let all = self.generators.iter().cloned().chain(self.ring.ideal().polynomials()).filter(|f| !f.is_zero());
            let ring = QuotientRing::from(&projective);
            let infinity = Ideal::new(&ring, vec![projective.variable(ambient.variables())?])?;
            Ideal::new(&ring, all.map(|f| f.closed(&projective, 0)).collect::<Result<_>>()?)?
                .saturate_by(&infinity, context)
        })
    }

    /// The ideal that a homogeneous one gives for h = 1, with its Gröbner basis for generators.
    fn opened(&self, closed: &Ideal<F>, context: &Context) -> Result<Self> {
        let generators = closed.polynomials().iter().map(|f| f.moved_to(self.ring.ambient())).collect();
        let ideal = AffineIdeal::new(&self.ring, generators);
        Ok(AffineIdeal { generators: ideal.groebner_basis(context)?, ..ideal })
    }

    /// A Gröbner basis of the closure, and the minimal lead monomials of the ideal.
    fn leads(&self, context: &Context) -> Result<(Arc<Basis<F>>, Vec<Exponents>)> {
        let (span, ambient) = (self.closure(context)?.span()?, self.ring.ambient());
        let basis = match ambient.chosen_order() {
            Some(order) => span.basis_in(order, i64::MAX, context)?,
            None => span.basis(context)?,
        };
        let all: Vec<&[u32]> = basis.leads().keys().map(|key| &key.exponents()[..ambient.variables()]).collect();
        let leads = monomial::minimal(&all).into_iter().map(|k| all[k].to_vec()).collect();
        Ok((basis, leads))
    }

    /// The ideal of the lead monomials, in the polynomial ring.
    pub fn initial_ideal(&self, context: &Context) -> Result<Ideal<F>> {
        Ideal::of_monomials(&self.ring.ambient().into(), &self.leads(context)?.1)
    }

    /// The normal form of each polynomial.
    pub fn reduce(&self, all: &[Polynomial<F>], context: &Context) -> Result<Vec<Polynomial<F>>> {
        let (basis, leads) = self.leads(context)?;
        let is_reducible =
            |f: &Polynomial<F>| f.terms().any(|term| leads.iter().any(|lead| monomial::divides(lead, term.0)));
        // Unless the order compares degrees first, a reduction may raise the degree. Powers of h make room for that.
        let (mut forms, mut room) = (all.to_vec(), 0);
        while forms.iter().any(is_reducible) {
            let closed = forms.iter().map(|f| f.closed(basis.ring(), room)).collect::<Result<_>>()?;
            let reduced = basis.normal_form(&Matrix::row(basis.ring(), closed)?, context)?.to_rows().concat();
            forms = reduced.iter().map(|f| f.moved_to(self.ring.ambient())).collect();
            room = 2 * room + 1;
        }
        Ok(forms)
    }

    /// The reduced Gröbner basis by ascending lead term, without what only the relations of the ring call for.
    pub fn groebner_basis(&self, context: &Context) -> Result<Vec<Polynomial<F>>> {
        let (ambient, mut leads, mut monomials) = (self.ring.ambient(), self.leads(context)?.1, Vec::new());
        let order = ambient.monomial_order();
        leads.arrange_by_key(|lead| order.key(lead));
        for lead in leads {
            let lead = ambient.monomial(&lead)?;
            monomials.extend((self.ring.reduce(&lead, context)? == lead).then_some(lead));
        }
        let element = |(lead, form): (&Polynomial<F>, Polynomial<F>)| {
            Ok(Polynomial::new(ambient, without_denominators(ambient.field(), lead.sub(&form)?.vector())))
        };
        monomials.iter().zip(self.reduce(&monomials, context)?).map(element).collect()
    }

    pub fn contains(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(self.reduce(&other.generators, context)?.iter().all(Polynomial::is_zero))
    }

    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.opened(&self.closure(context)?.intersect(other.closure(context)?, context)?, context)
    }

    pub fn colon(&self, other: &Self, context: &Context) -> Result<Self> {
        self.opened(&self.closure(context)?.colon(other.closure(context)?, context)?, context)
    }

    pub fn saturate_by(&self, other: &Self, context: &Context) -> Result<Self> {
        self.opened(&self.closure(context)?.saturate_by(other.closure(context)?, context)?, context)
    }

    pub fn eliminate(&self, variables: &[usize], context: &Context) -> Result<Self> {
        self.opened(&self.closure(context)?.eliminate(variables, context)?, context)
    }
}

impl<F: Field> RingMap<F> {
    /// The kernel of a map that need not respect any grading, by elimination from its graph.
    pub(crate) fn affine_kernel(&self, context: &Context) -> Result<AffineIdeal<F>> {
        self.require_well_defined(context)?;
        let (source, target) = (self.source().ambient(), self.target().ambient());
        let both = Ring::new(source.field().clone(), source.weights().iter().chain(target.weights()).copied())?;
        let later: Vec<usize> = (source.variables()..both.variables()).collect();
        let variables = later.iter().map(|&k| both.variable(k)).collect::<Result<_>>()?;
        let inclusion = RingMap::new(&(&both).into(), self.target(), variables)?;
        let mut graph = Vec::new();
        for (k, image) in self.images().iter().enumerate() {
            graph.push(both.variable(k)?.sub(&inclusion.apply(image, context)?)?);
        }
        for relation in self.target().ideal().polynomials() {
            graph.push(inclusion.apply(&relation, context)?);
        }
        let found = AffineIdeal::new(&(&both).into(), graph).eliminate(&later, context)?;
        let kernel = AffineIdeal::new(self.source(), found.generators.iter().map(|f| f.moved_to(source)).collect());
        Ok(AffineIdeal { generators: kernel.groebner_basis(context)?, ..kernel })
    }
}

//! Maps of rings, and substitution.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::module::QuotientRing;
use crate::polynomial::Vector;
use crate::{Context, Error, Field, Matrix, Polynomial, Result, Ring, limits, parallel};

/// A map of rings over one field, given by the image of each variable.
///
/// ```
/// use wtate::{Context, Rationals, Ring, RingMap};
/// let (line, plane) = (Ring::new(Rationals, [1, 1])?, Ring::new(Rationals, [1, 1, 2])?);
/// let images = vec![line.parse("x_0")?, line.parse("x_1")?, line.parse("x_0*x_1")?];
/// let conic = RingMap::new(&(&line).into(), &(&plane).into(), images)?.kernel(&Context::default())?;
/// assert_eq!(conic.generators().source(), [2]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RingMap<F: Field> {
    target: QuotientRing<F>,
    source: QuotientRing<F>,
    images: Vec<Polynomial<F>>,
}

impl<F: Field> RingMap<F> {
    /// The map from `source` to `target`. As in Macaulay2, the relations of the source are not checked
    /// until its [kernel](Self::kernel) is asked for.
    pub fn new(target: &QuotientRing<F>, source: &QuotientRing<F>, images: Vec<Polynomial<F>>) -> Result<Self> {
        let variables = source.ambient().variables();
        if images.len() != variables {
            return Err(Error::input(format!("there are {} images for {variables} variables", images.len())));
        }
        if target.ambient().field() != source.ambient().field() {
            return Err(Error::input("the two rings have different fields"));
        }
        images.iter().try_for_each(|image| target.ambient().require(image.ring()))?;
        Ok(RingMap { target: target.clone(), source: source.clone(), images })
    }

    /// The ring that it maps to.
    pub fn target(&self) -> &QuotientRing<F> {
        &self.target
    }

    /// The ring that it maps from.
    pub fn source(&self) -> &QuotientRing<F> {
        &self.source
    }

    /// The image of each variable.
    pub fn images(&self) -> &[Polynomial<F>] {
        &self.images
    }

    /// The image of a polynomial.
    pub fn apply(&self, polynomial: &Polynomial<F>, context: &Context) -> Result<Polynomial<F>> {
        self.source.ambient().require(polynomial.ring())?;
        let terms: Vec<_> = polynomial.terms().collect();
        if self.images.iter().all(|image| image.terms().len() <= 1) {
            return self.term_by_term(&terms, context);
        }
        self.by_horner(&terms, self.images.len(), context)
    }

    /// Refuses unless the relations of the source go to 0.
    pub(super) fn require_well_defined(&self, context: &Context) -> Result<()> {
        for (_, _, relation) in self.source.relations().entries() {
            if !self.target.reduce(&self.apply(&relation, context)?, context)?.is_zero() {
                return Err(Error::input("the map is not well defined: a relation of its source does not go to 0"));
            }
        }
        Ok(())
    }

    /// The equations f_i(x) − y_i of the graph, in a ring with the variables x of the target and then the y.
    pub(super) fn graph_in(&self, both: &Ring<F>) -> Result<Matrix<F>> {
        let equation = |(k, f): (usize, &Polynomial<F>)| {
            Polynomial::new(both, f.vector().widened(both.field(), both.variables())).sub(&both.variable(k)?)
        };
        Matrix::row(both, (self.target.ambient().variables()..).zip(&self.images).map(equation).collect::<Result<_>>()?)
    }

    /// The image of a matrix, for a map that keeps all degrees.
    pub(crate) fn apply_to_matrix(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        let entries: Vec<_> = matrix.entries().collect();
        let image = |(i, j, entry): &(usize, usize, Polynomial<F>)| Ok((*i, *j, self.apply(entry, context)?));
        let images: Vec<_> =
            parallel::map(&entries, 16 * matrix.term_count(), image).into_iter().collect::<Result<_>>()?;
        Matrix::homogeneous(
            self.target.ambient(),
            matrix.target_degrees().clone(),
            matrix.source_degrees().clone(),
            images,
        )
    }

    /// For a map that sends each variable to a term, or to 0.
    fn term_by_term(&self, terms: &[Term<F>], context: &Context) -> Result<Polynomial<F>> {
        let (ring, mut powers, mut images) = (self.target.ambient(), FxHashMap::default(), Vec::new());
        'terms: for &(exponents, coefficient) in terms {
            context.check()?;
            let (mut image, mut value) = (vec![0u32; ring.variables()], coefficient.clone());
            for (k, &exponent) in exponents.iter().enumerate().filter(|factor| *factor.1 > 0) {
                let power = match powers.entry((k, exponent)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => new.insert(self.images[k].pow_in(exponent, context)?),
                };
                let Some((factor, scalar)) = power.terms().next() else { continue 'terms };
                image.iter_mut().zip(factor).for_each(|(e, f)| *e = e.saturating_add(*f));
                value = ring.field().mul(&value, scalar);
            }
            images.push((image, value));
        }
        ring.from_terms(images)
    }

    /// Horner's rule in each of the first `variables` variables, for sorted terms that agree in all others.
    fn by_horner(&self, terms: &[Term<F>], variables: usize, context: &Context) -> Result<Polynomial<F>> {
        let ring = self.target.ambient();
        let last_of = |terms: &[Term<F>], end: usize| terms.last()?.0[..end].iter().rposition(|&e| e > 0);
        // The terms without x_k are left to the next round of this loop, so the depth is at most the degree.
        let (mut terms, mut k, mut parts) = (terms, last_of(terms, variables), Vec::new());
        while let Some(last) = k {
            let (without, with) = terms.split_at(terms.partition_point(|term| term.0[last] == 0));
            let mut runs = with.chunk_by(|a, b| a.0[last] == b.0[last]).rev().peekable();
            let mut sum = ring.zero();
            while let Some(run) = runs.next() {
                let gap = run[0].0[last] - runs.peek().map_or(0, |lower| lower[0].0[last]);
                sum = sum.add(&self.by_horner(run, last, context)?)?;
                sum = match gap {
                    1 => self.images[last].mul_in(&sum, context)?,
                    _ => self.images[last].pow_in(gap, context)?.mul_in(&sum, context)?,
                };
            }
            parts.push(sum.into_vector());
            terms = without;
            k = last_of(terms, last);
        }
        parts.extend(terms.first().map(|term| ring.constant(term.1.clone()).into_vector()));
        let sum = Vector::sum(ring.field(), ring.variables(), &parts);
        limits::TERMS.check(sum.len())?;
        Ok(Polynomial::new(ring, sum))
    }
}

/// The exponents and the coefficient of a term.
type Term<'a, F> = (&'a [u32], &'a <F as Field>::Element);

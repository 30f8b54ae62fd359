//! Maps of rings: substitution, and the ideal of the image.

use rustc_hash::FxHashMap;

use super::{Ideal, QuotientRing};
use crate::polynomial::{Sum, Vector};
use crate::{Context, Error, Field, Matrix, Polynomial, Result, Ring, limits};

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
        let ring = self.target.ambient();
        let (mut sum, mut powers) = (Sum::new(ring.field(), ring.variables()), FxHashMap::default());
        let one = vec![0; ring.variables()];
        for (exponents, coefficient) in polynomial.terms() {
            let mut product = ring.constant(ring.field().one());
            for (k, &exponent) in exponents.iter().enumerate().filter(|factor| *factor.1 > 0) {
                let power = match powers.entry((k, exponent)) {
                    std::collections::hash_map::Entry::Occupied(known) => known.into_mut(),
                    std::collections::hash_map::Entry::Vacant(new) => {
                        new.insert(self.images[k].pow_in(exponent, context)?)
                    }
                };
                product = product.mul_in(power, context)?;
            }
            sum.add_multiple(coefficient, &one, product.vector());
            limits::TERMS.check(sum.len())?;
        }
        Ok(Polynomial::new(ring, sum.finish()))
    }

    /// The kernel. The images must be homogeneous and not constant, and the kernel homogeneous, as it is
    /// if their degrees are proportional to the weights of the source.
    pub fn kernel(&self, context: &Context) -> Result<Ideal<F>> {
        for (_, _, relation) in self.source.relations().entries() {
            if !self.target.reduce(&self.apply(&relation, context)?, context)?.is_zero() {
                return Err(Error::input("the map is not well defined: a relation of its source does not go to 0"));
            }
        }
        let (from, to) = (self.source.ambient(), self.target.ambient());
        let (field, eliminated) = (from.field(), to.variables());
        // The graph y_i − f_i is homogeneous once y_i has the degree of f_i.
        let mut weights = to.weights().to_vec();
        for image in &self.images {
            let degree = image.degree()?.unwrap_or(1);
            limits::WEIGHT.check(degree)?;
            weights.push(degree as u32);
        }
        if weights.contains(&0) {
            return Err(Error::input("the map is not graded: it sends a variable to a constant")
                .with_help("make the images homogeneous of positive degree, with one more variable"));
        }
        let both = Ring::new(field.clone(), weights)?;
        let widened = |vector: &Vector<F>| {
            let copy = |old: &[u32], new: &mut [u32]| {
                new[..old.len()].copy_from_slice(old);
                true
            };
            Polynomial::new(&both, vector.map_keys(field, both.variables(), copy))
        };
        let graph =
            self.images.iter().enumerate().map(|(k, f)| both.variable(eliminated + k)?.sub(&widened(f.vector())));
        let equations = graph.chain(self.target.relations().columns().iter().map(|relation| Ok(widened(relation))));
        let kernel = Matrix::row(&both, equations.collect::<Result<_>>()?)?.eliminate(eliminated, context)?;
        let kernel = kernel.on_variables(&(eliminated..both.variables()).collect::<Vec<_>>());
        let generators = kernel.columns().iter().map(|column| Polynomial::new(from, column.clone())).collect();
        let help = "the degrees of the images must be proportional to the weights of the source";
        Ideal::new(&self.source, generators).map_err(|error| error.with_help(help))?.trim(context)
    }
}

impl<F: Field> Ideal<F> {
    /// The ideal of the curve (1 : t^a_1 : … : t^a_n) in the first n + 1 variables.
    pub fn monomial_curve(ring: &QuotientRing<F>, exponents: &[u32], context: &Context) -> Result<Self> {
        let (ambient, top) = (ring.ambient(), exponents.iter().copied().max().unwrap_or(0));
        if exponents.len() >= ambient.variables() {
            return Err(Error::input(format!("a curve with {} exponents needs one variable more", exponents.len())));
        }
        let line = Ring::new(ambient.field().clone(), [1, 1])?;
        let images = [0].iter().chain(exponents).map(|&a| line.from_terms([([top - a, a], line.field().one())]));
        let space = QuotientRing::from(&ambient.on_variables(&(0..=exponents.len()).collect::<Vec<_>>()));
        let curve = RingMap::new(&(&line).into(), &space, images.collect::<Result<_>>()?)?.kernel(context)?;
        let variables = (0..=exponents.len()).map(|k| ambient.variable(k)).collect::<Result<_>>()?;
        let inclusion = RingMap::new(ring, &space, variables)?;
        Ideal::new(
            ring,
            curve.generators().entries().map(|entry| inclusion.apply(&entry.2, context)).collect::<Result<_>>()?,
        )
    }
}

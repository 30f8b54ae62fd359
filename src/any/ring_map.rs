//! Maps of rings, and what a map of polynomials does to ideals, matrices and modules.

use super::{Ideal, Map, Matrix, Module, Poly, Ring, RingMap, calls, over};
use crate::polynomial::Degrees;
use crate::{Context, Result, Subquotient};

/// Gives the image of a polynomial in another ring.
pub type Substitution<'a> = &'a mut dyn FnMut(&Poly) -> Result<Poly>;

impl RingMap {
    pub fn new(target: &Ring, source: &Ring, images: &[Poly]) -> Result<RingMap> {
        let images = Poly::gather(target, images)?;
        Ok(over!(target, source, images => crate::RingMap::new(target, source, images.clone())?))
    }

    calls! { |map|
        fn kernel(context: &Context) -> Ideal = over!(map => map.kernel(context)?);
        fn push_forward(module: &Module, context: &Context) -> Module = over!(map, module => map.push_forward(module, context)?);
    }

    /// The image of a polynomial. In a skew commutative ring, the factors of a term keep the order of the variables.
    pub fn apply(&self, f: &Poly, context: &Context) -> Result<Poly> {
        let (map, target) = (self, self.target());
        if !target.is_skew() {
            return Ok(over!(map, f => map.apply(f, context)?));
        }
        let (images, mut sum) = (self.images(), target.integer(0));
        for (exponents, coefficient) in f.terms() {
            let mut factors =
                images.iter().zip(exponents).flat_map(|(image, e)| std::iter::repeat_n(image, e as usize));
            let constant = target.polynomial(&[(vec![0; target.names().len()], coefficient)])?;
            sum = sum.plus(&factors.try_fold(constant, |product, factor| product.times(factor, context))?)?;
        }
        Ok(sum)
    }

    pub fn source(&self) -> Ring {
        let map = self;
        over!(map => map.source().clone())
    }

    pub fn target(&self) -> Ring {
        let map = self;
        over!(map => map.target().clone())
    }

    /// The image of each variable.
    pub fn images(&self) -> Vec<Poly> {
        let map = self;
        over!(map => map.images().to_vec()).spread()
    }

    /// The preimage of an ideal of the target.
    pub fn preimage(&self, ideal: &Ideal, context: &Context) -> Result<Ideal> {
        self.target().require(&ideal.ring())?;
        RingMap::new(&ideal.quotient_ring()?, &self.source(), &self.images())?.kernel(context)
    }
}

impl Ideal {
    /// The ideal of the images of its generators. One that becomes 0 keeps its degree, if all the others do.
    pub fn mapped(&self, target: &Ring, image: Substitution) -> Result<Ideal> {
        let images = self.polynomials().iter().map(image).collect::<Result<Vec<_>>>()?;
        let (mapped, degrees) = (target.ideal(&images)?, self.degrees());
        let keeps_degree = |k: usize| mapped.degrees().at(k) == degrees.at(k) || images[k].is_zero();
        if self.ring().grading() != target.grading() || !(0..images.len()).all(keeps_degree) {
            return Ok(mapped);
        }
        Ok(over!(mapped => {
            let (ring, columns) = (mapped.ring(), mapped.generators().columns().to_vec());
            crate::Ideal::of_row(ring, crate::Matrix::from_columns(ring.ambient(), Degrees::zeros(1), degrees.clone(), columns))
        }))
    }
}

impl Map {
    /// The matrix of the images of its entries.
    pub fn mapped(&self, target: &Ring, image: Substitution, context: &Context) -> Result<Map> {
        self.carried(target, self.entries().iter().map(image).collect::<Result<_>>()?, context)
    }
}

impl Module {
    /// As in Macaulay2, the generators and the relations are mapped, which is not the tensor product.
    pub fn mapped(&self, target: &Ring, image: Substitution, context: &Context) -> Result<Module> {
        let (module, source) = (self, self.ring());
        let mut carry = |matrix: Matrix| Map::of(&source, &matrix, context)?.mapped(target, image, context)?.matrix();
        let relations = carry(over!(module => module.relations().clone()))?;
        if module.is_cokernel() {
            return Ok(over!(target, relations => Subquotient::cokernel(target, relations.clone())?));
        }
        let generators = carry(over!(module => module.generators().into_owned()))?;
        Ok(over!(target, generators, relations => Subquotient::new(target, generators.clone(), relations.clone())?))
    }
}

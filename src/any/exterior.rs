//! Modules over skew commutative rings, and the functors between them and polynomial rings.
//!
//! Such a ring is kept as the polynomial ring with its variables, marked in its notation, and its modules as
//! subquotients of matrices over that ring. Only the calls here may compute with them: see [`crate::exterior::left`].

use std::collections::BTreeSet;

use super::{ChainComplex, Homomorphism, Map, Matrix, Module, Over, Poly, Ring, ask, over};
use crate::exterior::left::{self, Skew};
use crate::exterior::square_zero::{self, Step, Syzygies};
use crate::exterior::{self, Algebra, DifferentialModule};
use crate::polynomial::{Degree, Degrees, Key};
use crate::{Context, Error, Field, Options, PrimeField, QuotientRing, Rationals, Result, Subquotient, limits};

pub(crate) type SkewResolution = Over<left::Resolution<PrimeField>, left::Resolution<Rationals>>;

fn skew<F: Field>(ring: &QuotientRing<F>) -> Result<Skew<F>> {
    Skew::new(ring.ambient())
}

fn syzygies<F: Field>(ring: &QuotientRing<F>) -> Result<Box<dyn Syzygies<F>>> {
    Ok(if ring.ambient().notation().is_skew { Box::new(skew(ring)?) } else { Box::new(ring.clone()) })
}

impl Ring {
    /// Whether its variables anticommute.
    pub fn is_skew(&self) -> bool {
        self.notation().is_skew
    }

    /// The element of a skew commutative ring with the squarefree terms of a polynomial.
    pub(crate) fn squarefree(&self, f: &Poly) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring, f => skew(ring)?.squarefree(f)?))
    }

    /// The element with the factors of each term in the opposite order.
    pub(crate) fn reversed(&self, f: &Poly) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring, f => skew(ring)?.reversed(f)?))
    }

    /// Over a skew commutative ring, the span of some columns modulo some relations. Without columns, the cokernel.
    pub(crate) fn subquotient(&self, generators: Option<&Matrix>, relations: Option<&Matrix>) -> Result<Module> {
        let ring = self;
        Ok(match (generators, relations) {
            (Some(own), Some(relations)) => {
                over!(ring, own, relations => Subquotient::new(ring, own.clone(), relations.clone())?)
            }
            (Some(own), None) => over!(ring, own => Subquotient::new(ring, own.clone(), own.without_columns())?),
            (None, Some(relations)) => over!(ring, relations => Subquotient::cokernel(ring, relations.clone())?),
            (None, None) => ring.free(Degrees::default())?,
        })
    }

    /// The complex L(N) over this ring, for a module over its Koszul dual with the degrees (−deg x_k, −1).
    pub(crate) fn functor_l(&self, module: &Module, context: &Context) -> Result<ChainComplex> {
        let (ring, relations) = (self, module.skew_presentation(context)?);
        Ok(over!(ring, relations => {
            let relations = exterior::Matrix::of_left(&Algebra::new(ring.ambient()), relations)?;
            DifferentialModule::cokernel(relations).adjoint(context)?.to_chain_complex()?
        }))
    }

    /// The degrees of the monomials that divide a monomial in one of the given degrees, in the order of MultigradedBGG.
    pub(crate) fn degrees_below(&self, tops: &[Degree], context: &Context) -> Result<Vec<Degree>> {
        let highest = tops.iter().map(|top| top.heft).max().unwrap_or(-1);
        let (mut effective, mut seen, mut next) = (vec![Degree::ZERO], BTreeSet::from([Degree::ZERO]), 0);
        while let Some(degree) = effective.get(next).cloned() {
            context.check()?;
            limits::WINDOW.check(effective.len())?;
            let multiples = self.grading().variables().iter().map(|own| &degree + own);
            effective.extend(multiples.filter(|multiple| multiple.heft <= highest && seen.insert(multiple.clone())));
            next += 1;
        }
        limits::LIST.check(tops.len() * effective.len())?;
        Ok(tops
            .iter()
            .flat_map(|top| effective.iter().map(move |step| top - step))
            .filter(|rest| seen.contains(rest))
            .collect())
    }
}

impl Map {
    /// Over a skew commutative ring: minimal generators of the kernel of a map of free modules, as columns in its source.
    pub(crate) fn skew_syzygies(&self, context: &Context) -> Result<Matrix> {
        let (ring, matrix) = (self.ring(), self.matrix()?);
        Ok(
            over!(ring, matrix => skew(ring)?.kernel(matrix, &matrix.without_columns(), context)?.twisted(&self.degree)?),
        )
    }

    /// Over a skew commutative ring: Hom(M, N), where this is the transposed presentation of M times the cover of N.
    ///
    /// That map multiplies from the right. It respects a relation of N whose terms are all even or all odd.
    pub(crate) fn skew_hom(&self, source: &Module, target: &Module, context: &Context) -> Result<Module> {
        let (ring, map) = (self.ring(), self.matrix()?);
        let (own, relations) = (source.skew_presentation(context)?, target.skew_presentation(context)?);
        Ok(over!(ring, map, own, relations => {
            let parity = |key: &[u32]| key.exponents().iter().sum::<u32>() % 2;
            if !relations.columns().iter().all(|column| column.terms().all(|(key, _)| parity(key) == parity(column.key(0)))) {
                return Err(Error::input("`Hom` is not supported into a module with a relation that has both even and odd terms"));
            }
            let on = |degrees: &Degrees| relations.on_each(&degrees.dual(), context);
            let cycles = skew(ring)?.kernel(map, &on(own.source_degrees())?, context)?;
            let boundaries = on(own.target_degrees())?;
            Subquotient::new(ring, skew(ring)?.minimal_generators(&cycles, &boundaries, context)?, boundaries)?
        }))
    }

    /// The map of bundles that Beilinson's functor gives, over the polynomial ring of a product of projective spaces.
    pub(crate) fn beilinson(&self, ring: &Ring) -> Result<Homomorphism> {
        let matrix = self.matrix()?;
        Ok(over!(matrix, ring => left::beilinson(matrix, ring.ambient())?))
    }

    /// A graded matrix as a map of some degree from its target to itself.
    fn endomorphism(ring: &Ring, matrix: &Matrix, degree: &Degree, context: &Context) -> Result<Map> {
        let free = ring.free(ask!(matrix => matrix.target_degrees().clone()))?;
        let mut map = Map::between([free.clone(), free], matrix, context)?;
        map.degree = degree.clone();
        Ok(map)
    }

    /// For a differential: that of the free module which so many steps of killing cycles give.
    pub(crate) fn flag_resolution(&self, steps: (Step, usize), context: &Context) -> Result<Map> {
        let (ring, matrix, module) = (self.ring(), self.matrix()?, &self.target);
        let relations =
            if ring.is_skew() { module.skew_presentation(context)? } else { module.presentation(context)? };
        let free = over!(ring, relations, matrix => square_zero::resolve(&*syzygies(ring)?, [relations, matrix], &self.degree, steps, context)?);
        Map::endomorphism(&ring, &free, &self.degree, context)
    }

    /// For the differential of a free module: that of its minimal summand.
    pub(crate) fn minimal_summand(&self, context: &Context) -> Result<Map> {
        let (ring, matrix) = (self.ring(), self.matrix()?);
        let minimal = over!(ring, matrix => square_zero::minimize(&*syzygies(ring)?, matrix, context)?.1);
        Map::endomorphism(&ring, &minimal, &self.degree, context)
    }
}

impl ChainComplex {
    /// A complex of free modules as one differential of some degree.
    pub(crate) fn folded(&self, degree: &Degree, context: &Context) -> Result<Map> {
        let complex = self;
        if !ask!(complex => complex.indices().all(|i| complex.term(i).is_free())) {
            return Err(Error::input("only a complex of free modules can be folded"));
        }
        Map::endomorphism(
            &over!(complex => complex.ring().clone()),
            &over!(complex => complex.folded(degree)?.0),
            degree,
            context,
        )
    }

    /// For a free complex over the exterior algebra of a product: its part on the generators that have Beilinson bundles.
    pub(crate) fn beilinson_window(&self) -> Result<ChainComplex> {
        let complex = self;
        Ok(over!(complex => {
            let factors = left::projective_factors(complex.ring().ambient().grading())?;
            complex.on_generators(&|degree| degree.iter().zip(&factors).all(|(a, factor)| (0..factor.len() as i64).contains(a)))?
        }))
    }

    /// Beilinson's functor on such a complex.
    pub(crate) fn beilinson(&self, ring: &Ring) -> Result<ChainComplex> {
        let window = self.beilinson_window()?;
        Ok(over!(window, ring => left::beilinson_complex(window, ring.ambient())?))
    }
}

impl Module {
    /// Over a skew commutative ring: the relations among its generators.
    pub(crate) fn skew_presentation(&self, context: &Context) -> Result<Matrix> {
        let module = self;
        Ok(over!(module => match module.is_cokernel() {
            true => module.relations().clone(),
            false => skew(module.ring())?.kernel(&module.generators(), module.relations(), context)?,
        }))
    }

    /// Over a skew commutative ring: some of its generators that are minimal.
    pub(crate) fn skew_generators(&self, context: &Context) -> Result<Matrix> {
        let module = self;
        Ok(over!(module => skew(module.ring())?.minimal_generators(&module.generators(), module.relations(), context)?))
    }

    /// Over a skew commutative ring: a basis in one degree or in all, as combinations of its generators.
    pub(crate) fn skew_basis(&self, degree: Option<&Degree>, context: &Context) -> Result<Matrix> {
        let (module, relations) = (self, self.skew_presentation(context)?);
        Ok(over!(module, relations => skew(module.ring())?.basis(relations, degree, context)?))
    }

    /// Over a skew commutative ring: its free resolution up to some length.
    pub(crate) fn skew_resolution(&self, length: usize, context: &Context) -> Result<SkewResolution> {
        let (module, relations) = (self, self.skew_presentation(context)?);
        Ok(over!(module, relations => left::Resolution::new(&skew(module.ring())?, relations, length, context)?))
    }

    /// The linear map from M_d ⊗ E(d), over the skew commutative ring E with the degrees of its own ring.
    pub(crate) fn bgg(&self, degree: &Degree, algebra: &Ring, context: &Context) -> Result<Matrix> {
        let module = self;
        Ok(over!(module, algebra => skew(algebra)?.bgg(&module.to_module(context)?, degree, context)?))
    }

    /// The differential of R(M) on some degrees, over the skew commutative ring with the degrees (−deg x_k, −1).
    pub(crate) fn functor_r(&self, degrees: &[Degree], algebra: &Ring, context: &Context) -> Result<Map> {
        let (module, ring) = (self, self.ring());
        let degrees: Vec<Vec<i64>> = degrees.iter().map(|degree| ring.multidegree(degree)).collect();
        let matrix = over!(module, algebra => module.to_module(context)?.bgg(context)?.on(&degrees, context)?.differential().to_left(algebra.ambient())?);
        Map::endomorphism(
            algebra,
            &matrix,
            &algebra.degree(&[vec![0; ring.grading().rank()], vec![-1]].concat())?,
            context,
        )
    }

    /// The degree from which TateOnProducts starts a resolution that is to reach some twists, or one above it if that is
    /// too low. It is the largest degree in all but the last term of the free resolution.
    pub(crate) fn tate_corner(&self, high: &[i64], options: &Options) -> Result<Vec<i64>> {
        let (module, mut corner) = (self, high.iter().map(|j| j.saturating_add(1)).collect::<Vec<_>>());
        let module = over!(module => module.to_module(&options.context)?);
        let betti = ask!(module => module.betti_with(options)?);
        for (_, degree, _) in betti.multigraded().iter().filter(|(i, ..)| Some(*i) < betti.projective_dimension()) {
            corner.iter_mut().zip(degree).for_each(|(most, own)| *most = *own.max(most));
        }
        ask!(module => module.corner_from(corner, options))
    }
}

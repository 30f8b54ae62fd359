//! Complexes of modules, and those that a Tate resolution or the functor L gives.

use std::ops::RangeInclusive;

use super::{ChainComplex, Map, Module, Over, Ring, Sheaf, ask, calls, over};
use crate::exterior::{Bgg, DifferentialModule};
use crate::{Context, Options, PrimeField, Rationals, Result};

impl ChainComplex {
    calls! { |complex|
        fn differential_map(i: i64, context: &Context) -> Map = Map::of_homomorphism(&over!(complex => complex.differential(i)), context)?;
        fn homology(i: i64, context: &Context) -> Module = over!(complex => complex.homology(i, context)?);
        fn is_virtual_resolution(context: &Context) -> bool = ask!(complex => complex.is_virtual_resolution(context)?);
    }

    pub fn ring(&self) -> Ring {
        let complex = self;
        over!(complex => complex.ring().clone())
    }

    pub fn indices(&self) -> RangeInclusive<i64> {
        let complex = self;
        ask!(complex => complex.indices())
    }

    pub fn term(&self, i: i64) -> Module {
        let complex = self;
        over!(complex => complex.term(i))
    }

    /// The degrees of the generators of a term.
    pub fn degrees(&self, i: i64) -> Vec<Vec<i64>> {
        let term = self.term(i);
        ask!(term => term.multidegrees())
    }

    /// The complex L(D).
    pub fn of_differential_module(
        module: &Over<DifferentialModule<PrimeField>, DifferentialModule<Rationals>>,
        context: &Context,
    ) -> Result<ChainComplex> {
        Ok(over!(module => module.adjoint(context)?.to_chain_complex()?))
    }
}

impl Sheaf {
    calls! { |sheaf|
        fn beilinson_monad(options: &Options) -> ChainComplex = over!(sheaf => sheaf.beilinson_monad(options)?);
        fn direct_image(factors: &[usize], options: &Options) -> ChainComplex = over!(sheaf => sheaf.direct_image(factors, options)?);
    }
}

impl Module {
    calls! { |module|
        fn strongly_linear_strand(context: &Context) -> ChainComplex =
            over!(module => module.to_module(context)?.strongly_linear_strand(context)?.to_chain_complex()?);
        fn virtual_resolution(bounds: &[Vec<i64>], context: &Context) -> ChainComplex = {
            let resolution = module.free_resolution(context)?;
            over!(resolution => resolution.below(bounds)?)
        };
        fn multigraded_regularity(degrees: &[RangeInclusive<i64>], options: &Options) -> Vec<Vec<i64>> =
            ask!(module => module.to_module(&options.context)?.multigraded_regularity(degrees, options)?);
        /// The functor R on this module.
        fn whole_bgg(context: &Context) -> Over<Bgg<PrimeField>, Bgg<Rationals>> = over!(module => module.to_module(context)?.bgg(context)?);
    }
}

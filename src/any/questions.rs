//! The numbers and truth values that belong to a module or a sheaf. A sheaf lies on the stack.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{Module, Sheaf, ask, calls};
use crate::cohomology::twists;
use crate::polynomial::Degree;
use crate::toric::support;
use crate::{Context, Options, Result, Series, Space};

impl Module {
    calls! { |module|
        fn series(context: &Context) -> Series = ask!(module => module.series(context)?);
        fn rank(context: &Context) -> BigRational = ask!(module => module.rank(context)?);
        fn has_zero_sheaf(context: &Context) -> bool = ask!(module => module.has_zero_sheaf(context)?);
        /// The Krull dimension, which is −1 for the zero module.
        fn dimension(context: &Context) -> i64 = or_minus_one(module.series(context)?.dimension());
        /// The codimension in the polynomial ring. The zero module has none.
        fn codimension(context: &Context) -> Option<i64> =
            codimension(module.ring().names().len() as i64, module.dimension(context)?);
    }

    /// Macaulay2's `degree`, which takes the heft as a script gave it.
    pub fn multiplicity(&self, context: &Context) -> Result<BigInt> {
        let (ring, series) = (self.ring(), self.series(context)?);
        let codimension = ring.names().len() - series.dimension().unwrap_or(0);
        Ok(series.multiplicity() * BigInt::from(ring.heft_factor()).pow(codimension as u32))
    }

    /// Macaulay2's `degree` of its sheaf, which needs positive weights.
    pub fn degree_of_sheaf(&self, context: &Context) -> Result<BigInt> {
        self.ring().grading().require_weighted("`degree`")?;
        self.multiplicity(context)
    }

    /// The Hilbert series, for a question that has a meaning only with positive weights.
    pub fn weighted_series(&self, question: &str, context: &Context) -> Result<Series> {
        self.ring().grading().require_weighted(&format!("`{question}`"))?;
        self.series(context)
    }

    /// The dimension of a graded piece.
    pub fn hilbert_function(&self, degree: &Degree, options: &Options) -> Result<BigInt> {
        let (module, ring, context) = (self, self.ring(), &options.context);
        if ring.grading().rank() == 1 {
            return Ok(module.series(context)?.coefficients(degree.heft..=degree.heft, context)?.remove(0));
        }
        let series = ask!(module => module.multigraded_series(options)?);
        series.coefficient(&ring.multidegree(degree), context)
    }

    /// The dimension of the support of its sheaf, which is −1 for the zero sheaf.
    pub fn support_dimension(&self, context: &Context) -> Result<i64> {
        let module = self;
        if module.ring().grading().is_weighted() {
            return Ok(module.dimension(context)?.max(0) - 1);
        }
        Ok(or_minus_one(ask!(module => support::dimension(module.to_module(context)?.presentation(), context)?)))
    }

    /// The arithmetic genus (−1)^n · (χ − 1) of its sheaf, where n + 1 is its Krull dimension, which is −1 for 0.
    pub fn genus(&self, context: &Context) -> Result<BigInt> {
        let series = self.weighted_series("genus", context)?;
        let excess: BigInt = series.euler_characteristic(0, context)? - 1;
        Ok(if series.dimension().is_none_or(|krull| krull % 2 == 1) { excess } else { -excess })
    }
}

impl Sheaf {
    calls! { |sheaf|
        fn rank(context: &Context) -> BigRational = ask!(sheaf => sheaf.rank(context)?);
        fn is_locally_free(context: &Context) -> bool = ask!(sheaf => sheaf.is_locally_free(context)?);
    }

    /// The dimension of H^i(F), which is the same on the stack and on the variety.
    pub fn h(&self, i: i64, options: &Options) -> Result<BigInt> {
        let Ok(i) = usize::try_from(i) else { return Ok(BigInt::ZERO) };
        let (sheaf, options) = (self, &options.clone().space(Space::Stack));
        let found = if sheaf.ring().grading().is_weighted() {
            let table = ask!(sheaf => sheaf.cohomology_with(0..=0, options)?);
            table.get(i, 0).cloned().unwrap_or_default()
        } else {
            let mut found =
                ask!(sheaf => twists::hypercohomology(sheaf, &[Degree::ZERO], Some(i..=i), options)?.dimensions);
            found.remove(0).remove(0)
        };
        Ok((&found).into())
    }

    /// The Euler characteristic.
    pub fn euler(&self, options: &Options) -> Result<BigInt> {
        let mut sum = BigInt::ZERO;
        for i in 0..self.ring().names().len() as i64 {
            let h = self.h(i, options)?;
            sum += if i % 2 == 0 { h } else { -h };
        }
        Ok(sum)
    }

    /// The dimension of the global Ext^i(F, G), where this is F.
    pub fn global_ext(&self, i: i64, other: &Sheaf, options: &Options) -> Result<BigInt> {
        self.ring().require(&other.ring())?;
        let Ok(i) = usize::try_from(i) else { return Ok(BigInt::ZERO) };
        let (sheaf, options) = (self, &options.clone().space(Space::Stack));
        Ok((&ask!(sheaf, other => sheaf.global_ext(i, other, options)?)).into())
    }
}

fn or_minus_one(dimension: Option<usize>) -> i64 {
    dimension.map_or(-1, |dimension| dimension as i64)
}

/// The codimension of a part with these dimensions. An empty part, of dimension −1, has none.
pub(crate) fn codimension(whole: i64, part: i64) -> Option<i64> {
    (part >= 0).then_some(whole - part)
}

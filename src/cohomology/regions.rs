//! Multigraded regularity and virtual resolutions, on a product of projective spaces.
//!
//! With Maclagan and Smith, a module M is d-regular if H^0_B(M) vanishes in the degrees d + e_k + N^r, and H^i_B(M) for
//! i ≥ 1 in the degrees d − λ + N^r with λ ≥ 0 and |λ| = i − 1. By Mumford's lemma on each factor, it is enough to ask
//! the latter at the degrees d − λ themselves.

use std::ops::RangeInclusive;

use super::boxes::Twists;
use crate::exterior::left::projective_factors;
use crate::toric::support::vanishes;
use crate::{BoxTable, ChainComplex, Context, Error, Field, Ideal, Module, Options, Result, Subquotient};

/// Whether H^i(F(d − λ)) = 0 for each i > `spare` and each λ ≥ 0 with |λ| = i − `spare` that the table reaches.
fn has_no_higher_cohomology(table: &BoxTable, d: &[i64], spare: usize) -> bool {
    table.points().enumerate().all(|(k, twist)| {
        let steps: Option<usize> = d.iter().zip(&twist).map(|(d, j)| usize::try_from(d - j).ok()).sum();
        let i = steps.map(|steps| steps + spare).filter(|&i| i > 0);
        i.and_then(|i| table.row(i).get(k)).is_none_or(|h| h.is_zero())
    })
}

/// A module with what its regularity is read from.
struct Regularity<'a, F: Field> {
    module: &'a Module<F>,
    /// H^0_B(M), and M modulo that.
    torsion: Subquotient<F>,
    saturated: Subquotient<F>,
    dimension: i64,
    options: &'a Options,
}

impl<'a, F: Field> Regularity<'a, F> {
    fn new(module: &'a Module<F>, options: &'a Options) -> Result<Self> {
        let (ring, factors) = (module.ring(), projective_factors(module.ring().grading())?);
        let whole = Subquotient::cokernel(&ring.into(), module.presentation().clone())?;
        let mut torsion = whole.spanned_by(whole.relations().without_columns());
        for factor in &factors {
            let variables =
                Ideal::new(whole.ring(), factor.clone().map(|k| ring.variable(k)).collect::<Result<Vec<_>>>()?)?;
            torsion = torsion.saturate_by(&variables, &options.context)?;
        }
        let (saturated, dimension) = (whole.modulo(&torsion.generators())?, (ring.variables() - factors.len()) as i64);
        Ok(Regularity { module, torsion, saturated, dimension, options })
    }

    /// The table that decides the degrees of a box.
    fn table(&self, degrees: &[RangeInclusive<i64>]) -> Result<BoxTable> {
        let wider = |range: &RangeInclusive<i64>| range.start() - self.dimension - 1..=*range.end();
        self.module.cohomology_box_with(&degrees.iter().map(wider).collect::<Vec<_>>(), self.options)
    }

    fn has_torsion_from(&self, degree: &[i64]) -> Result<bool> {
        let context = &self.options.context;
        Ok(!self.torsion.is_zero(context)? && !self.torsion.truncate_at(degree, context)?.is_zero(context)?)
    }

    fn holds(&self, table: &BoxTable, d: &[i64]) -> Result<bool> {
        self.options.context.check()?;
        if !has_no_higher_cohomology(table, d, 0) {
            return Ok(false);
        }
        let sections = self.saturated.basis_at(d, &self.options.context)?.source().len() as u64;
        let mut is_regular = table.get(0, d).is_some_and(|h| *h == sections);
        for k in 0..d.len() {
            let next: Vec<i64> = d.iter().enumerate().map(|(c, part)| part + i64::from(c == k)).collect();
            is_regular = is_regular && !self.has_torsion_from(&next)?;
        }
        Ok(is_regular)
    }
}

impl<F: Field> Module<F> {
    /// The minimal corners of the region of the d for which it is d-regular, among the degrees of a box.
    ///
    /// Without any ranges, the box goes from the least degrees of the generators up to their largest degrees or the
    /// regularity in the total degree, as in Macaulay2.
    ///
    /// ```
    /// use wtate::{Grading, Options, Rationals, Ring};
    /// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
    /// // Two points, which either factor tells apart.
    /// let points = ring.quotient(["x_0*x_1", "x_2*x_3", "x_0*x_3", "x_1*x_2"])?;
    /// assert_eq!(points.multigraded_regularity(&[], &Options::default())?, [[0, 1], [1, 0]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn multigraded_regularity(&self, degrees: &[RangeInclusive<i64>], options: &Options) -> Result<Vec<Vec<i64>>> {
        let degrees = if degrees.is_empty() { self.box_for_regularity(options)? } else { degrees.to_vec() };
        let degrees = Twists::new(&degrees, self.ring().grading())?;
        let regularity = Regularity::new(self, options)?;
        let (table, mut corners) = (regularity.table(degrees.ranges())?, Vec::<Vec<i64>>::new());
        for d in degrees.points() {
            let is_above = |corner: &Vec<i64>| corner.iter().zip(&d).all(|(least, own)| least <= own);
            if !corners.iter().any(is_above) && regularity.holds(&table, &d)? {
                corners.push(d);
            }
        }
        Ok(corners)
    }

    /// The box in which the corners are sought by default.
    pub(crate) fn box_for_regularity(&self, options: &Options) -> Result<Vec<RangeInclusive<i64>>> {
        let rank = projective_factors(self.ring().grading())?.len();
        let (betti, generators) = (self.betti_with(options)?, self.presentation().target_multidegrees());
        let rows = betti.multigraded().iter().map(|(i, degree, _)| degree.iter().sum::<i64>() - *i as i64);
        let total = rows.max().ok_or_else(|| Error::input("the module is 0, so it is regular in every degree"))?;
        let range = |c: usize| {
            let parts = || generators.iter().map(move |degree| degree[c]);
            parts().min().unwrap_or(0)..=parts().fold(total, i64::max)
        };
        Ok((0..rank).map(range).collect())
    }

    /// The first of the degrees c, c + (1, …, 1), … at which the corner complex of the Tate resolution resolves the
    /// cokernel of the linear map on M_c.
    ///
    /// That is so if M is c-regular without torsion there, and the quadrant below c has no term beside that of M_c.
    pub(crate) fn corner_from(&self, mut corner: Vec<i64>, options: &Options) -> Result<Vec<i64>> {
        let regularity = Regularity::new(self, options)?;
        loop {
            let table = regularity.table(&corner.iter().map(|&c| c..=c).collect::<Vec<_>>())?;
            let below: Vec<i64> = corner.iter().map(|c| c - 1).collect();
            if has_no_higher_cohomology(&table, &below, 1)
                && regularity.holds(&table, &corner)?
                && !regularity.has_torsion_from(&corner)?
            {
                return Ok(corner);
            }
            corner.iter_mut().for_each(|c| *c += 1);
        }
    }

    /// The part of the minimal free resolution on the generators whose degrees are at most one of the given bounds.
    ///
    /// If the module is d-regular on P^n_1 × … × P^n_r, the bound d + n gives a virtual resolution of it, by a theorem of
    /// Berkesch, Erman and Smith.
    ///
    /// ```
    /// use wtate::{Context, Grading, Rationals, Ring};
    /// let (ring, context) = (Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?), Context::default());
    /// let points = ring.quotient(["x_0*x_1", "x_2*x_3", "x_0*x_3", "x_1*x_2"])?;
    /// let short = points.virtual_resolution(&[vec![2, 1]], &context)?;
    /// assert!(short.indices() == (0..=2) && short.is_virtual_resolution(&context)?);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn virtual_resolution(&self, bounds: &[Vec<i64>], context: &Context) -> Result<ChainComplex<F>> {
        let module = Subquotient::cokernel(&self.ring().into(), self.presentation().clone())?;
        ChainComplex::resolution(&module, self.ring().variables() + 1, context)?.below(bounds)
    }
}

impl<F: Field> ChainComplex<F> {
    /// The subcomplex of a free complex on the generators whose degrees are at most one of the given bounds.
    pub(crate) fn below(&self, bounds: &[Vec<i64>]) -> Result<Self> {
        let grading = self.ring().ambient().grading();
        grading.free(bounds)?;
        if grading.has_torsion() || grading.multidegrees().iter().flatten().any(|&part| part < 0) {
            return Err(Error::input("a bound on the degrees needs variables whose degrees are nowhere negative"));
        }
        self.on_generators(&|degree| bounds.iter().any(|bound| degree.iter().zip(bound).all(|(own, most)| own <= most)))
    }

    /// The submatrices of a free complex on the generators whose degrees pass a test, without the terms 0 at its ends.
    pub(crate) fn on_generators(&self, is_kept: &dyn Fn(&[i64]) -> bool) -> Result<Self> {
        if !self.indices().all(|i| self.term(i).is_free()) {
            return Err(Error::input("this needs a complex of free modules"));
        }
        let kept = |i: i64| {
            let degrees = self.term(i).multidegrees();
            (0..degrees.len()).filter(|&k| is_kept(&degrees[k])).collect::<Vec<_>>()
        };
        let (lowest, highest) = (self.indices().find(|&i| !kept(i).is_empty()).unwrap_or(0), *self.indices().end());
        let map = |i: i64| self.differential(i).matrix().select_columns(kept(i)).select_rows(kept(i - 1));
        ChainComplex::of_free(
            self.ring(),
            lowest,
            &self.term(lowest).cover().select(kept(lowest)),
            (lowest + 1..=highest).map(map).collect(),
        )
    }

    /// Whether the sheaf of each homology module at a positive index is 0, on the toric space of the ring.
    pub fn is_virtual_resolution(&self, context: &Context) -> Result<bool> {
        for i in self.indices().filter(|&i| i > 0) {
            if !vanishes(self.homology(i, context)?.to_module(context)?.presentation(), context)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

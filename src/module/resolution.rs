//! Free resolutions over R, by repeated kernels or in closed form. A module keeps the maps that it has, and goes on from there.

use std::sync::{Arc, Mutex};

use super::acyclic_closure::AcyclicClosure;
use super::{Module, QuotientRing, Subquotient};
use crate::hilbert::Laurent;
use crate::memo::has_room_for;
use crate::parallel::locked;
use crate::polynomial::Degree;
use crate::sort::Arrange;
use crate::{Context, Error, Field, Matrix, Result, limits};

/// Where a resolution starts.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    MinimalGenerators,
    /// With the last row of the Betti table that is wanted.
    OwnGenerators(Option<i64>),
}

type Maps<F> = Arc<Mutex<Vec<Arc<Matrix<F>>>>>;

impl<F: Field> QuotientRing<F> {
    /// Refuses too many steps of a resolution that may never end.
    pub(crate) fn check_length(&self, length: usize) -> Result<()> {
        if self.is_polynomial_ring() { Ok(()) } else { limits::RESOLUTION.check(length) }
    }

    /// Minimal generators of the kernel of a matrix, read over R.
    pub fn syzygies(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.syzygies_up_to(matrix, i64::MAX, context)
    }

    /// Those of them that have at most a degree, or with several gradings a heft. The work stops there.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 1])?;
    /// let (fat, variables) = (ring.ideal(["x_0^3"])?.quotient_ring()?, ring.ideal(["x_0", "x_1"])?);
    /// assert_eq!(fat.syzygies_up_to(variables.generators(), 2, &Context::default())?.source(), [2]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn syzygies_up_to(&self, matrix: &Matrix<F>, degree: i64, context: &Context) -> Result<Matrix<F>> {
        self.ambient().require(matrix.ring())?;
        let (target, source) =
            (self.span().on_each(matrix.target_degrees())?, self.span().on_each(matrix.source_degrees())?);
        target.preimage_up_to(matrix, &source, degree, context)?.minimal_modulo(&source, context)
    }
}

impl<F: Field> Subquotient<F> {
    /// The maps d_1, …, d_length of the minimal free resolution over R, or fewer if it ends before.
    pub fn resolution(&self, length: usize, context: &Context) -> Result<Vec<Matrix<F>>> {
        self.resolved(Start::MinimalGenerators, length, context)
    }

    /// The maps of a resolution whose term 0 has the module's own generators, even where fewer would do.
    ///
    /// The columns of each ascend in degree, and those past a last row of the Betti table are left out.
    pub(crate) fn resolution_on_generators(
        &self,
        length: usize,
        last_row: Option<i64>,
        context: &Context,
    ) -> Result<Vec<Matrix<F>>> {
        self.resolved(Start::OwnGenerators(last_row), length, context)
    }

    /// Σ t^d over the generators of each term of that resolution with all its rows, where a closed form spares the maps.
    pub(crate) fn ranks_on_generators(&self, length: usize, context: &Context) -> Result<Option<Vec<Laurent<Degree>>>> {
        self.ring().check_length(length)?;
        let start = Start::OwnGenerators(None);
        let first = Arc::new(self.resolved(start, 1, context)?.remove(0));
        self.acyclic_closure(start, &first, context)?.map(|closure| closure.ranks(length, context)).transpose()
    }

    fn resolved(&self, start: Start, length: usize, context: &Context) -> Result<Vec<Matrix<F>>> {
        let ring = self.ring();
        ring.check_length(length)?;
        context.check()?;
        let question = (start, ring.span().shared_columns().clone(), self.matrices());
        let kept = self.memo_over_ambient()?.recall(question, || Ok::<_, Error>(Maps::<F>::default()))?;
        let mut maps = locked(&kept).clone();
        while maps.len() < length && maps.last().is_none_or(|last| !last.source().is_empty()) {
            let mut next = match (maps.last(), start) {
                (Some(last), _) => match self.acyclic_closure(start, &maps[0], context)? {
                    Some(closure) => closure.differential(maps.len() + 1, context)?,
                    None => ring.syzygies(last, context)?,
                },
                (None, Start::MinimalGenerators) => self.prune(context)?.relations().clone(),
                (None, Start::OwnGenerators(_)) => {
                    ring.span().on_each(self.cover())?.minimal_generators(self.presentation(context)?, context)?
                }
            };
            if let Start::OwnGenerators(last_row) = start {
                next = ascending(&next, last_row.map_or(i64::MAX, |row| row.saturating_add(maps.len() as i64 + 1)));
            }
            maps.push(Arc::new(next));
            if has_room_for(maps.iter().map(|map| map.term_count()).sum(), context) {
                locked(&kept).clone_from(&maps);
            }
        }
        Ok(maps.into_iter().take(length).map(Arc::unwrap_or_clone).collect())
    }

    /// The whole resolution in closed form, where its first map allows that and all its rows are wanted.
    fn acyclic_closure(
        &self,
        start: Start,
        first: &Arc<Matrix<F>>,
        context: &Context,
    ) -> Result<Option<Arc<AcyclicClosure<F>>>> {
        if self.ring().is_polynomial_ring() || matches!(start, Start::OwnGenerators(Some(_))) {
            return Ok(None);
        }
        self.memo().recall(first.clone(), || Ok(AcyclicClosure::new(self.ring(), first, context)?.map(Arc::new)))
    }
}

/// The columns up to a degree, by ascending degree.
fn ascending<F: Field>(map: &Matrix<F>, top: i64) -> Matrix<F> {
    let degrees = map.source();
    let mut order: Vec<usize> = (0..degrees.len()).filter(|&j| degrees[j] <= top).collect();
    order.arrange_by_key(|&j| degrees[j]);
    map.select_columns(order)
}

impl<F: Field> Module<F> {
    /// The maps d_1, d_2, … of the minimal free resolution. The first is there even if it is 0.
    pub fn resolution(&self, context: &Context) -> Result<Vec<Matrix<F>>> {
        let mut maps = self.0.resolution(usize::MAX, context)?;
        // The last map is the 0 that ends it.
        maps.truncate((maps.len() - 1).max(1));
        Ok(maps)
    }
}

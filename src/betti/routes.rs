//! The routes from a Gröbner basis to Betti numbers, in the basis's own field. `choose.rs` picks one.

use std::sync::Arc;

use wtate_kernels::Field;

use super::koszul::{Checkpoint, Koszul, by_character};
use super::{Corner, Frame, Schreyer, multigraded};
use crate::groebner::{Basis, in_best_order};
use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::tuning::{LEAST_FRAME_FOR_KOSZUL, SECONDS_FOR_A_SYZYGY};
use crate::{Module, Options, Reduction, Result, Route};

/// A corner of a table, and how it was computed. Two are equal if their numbers are.
pub(super) struct Computed {
    /// The polynomials Σ β_{i,d} t^d.
    pub levels: Vec<Laurent<Degree>>,
    pub route: Route,
    /// The estimated time of Schreyer's route. Where none was needed, that of the largest frame that needs none.
    pub seconds: f64,
}

impl Computed {
    pub fn new(levels: Vec<Laurent<Degree>>, route: Route) -> Self {
        Computed { levels, route, seconds: LEAST_FRAME_FOR_KOSZUL * SECONDS_FOR_A_SYZYGY }
    }
}

impl PartialEq for Computed {
    fn eq(&self, other: &Self) -> bool {
        self.levels == other.levels
    }
}

/// A module, and the corner of its table that is wanted.
pub(super) struct Question<'a, F: Field> {
    module: &'a Module<F>,
    corner: Corner,
    /// The frame in the rows up to r comes from the Gröbner basis up to degree r + 1, so this goes no further.
    pub basis: Arc<Basis<F>>,
}

/// A Gröbner basis up to a degree, in the best order of the variables.
fn basis_up_to<F: Field>(module: &Module<F>, degree: i64, options: &Options) -> Result<Arc<Basis<F>>> {
    let matrix = in_best_order(module.presentation(), &options.context)?;
    options.timed("Gröbner basis", || Basis::up_to(&matrix, matrix.order(), degree, &options.context).map(Arc::new))
}

impl<'a, F: Field> Question<'a, F> {
    pub fn new(module: &'a Module<F>, corner: Corner, options: &Options) -> Result<Self> {
        let basis = match corner.last_row() {
            Some(row) => basis_up_to(module, row.saturating_add(1), options)?,
            None => module.ordered_basis(options)?,
        };
        Ok(Question { module, corner, basis })
    }

    /// The plan of the Koszul route, which needs the whole Gröbner basis. `effort` is as for [`Koszul::new`].
    pub fn koszul(&self, effort: u64, options: &Options) -> Result<Koszul> {
        match self.corner.last_row() {
            Some(_) => Koszul::new(&*self.module.ordered_basis(options)?, self.corner, effort, options),
            None => Koszul::new(&self.basis, self.corner, effort, options),
        }
    }

    pub fn by_ranks(&self, koszul: &Koszul, checkpoint: Option<&Checkpoint>, options: &Options) -> Result<Computed> {
        let mut levels = options.timed("Koszul ranks", || koszul.betti(checkpoint, options))?;
        if self.module.ring().grading().has_torsion() {
            let (basis, context) = (self.module.ordered_basis(options)?, &options.context);
            levels = options.timed("ranks by character", || by_character(&basis, &levels, self.corner, context))?;
        }
        Ok(Computed::new(self.corner.cut(&levels), Route::Koszul))
    }

    /// From Schreyer's frame: by Hochster's formula if that applies and keeps small, and otherwise by the resolution.
    pub fn by_frame(self, options: &Options) -> Result<Computed> {
        let (Question { module, corner, mut basis }, context) = (self, &options.context);
        let mut top = i64::MAX;
        if let Some(row) = corner.last_row() {
            let frame = Frame::within(&basis, &|i, degree| corner.holds(i, degree), context)?;
            top = frame.degrees.iter().flat_map(|level| level.iter().copied()).max().unwrap_or(row);
            basis = basis_up_to(module, top, options)?;
        }
        if options.allows(Reduction::FewerVariables) {
            let variables = basis.ring().variables();
            basis = Arc::new(basis.modulo_free_variables());
            let regular = variables - basis.ring().variables();
            context.note(|| format!("{regular} of the variables are a regular sequence, and are set to 0"));
        }
        // A generator in the last column may cancel against one in the next.
        let last = corner.last_column().map_or(usize::MAX, |i| i.saturating_add(1));
        let keep = |i, degree| i <= last && degree <= top;
        let frame = options.timed("Schreyer frame", || Frame::within(&basis, &keep, context))?;
        if corner == Corner::default()
            && options.allows(Reduction::FinerGrading)
            && basis.is_monomial()
            && let Some(levels) =
                options.timed("simplicial homology", || multigraded::betti(&basis, &frame, context))?
        {
            context.note(|| "the module is monomial: its Betti numbers split by multidegree".to_owned());
            return Ok(Computed::new(corner.cut(&levels), Route::Schreyer));
        }
        let resolution = Schreyer::new(Arc::unwrap_or_clone(basis), frame);
        let levels =
            options.timed("Schreyer resolution and its scalar ranks", || resolution.betti_in(corner, context))?;
        Ok(Computed::new(corner.cut(&levels), Route::Schreyer))
    }
}

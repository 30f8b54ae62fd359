//! The first columns and rows of a Betti table, for less than the whole table costs.

use wtate_kernels::Field;

use super::variables::best_order;
use super::{Betti, Corner, Frame, Lifting, Schreyer, buchsbaum_rim, modulo_primes, presentation_of};
use crate::groebner::{Basis, Laurent};
use crate::polynomial::Degree;
use crate::{Matrix, Module, Options, Reduction, Result};

/// The levels of the corner, from a Schreyer resolution that goes no further than it must.
fn in_own_field<F: Field>(matrix: &Matrix<F>, corner: Corner, options: &Options) -> Result<Vec<Laurent<Degree>>> {
    let context = &options.context;
    let matrix = matrix.on_variables(&best_order(matrix, context)?.0);
    // The frame in the rows up to r comes from the Gröbner basis up to degree r + 1, and bounds the degrees that matter.
    let mut top = i64::MAX;
    if let Some(row) = corner.last_row() {
        let basis = Basis::up_to(&matrix, matrix.order(), row.saturating_add(1), context)?;
        let frame = Frame::within(&basis, &|i, degree| corner.holds(i, degree), context)?;
        top = frame.degrees.iter().flat_map(|level| level.iter().copied()).max().unwrap_or(row);
    }
    let mut basis = Basis::up_to(&matrix, matrix.order(), top, context)?;
    if options.allows(Reduction::FewerVariables) {
        basis = basis.modulo_free_variables();
    }
    // A generator in the last column may cancel against one in the next.
    let last = corner.last_column().map_or(usize::MAX, |i| i.saturating_add(1));
    let frame = Frame::within(&basis, &|i, degree| i <= last && degree <= top, context)?;
    Ok(corner.cut(&Schreyer::new(basis, frame).betti_in(corner, context)?))
}

impl<F: Field> Module<F> {
    /// The Betti numbers in a corner of the table.
    #[inline(never)]
    pub fn betti_in(&self, corner: Corner, options: &Options) -> Result<Betti> {
        if corner == Corner::default() {
            return self.betti_with(options);
        }
        // A minimal resolution never returns to an earlier row, so the relations in later rows play no part.
        let matrix = presentation_of(self, options)?;
        let is_early = |&j: &usize| corner.last_row().is_none_or(|row| matrix.source()[j] - 1 <= row);
        let matrix = matrix.select_columns((0..matrix.source().len()).filter(is_early));
        let table = |levels: &[Laurent<Degree>], proved| {
            Ok(Betti::new(self.ring(), &corner.cut(levels), proved)?.of_corner(corner))
        };
        if let Some(levels) = buchsbaum_rim(&matrix, options)? {
            return table(&levels, true);
        }
        // The proof over Q lifts whole columns, and reads one more than it proves.
        let columns =
            corner.last_column().into_iter().fold(Corner::default(), |all, i| all.length(i.saturating_add(1).max(2)));
        let modular = modulo_primes(
            &matrix,
            options,
            |reduced| in_own_field(reduced, columns, options),
            |exact, reduced, betti| {
                let lifting = Lifting::with_betti(exact, *reduced.ring().field(), betti.clone(), options)?;
                lifting.map_or(Ok(false), |mut lifting| lifting.keeps_betti())
            },
        )?;
        match modular {
            Some(verdict) => table(&verdict.value, verdict.proved),
            None => table(&in_own_field(&matrix, corner, options)?, true),
        }
    }
}

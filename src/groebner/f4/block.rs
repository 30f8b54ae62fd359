//! One matrix of F4: its rows, their echelon form, and which of the new elements are minimal generators.

use wtate_kernels::{Field, Progress, Row, Triangular};

use super::pairs::Group;
use crate::groebner::{Basis, Macaulay, Slice};
use crate::tuning::FEWEST_F4_ROWS;
use crate::{Context, Matrix, Result, parallel};

/// What a run records beside the basis.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tracking {
    Nothing,
    /// The columns of the input that do not lie in the span of those before them in degree and number.
    Columns,
    /// The elements that generate minimally what the order keeps.
    Generators,
}

/// The pairs and the columns of the input that go into one matrix.
#[derive(Default)]
pub(super) struct Block {
    pub groups: Vec<Group>,
    pub columns: Vec<usize>,
}

impl Block {
    /// Joins neighbours until each has at least so many rows, since every matrix has a fixed cost.
    pub fn gathered(blocks: impl Iterator<Item = Block>, rows: usize) -> Vec<Block> {
        let mut gathered: Vec<Block> = Vec::new();
        for block in blocks {
            match gathered.last_mut().filter(|last| last.groups.len() + last.columns.len() < rows) {
                Some(last) => {
                    last.groups.extend(block.groups);
                    last.columns.extend(block.columns);
                }
                None => gathered.push(block),
            }
        }
        gathered
    }
}

/// The new elements from one matrix.
pub(super) struct NewElements<F: Field> {
    pub leads: Vec<Vec<u32>>,
    pub tails: Slice<F>,
    /// The numbers of minimal columns of the input, or the places of minimal generators among the leads.
    pub tracked: Vec<usize>,
    /// Whether rows were left out without a proof that they add nothing.
    pub is_guessed: bool,
}

/// What the matrices of one degree share.
pub(super) struct Step<'a, F: Field> {
    pub input: &'a Matrix<F>,
    pub basis: &'a Basis<F>,
    pub degree: i64,
    /// The new elements are known to be at most so many.
    pub room: usize,
    pub tracking: Tracking,
    pub is_hasty: bool,
}

impl<F: Field> Step<'_, F> {
    /// The new elements that a block gives.
    pub fn reduce(&self, block: &Block, context: &Context) -> Result<Option<NewElements<F>>> {
        let Step { degree, room, .. } = *self;
        if block.groups.is_empty() && block.columns.is_empty() {
            return Ok(None);
        }
        let order = &self.basis.order;
        let mut matrix = Macaulay::new(&self.basis.elements, order, degree);
        // The first rows are those that cannot give a minimal generator.
        let mut old_rows = 0;
        for is_kept in [true, false] {
            for (key, group) in block.groups.iter().filter(|(key, _)| order.keeps(key) == is_kept) {
                context.check()?;
                matrix.prefer(group[0], key);
                group[1..].iter().for_each(|&element| matrix.push_multiple(element, key));
            }
            if is_kept {
                old_rows = matrix.height();
            }
        }
        block.columns.iter().for_each(|&j| matrix.push_vector(&self.input.columns()[j]));
        matrix.close_sparsely(context)?;
        if matrix.is_saturated() {
            return Ok(None);
        }
        context.report(Progress::new("Gröbner basis").degree(degree).size(matrix.height(), matrix.columns()));
        let (pivots, rows) = (matrix.pivots(self.basis.ring.field())?, matrix.rows());
        let is_hasty = self.is_hasty && rows.len() > 2 * FEWEST_F4_ROWS;
        let echelon = if is_hasty {
            pivots.likely_echelon(&rows, room, context)?
        } else {
            pivots.echelon_within(&rows, room, context)?
        };
        let is_guessed = is_hasty && echelon.pivots().len() < room;
        let (old, new) = rows.split_at(old_rows);
        let tracked = match self.tracking {
            Tracking::Nothing => Vec::new(),
            Tracking::Columns => {
                let minimal = independent_rows(&pivots, [old, new], echelon.pivots(), context)?;
                minimal.into_iter().map(|i| block.columns[i]).collect()
            }
            Tracking::Generators => {
                let leads = echelon.pivots();
                let mut kept: Vec<usize> = (0..leads.len()).filter(|&k| order.keeps(matrix.key(leads[k]))).collect();
                if new.is_empty() {
                    kept.clear();
                } else if !kept.is_empty() && !old.is_empty() {
                    let reached = pivots.echelon_within(old, kept.len(), context)?;
                    kept.retain(|&k| reached.pivots().binary_search(&leads[k]).is_err());
                }
                kept
            }
        };
        let leads = echelon.pivots().iter().map(|&j| matrix.key(j).to_vec()).collect();
        let tails = Slice::new(echelon.matrix(), 1, |j, keys| keys.extend_from_slice(matrix.key(j)));
        parallel::discard(echelon, tails.size());
        Ok(Some(NewElements { leads, tails, tracked, is_guessed }))
    }
}

/// The new rows whose remainders are independent of those of all rows before them.
///
/// All remainders together have the given leads, so their entries in these columns tell them apart.
fn independent_rows<F: Field>(
    pivots: &Triangular<F>,
    [old, new]: [&[Row<F::Element>]; 2],
    leads: &[u32],
    context: &Context,
) -> Result<Vec<usize>> {
    if new.is_empty() || leads.is_empty() {
        return Ok(Vec::new());
    }
    let old = pivots.echelon_within(old, leads.len(), context)?.into_matrix();
    let before = old.rows();
    if before == leads.len() || before + new.len() == leads.len() {
        return Ok((0..leads.len() - before).collect());
    }
    let mut stack = old.select_columns(leads);
    stack.append(&pivots.remainders(new, context)?.select_columns(leads));
    let independent = stack.transpose().echelon(context)?;
    Ok(independent.pivots().iter().filter_map(|&i| (i as usize).checked_sub(before)).collect())
}

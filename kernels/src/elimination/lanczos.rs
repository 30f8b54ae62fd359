//! The exact rank of a Schur complement `S` with g columns, in memory proportional to g: the block Lanczos method.
//!
//! For a random diagonal Λ, the matrix A = Sᵀ·Λ·S is a symmetric form. The method finds blocks of vectors W_0, W_1, … that are
//! orthogonal for A, with A invertible on each, and needs to remember only the last few. Their sum W then has
//!
//! ```text
//! rank S = dim W + rank(S on W^⊥),
//! ```
//!
//! as S·W and S·W^⊥ are orthogonal for Λ, which is invertible on the first. Nearly always S is 0 on W^⊥. Unless dim W is already
//! the largest possible rank, a second pass finds a basis of W^⊥, and S is applied to it. That takes g words for each of its
//! vectors. Chance decides how large W is, and never the rank.

use std::collections::VecDeque;
use std::convert::Infallible;

use fastrand::Rng;

use super::schur::{Program, Split};
use crate::aligned::{Aligned, panels};
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::engine::Engine;
use crate::indices::numbers;
use crate::triangular::sweep_cost;
use crate::tuning::LANCZOS_ROWS;
use crate::{Context, Field, SparseMatrix, Stop, parallel};

/// The walk ends if it must remember more blocks than this. Modulo 2, each one more is half as likely.
const MOST_REMEMBERED: usize = 40;
/// So many random vectors beyond the dimension of W^⊥ span it, but for a chance of 2^−24 at most.
const SPARE_VECTORS: usize = 24;

/// A slot has at least so many vectors of the widest kernel.
const SWEEPING_THREADS: f64 = 2.0;

/// A matrix with one slot of lanes for each row. Its columns are the vectors.
type Tall<A> = Vec<<A as Arithmetic>::Word>;

/// The cost of finding a subspace W of this dimension, as that of work which all threads can share.
///
/// Each block takes five tall products, and two sweeps, which have only one thread for each vector of a slot.
pub(super) fn cost<A: Arithmetic>(arithmetic: &A, split: &Split<Element<A>>, dimension: usize) -> f64 {
    let sweeps = 2.0 * sweep_cost(arithmetic, dimension, split.rows.columns.len(), split.rows.values.len());
    let idleness = (sweeps / parallel::wait(sweeps) / SWEEPING_THREADS).max(1.0);
    idleness * sweeps + 5.0 * (dimension * split.size().1) as f64 * word_cost(arithmetic)
}

/// Rough cycles for each word of a tall matrix in a product.
fn word_cost<A: Arithmetic>(arithmetic: &A) -> f64 {
    4.0 + arithmetic.product_cost() * arithmetic.slot_width() as f64
}

/// One W_i, as the selected lanes of a block V.
struct Step<A: Arithmetic> {
    vectors: Tall<A>,
    /// A·V.
    images: Tall<A>,
    /// The inverse of Vᵀ·A·V on the selected lanes, and 0 elsewhere.
    inverse: Tall<A>,
    /// The selected lanes that have not been selected since. Without any, A·W_i is orthogonal to all later blocks.
    pending: Vec<bool>,
}

pub(super) struct Lanczos<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    width: usize,
    rows: usize,
    columns: usize,
    forward: Program<A>,
    backward: Program<A>,
    /// The slots of the sweeps, cut by lanes into one panel for each thread that can help.
    panels: Vec<Aligned<A::Word>>,
    sweep_cost: f64,
}

impl<'a, A: Arithmetic> Lanczos<'a, A> {
    pub fn new(arithmetic: &'a A, split: &Split<Element<A>>, context: &'a Context) -> Result<Self, Stop> {
        let ((rows, columns), field, width, mut random) =
            (split.size(), arithmetic.field(), arithmetic.slot_width(), Rng::with_seed(1));
        let nonzero = |_| Some(field.pick(random.i64(..))).filter(|x| !field.is_zero(x)).unwrap_or_else(|| field.one());
        let diagonal: Vec<Element<A>> = (0..rows).map(nonzero).collect();
        let (forward, backward) =
            (split.times_column(arithmetic), split.times_row(arithmetic, |i, x| field.mul(&diagonal[i], x)));
        let (slots, sweep_cost) =
            (rows + split.pivots + columns, sweep_cost(arithmetic, width, forward.len(), forward.items.len()));
        let count = 1 << parallel::threads(sweep_cost).min(width / arithmetic.lanes()).ilog2();
        let panels = (0..count)
            .map(|_| Aligned::filled(arithmetic.zero(), slots, width / count, context))
            .collect::<Result<_, _>>()?;
        Ok(Lanczos { arithmetic, context, width, rows, columns, forward, backward, panels, sweep_cost })
    }

    /// dim W, a lower bound on the rank. The walk stops once it is at least `bound`.
    pub fn lower_bound(&mut self, bound: usize) -> Result<usize, Stop> {
        self.walk(bound, &mut [])
    }

    /// The rank, given the lower bound of a walk that did not stop early.
    pub fn rank(&mut self, lower_bound: usize) -> Result<usize, Stop> {
        let (missing, mut random) = (self.columns - lower_bound, Rng::with_seed(2));
        let count = (missing + SPARE_VECTORS).div_ceil(self.width);
        loop {
            self.context.reserve(count * self.width * self.columns * size_of::<A::Word>())?;
            let mut complement: Vec<Tall<A>> = (0..count).map(|_| self.random_block(&mut random)).collect();
            self.walk(usize::MAX, &mut complement)?;
            if self.rank_side_by_side(&complement, missing)? < missing {
                continue;
            }
            let mut images = Vec::new();
            for block in complement {
                let image = self.apply(false, &block)?;
                if !self.arithmetic.all_zero(&image) {
                    images.push(image);
                }
            }
            return Ok(lower_bound + self.rank_side_by_side(&images, missing)?);
        }
    }

    /// Walks through the W_i, makes `others` orthogonal to each, and gives the sum of their dimensions. Each walk is the same.
    fn walk(&mut self, bound: usize, others: &mut [Tall<A>]) -> Result<usize, Stop> {
        let (mut vectors, mut dimension) = (self.random_block(&mut Rng::with_seed(0)), 0);
        let (mut steps, mut waiting) = (VecDeque::<Step<A>>::new(), vec![0usize; self.width]);
        while dimension < bound && steps.len() <= MOST_REMEMBERED {
            let half = self.apply(false, &vectors)?;
            let images = self.apply(true, &half)?;
            let (selected, inverse) = self.select(&self.inner(&vectors, &images), &waiting)?;
            if !selected.contains(&true) {
                break;
            }
            dimension += selected.iter().filter(|&&is_selected| is_selected).count();
            // A selected vector gives way to its image. The others try again, unless A kills them.
            let (mut next, mut is_alive) = (images.clone(), vec![false; self.width]);
            for lane in 0..self.width {
                waiting[lane] = if selected[lane] { 0 } else { waiting[lane] + 1 };
                is_alive[lane] = !selected[lane]
                    && images.iter().skip(lane).step_by(self.width).any(|x| !self.arithmetic.is_zero(x));
            }
            for lane in (0..self.width).filter(|&lane| !selected[lane]) {
                (lane..next.len()).step_by(self.width).for_each(|k| next[k] = vectors[k].clone());
            }
            for step in &mut steps {
                step.pending.iter_mut().zip(&is_alive).for_each(|(is_pending, is_alive)| *is_pending &= is_alive);
            }
            let step = Step { vectors, images, inverse, pending: selected };
            others.iter_mut().try_for_each(|block| self.project(block, &step))?;
            steps.push_back(step);
            steps.iter().try_for_each(|step| self.project(&mut next, step))?;
            steps.retain(|step| step.pending.contains(&true));
            vectors = next;
        }
        Ok(dimension)
    }

    /// X ← X − W·(Wᵀ·A·W)⁻¹·(A·W)ᵀ·X.
    fn project(&self, block: &mut Tall<A>, step: &Step<A>) -> Result<(), Stop> {
        let mut factors = vec![self.arithmetic.zero(); self.width * self.width];
        self.add_product(&mut factors, &step.inverse, &self.inner(&step.images, block));
        factors.iter_mut().for_each(|word| *word = self.arithmetic.negative_word(&self.arithmetic.element(word)));
        self.add_product(block, &step.vectors, &factors);
        self.context.check()
    }

    /// Lanes on which a symmetric matrix has its full rank, preferring those that have waited longest, and its inverse there.
    fn select(&self, form: &Tall<A>, waiting: &[usize]) -> Result<(Vec<bool>, Tall<A>), Stop> {
        let (arithmetic, width) = (self.arithmetic, self.width);
        // The echelon form of the part on some lanes, with an identity matrix to its right.
        let echelon = |lanes: &[usize]| {
            let mut matrix = SparseMatrix::new(arithmetic.field().clone(), 2 * lanes.len());
            for (k, &i) in lanes.iter().enumerate() {
                let entries = (0..).zip(lanes.iter().map(|&j| arithmetic.element(&form[i * width + j])));
                matrix.push_row(entries.chain([((lanes.len() + k) as u32, arithmetic.field().one())]));
            }
            <A::Field>::engine_reduce(&matrix, self.context).map(super::Reduced::into_echelon)
        };
        let mut lanes: Vec<usize> = (0..width).collect();
        lanes.sort_by_key(|&lane| std::cmp::Reverse(waiting[lane]));
        let lanes: Vec<usize> =
            echelon(&lanes)?.pivots().iter().filter_map(|&k| lanes.get(k as usize).copied()).collect();
        let (solved, mut inverse) = (echelon(&lanes)?, vec![arithmetic.zero(); width * width]);
        for (k, &i) in lanes.iter().enumerate() {
            for (j, value) in solved.matrix().entries(k).filter(|entry| entry.0 as usize >= lanes.len()) {
                inverse[i * width + lanes[j as usize - lanes.len()]] = arithmetic.word(value);
            }
        }
        Ok(((0..width).map(|lane| lanes.contains(&lane)).collect(), inverse))
    }

    /// −S·X, or Sᵀ·Λ·X.
    fn apply(&mut self, is_transposed: bool, block: &Tall<A>) -> Result<Tall<A>, Stop> {
        let (program, outputs) =
            if is_transposed { (&self.backward, self.columns) } else { (&self.forward, self.rows) };
        let (arithmetic, context, width) = (self.arithmetic, self.context, self.width);
        let (lanes, inputs) = (width / self.panels.len(), block.len() / width);
        context.reserve(outputs * width * size_of::<A::Word>())?;
        let mut image = parallel::filled(arithmetic.zero(), outputs * width);
        let tasks = self.panels.iter_mut().zip(panels(&mut image, width, 0..width, lanes)).enumerate();
        parallel::for_each(tasks, self.sweep_cost, |(k, (slots, image))| {
            let (given, rest) = slots.split_at_mut(inputs * lanes);
            for (slot, row) in given.chunks_exact_mut(lanes).zip(block.chunks_exact(width)) {
                slot.clone_from_slice(&row[k * lanes..][..lanes]);
            }
            rest.fill(arithmetic.zero());
            for first in (0..program.len()).step_by(LANCZOS_ROWS) {
                let starts = &program.starts[first..=program.len().min(first + LANCZOS_ROWS)];
                arithmetic.sweep(slots, lanes, inputs + first, starts, &program.items);
                context.check()?;
            }
            let results = slots[slots.len() - outputs * lanes..].chunks_exact(lanes);
            image.into_iter().zip(results).for_each(|(part, slot)| part.clone_from_slice(slot));
            Ok(())
        })?;
        Ok(image)
    }

    fn random_block(&self, random: &mut Rng) -> Tall<A> {
        let entry = |_| self.arithmetic.word(&self.arithmetic.field().pick(random.i64(..)));
        (0..self.columns * self.width).map(entry).collect()
    }

    /// The cost of a product with a tall matrix, and the words of it that go to one task.
    fn share(&self, tall: &Tall<A>) -> (f64, usize) {
        let cost = tall.len() as f64 * word_cost(self.arithmetic);
        (cost, tall.len().div_ceil(parallel::tasks(cost)).max(1).next_multiple_of(LANCZOS_ROWS * self.width))
    }

    /// leftᵀ·right.
    fn inner(&self, left: &Tall<A>, right: &Tall<A>) -> Tall<A> {
        let (arithmetic, width, (cost, share)) = (self.arithmetic, self.width, self.share(left));
        let Ok(mut parts) = parallel::map(left.chunks(share).zip(right.chunks(share)), cost, |(left, right)| {
            let (mut slots, mut terms) = (vec![arithmetic.zero(); (LANCZOS_ROWS + width) * width], Vec::new());
            for (left, right) in left.chunks(LANCZOS_ROWS * width).zip(right.chunks(LANCZOS_ROWS * width)) {
                slots[..right.len()].clone_from_slice(right);
                terms.clear();
                (0..width).for_each(|lane| terms.extend((0..).zip(left[lane..].iter().step_by(width).cloned())));
                let starts: Vec<usize> = (0..=width).map(|lane| lane * left.len() / width).collect();
                arithmetic.sweep(&mut slots, width, LANCZOS_ROWS, &starts, &terms);
            }
            Ok::<_, Infallible>(slots.split_off(LANCZOS_ROWS * width))
        });
        let mut sum = parts.pop().unwrap_or_else(|| vec![arithmetic.zero(); width * width]);
        let minus_one = arithmetic.negative_word(&arithmetic.field().one());
        parts.iter().for_each(|part| arithmetic.subtract_multiple(&mut sum, &minus_one, part));
        sum
    }

    /// sum += left·square.
    fn add_product(&self, sum: &mut Tall<A>, left: &Tall<A>, square: &Tall<A>) {
        let (width, (cost, share)) = (self.width, self.share(left));
        let starts: Vec<usize> = (0..=LANCZOS_ROWS).map(|row| row * width).collect();
        let Ok(()) = parallel::for_each(sum.chunks_mut(share).zip(left.chunks(share)), cost, |(sum, left)| {
            let (mut slots, mut terms) = (square.clone(), Vec::new());
            for (sum, left) in sum.chunks_mut(LANCZOS_ROWS * width).zip(left.chunks(LANCZOS_ROWS * width)) {
                slots.truncate(square.len());
                slots.extend_from_slice(sum);
                terms.clear();
                left.chunks_exact(width).for_each(|row| terms.extend((0..).zip(row.iter().cloned())));
                self.arithmetic.sweep(&mut slots, width, width, &starts[..=sum.len() / width], &terms);
                sum.clone_from_slice(&slots[square.len()..]);
            }
            Ok::<(), Infallible>(())
        });
    }

    /// The rank of blocks of equal height that stand side by side, which is at most `bound`.
    fn rank_side_by_side(&self, blocks: &[Tall<A>], bound: usize) -> Result<usize, Stop> {
        let (width, height) = (self.width, blocks.first().map_or(0, |block| block.len() / self.width));
        let mut echelon = DenseEchelon::new(self.arithmetic, blocks.len() * width, bound, self.context);
        let (stride, labels) = (dense::stride(self.arithmetic, blocks.len() * width), numbers(height));
        for portion in labels.chunks(4 * LANCZOS_ROWS) {
            if echelon.room() == 0 {
                break;
            }
            let mut words = Aligned::filled(self.arithmetic.zero(), portion.len(), stride, self.context)?;
            for (row, &i) in words.chunks_exact_mut(stride).zip(portion) {
                let parts = row.chunks_exact_mut(width).zip(blocks);
                parts.for_each(|(part, block)| part.clone_from_slice(&block[i as usize * width..][..width]));
            }
            echelon.absorb(words, portion)?;
        }
        Ok(echelon.rank())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::PrimeField;
    use crate::arithmetic::{Packed, Plain};
    use crate::vector::{Kernel, Narrow};

    /// A product through a space of dimension `inner`, beside `copies` equal blocks, which give A a repeated eigenvalue.
    fn matrix(
        field: PrimeField,
        (rows, inner, columns): (usize, u32, u32),
        copies: u32,
        random: &mut Rng,
    ) -> SparseMatrix<PrimeField> {
        let mut sparse = |rows: usize, columns: u32| {
            let mut matrix = SparseMatrix::new(field, columns as usize);
            (0..rows)
                .for_each(|_| matrix.push_row((0..4).map(|_| (random.u32(..columns), field.pick(random.i64(..))))));
            matrix
        };
        let mut product = sparse(rows, inner).product(&sparse(inner as usize, columns), &Context::default()).unwrap();
        for first in (columns..).step_by(3).take(copies as usize) {
            [[0, 1], [1, 2], [0, 2]].into_iter().for_each(|pair| product.push_row(pair.map(|k| (first + k, 1))));
        }
        product
    }

    fn check<A: Arithmetic<Field = PrimeField>>(arithmetic: &A, matrix: &SparseMatrix<PrimeField>) {
        let (context, pivots) = (Context::default(), super::super::structural::peel(matrix, usize::MAX));
        let expected = matrix.echelon(&context).unwrap().pivots().len() - pivots.len();
        let mut lanczos = Lanczos::new(arithmetic, &Split::new(matrix, &pivots), &context).unwrap();
        let found = lanczos.lower_bound(usize::MAX).unwrap();
        assert_eq!(lanczos.rank(found).unwrap(), expected, "{:?}", matrix.field());
        assert!(matrix.field().modulus() < 100 || found == expected, "over a large field, the first walk finds all");
    }

    #[test]
    fn the_rank_is_that_of_the_echelon_form() {
        let mut random = Rng::with_seed(5);
        for p in [2, 3, 32003] {
            let field = PrimeField::new(p).unwrap();
            for (shape, copies) in [((500, 900, 400), 0), ((500, 300, 450), 0), ((200, 150, 260), 90), ((9, 1, 5), 0)] {
                let matrix = matrix(field, shape, copies, &mut random);
                check(&Packed::new(field, Narrow::new(p).unwrap(), Kernel::selected()), &matrix);
                check(&Plain(field), &matrix);
            }
        }
    }
}

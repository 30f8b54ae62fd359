//! Pivots that need no arithmetic: a triangular submatrix, found from the pattern alone in linear time.
//!
//! All searches list `(row, column)` so that no row has an entry in the column of an earlier pivot.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::tuning::{LEAST_GAP_FOR_SCORES, MOST_ENTRIES_FOR_SCORES, ROUND_COST};
use crate::{Field, SparseMatrix, parallel};

/// A row with more open columns counts as if it had this many, which bounds the work to so many steps for each entry.
const LONGEST_SCORED_ROW: u32 = 12;
/// A multiple of all numbers up to that.
const SCORE_UNIT: u32 = 27_720;

/// For each column, the shortest row that starts there (Faugère and Lachartre).
pub(super) fn leftmost<F: Field>(matrix: &SparseMatrix<F>) -> Vec<(u32, u32)> {
    let mut best: Vec<Option<u32>> = vec![None; matrix.columns()];
    for i in 0..matrix.rows() {
        let columns = matrix.row(i).0;
        if let Some(best) = columns.first().map(|&j| &mut best[j as usize])
            && best.is_none_or(|other| columns.len() < matrix.row(other as usize).0.len())
        {
            *best = Some(i as u32);
        }
    }
    best.into_iter().zip(0..).filter_map(|(i, j)| Some((i?, j))).collect()
}

/// Greedy triangulation with free choice of the pivots, of which at most `room` are wanted. It works best with more rows
/// than columns, and so is run on whichever of the matrix and its transpose has that shape.
pub(super) fn peel<F: Field>(matrix: &SparseMatrix<F>, room: usize) -> Vec<(u32, u32)> {
    let columns_of = |i: usize| matrix.row(i).0;
    let by_column = matrix.pattern().by_number(matrix.columns(), 0, |i, _| i as u32);
    let rows_of = |j: usize| by_column.get(j);
    if matrix.rows() >= matrix.columns() {
        Peeling::new(matrix.rows(), columns_of, matrix.columns(), rows_of).run(room)
    } else {
        let pivots = Peeling::new(matrix.columns(), rows_of, matrix.rows(), columns_of).run(room);
        pivots.iter().rev().map(|&(j, i)| (i, j)).collect()
    }
}

/// Think of rows as equations and of columns as unknowns. A row with one open column is solved for it, which closes that
/// column. Where there is no such row, a column is given up: it is closed without a pivot, and goes to the Schur
/// complement. The work on that grows with the cube of their number, so all depends on which are given up.
#[derive(Clone)]
struct Peeling<R, C> {
    columns_of: R,
    rows_of: C,
    /// For each row, the number of its columns that are still open; 0 once it is a pivot.
    open: Vec<u32>,
    /// For each open column, the number of its rows; 0 once it is closed.
    weights: Vec<u32>,
}

impl<'a, R: Fn(usize) -> &'a [u32] + Clone + Send, C: Fn(usize) -> &'a [u32] + Clone + Send> Peeling<R, C> {
    fn new(rows: usize, columns_of: R, columns: usize, rows_of: C) -> Self {
        let open = (0..rows).map(|i| columns_of(i).len() as u32).collect();
        let weights = (0..columns).map(|j| rows_of(j).len() as u32).collect();
        Self { columns_of, rows_of, open, weights }
    }

    fn run(mut self, room: usize) -> Vec<(u32, u32)> {
        let mut pivots = self.lonely_rows();
        let wanted = self.weights.iter().filter(|&&weight| weight > 0).count().min(room.saturating_sub(pivots.len()));
        let entries: usize = self.open.iter().map(|&count| count as usize).sum();
        let is_enough = |found: usize| wanted < found + LEAST_GAP_FOR_SCORES;
        let mut solved = Vec::new();
        if is_enough(0) || entries > MOST_ENTRIES_FOR_SCORES * self.open.len() {
            solved = self.by_shortest_row();
        } else {
            // The careful choice starts beside the quick one, and is dropped if that turns out to be enough.
            let (copy, is_dropped) = (self.clone(), AtomicBool::new(false));
            let careful = parallel::beside(
                ROUND_COST * entries as f64,
                || {
                    solved = copy.by_shortest_row();
                    is_dropped.store(is_enough(solved.len()), Relaxed);
                },
                || self.by_best_column(&is_dropped),
            );
            if !is_enough(solved.len()) {
                solved = std::cmp::max_by_key(solved, careful, Vec::len);
            }
        }
        // A solved row has entries only in columns that were closed by then, so these rows are listed in reverse.
        pivots.extend(solved.iter().rev());
        pivots
    }

    /// A row that is alone in some column is a pivot that no other row needs.
    fn lonely_rows(&mut self) -> Vec<(u32, u32)> {
        let Self { columns_of, rows_of, open, weights } = self;
        let mut pivots = Vec::new();
        let mut lonely: Vec<u32> = (0..weights.len() as u32).rev().filter(|&j| weights[j as usize] == 1).collect();
        while let Some(j) = lonely.pop() {
            let Some(&i) = rows_of(j as usize).iter().find(|&&i| open[i as usize] > 0) else { continue };
            pivots.push((i, j));
            open[i as usize] = 0;
            for &j in columns_of(i as usize) {
                weights[j as usize] -= 1;
                if weights[j as usize] == 1 {
                    lonely.push(j);
                }
            }
        }
        pivots
    }

    /// The quick choice: take a row with the fewest open columns, pivot on the lightest of them, and give up the others.
    fn by_shortest_row(self) -> Vec<(u32, u32)> {
        let Self { columns_of, rows_of, mut open, mut weights } = self;
        let (mut pivots, mut queue) = (Vec::new(), Queue::new());
        (0..).zip(&open).filter(|(_, count)| **count > 0).for_each(|(i, &count)| queue.push(i, count));
        while let Some(i) = queue.pop() {
            if open[i as usize] == 0 {
                continue;
            }
            let candidates = columns_of(i as usize).iter().filter(|&&j| weights[j as usize] > 0);
            pivots.extend(candidates.min_by_key(|&&j| weights[j as usize]).map(|&j| (i, j)));
            open[i as usize] = 0;
            for &j in columns_of(i as usize) {
                if std::mem::take(&mut weights[j as usize]) == 0 {
                    continue;
                }
                for &other in rows_of(j as usize) {
                    let count = &mut open[other as usize];
                    *count = count.saturating_sub(1);
                    if *count > 0 && (*count < Queue::EXACT || count.is_power_of_two()) {
                        queue.push(other, *count);
                    }
                }
            }
        }
        pivots
    }

    /// The careful choice: give up the column with the largest score Σ 1/k, over its rows with k open columns each.
    ///
    /// It brings the most rows the nearest to being solved. On Koszul matrices it gives up a third to a half as many
    /// columns as the quick choice, and takes some five times as long.
    fn by_best_column(self, is_dropped: &AtomicBool) -> Vec<(u32, u32)> {
        if is_dropped.load(Relaxed) {
            return Vec::new();
        }
        let Self { columns_of, rows_of, mut open, weights } = self;
        let share = |count: u32| if count == 0 { 0 } else { SCORE_UNIT / count.clamp(2, LONGEST_SCORED_ROW) };
        let score = |j: usize| rows_of(j).iter().fold(0u32, |sum, &i| sum.saturating_add(share(open[i as usize])));
        let mut scores = Scores::new((0..weights.len()).map(|j| if weights[j] > 0 { score(j) } else { 0 }).collect());
        let mut solvable: Vec<u32> = (0..open.len() as u32).filter(|&i| open[i as usize] == 1).collect();
        let mut pivots = Vec::new();
        loop {
            let closed = match solvable.pop() {
                Some(i) if open[i as usize] == 0 => continue,
                Some(i) => columns_of(i as usize)
                    .iter()
                    .copied()
                    .find(|&j| scores.is_open(j))
                    .inspect(|&j| pivots.push((i, j))),
                None => scores.best(),
            };
            let Some(closed) = closed.filter(|_| !is_dropped.load(Relaxed)) else { return pivots };
            scores.close(closed);
            for &i in rows_of(closed as usize) {
                let count = open[i as usize].saturating_sub(1);
                open[i as usize] = count;
                if count == 1 {
                    solvable.push(i);
                } else if (2..LONGEST_SCORED_ROW).contains(&count) {
                    let gain = share(count) - share(count + 1);
                    columns_of(i as usize).iter().for_each(|&j| scores.raise(j, gain));
                }
            }
        }
    }
}

/// The positive scores of the open columns, and 0 for the others. Above them stand two levels of upper bounds, each on a
/// group of the level below. A bound is made exact only when a search for the best column runs into it.
struct Scores([Vec<u32>; 3]);

impl Scores {
    const GROUP: usize = 64;

    fn new(scores: Vec<u32>) -> Self {
        let above = |level: &[u32]| level.chunks(Self::GROUP).filter_map(|group| group.iter().copied().max()).collect();
        let middle: Vec<u32> = above(&scores);
        let top = above(&middle);
        Scores([scores, middle, top])
    }

    fn is_open(&self, j: u32) -> bool {
        self.0[0][j as usize] > 0
    }

    fn close(&mut self, j: u32) {
        self.0[0][j as usize] = 0;
    }

    #[inline]
    fn raise(&mut self, j: u32, gain: u32) {
        let ([scores, middle, top], j) = (&mut self.0, j as usize);
        let score = scores[j].saturating_add(gain * u32::from(scores[j] > 0));
        scores[j] = score;
        middle[j / Self::GROUP] = middle[j / Self::GROUP].max(score);
        top[j / Self::GROUP.pow(2)] = top[j / Self::GROUP.pow(2)].max(score);
    }

    /// The first open column with the largest score.
    fn best(&mut self) -> Option<u32> {
        // The place and the value of the first largest number in a group.
        let largest = |level: &[u32], group: usize, size: usize| {
            let numbers = &level[group * size..level.len().min((group + 1) * size)];
            let most = numbers.iter().fold(0, |most, &number| most.max(number));
            (group * size + numbers.iter().position(|&number| number == most).unwrap_or(0), most)
        };
        let [scores, middle, top] = &mut self.0;
        loop {
            let (outer, bound) = Some(largest(top, 0, top.len())).filter(|best| best.1 > 0)?;
            let (inner, _) = largest(middle, outer, Self::GROUP);
            let (j, score) = largest(scores, inner, Self::GROUP);
            if score == bound {
                return Some(j as u32);
            }
            middle[inner] = score;
            top[outer] = largest(middle, outer, Self::GROUP).1;
        }
    }
}

/// Rows by their count of open columns: exactly for small counts, and to a power of 2 for the others.
/// A row is pushed again when its count falls, and the caller skips the stale copies.
struct Queue {
    buckets: [VecDeque<u32>; 64],
    /// A bit for each bucket that is not empty.
    occupied: u64,
}

impl Queue {
    const EXACT: u32 = 8;

    fn new() -> Self {
        Self { buckets: [const { VecDeque::new() }; 64], occupied: 0 }
    }

    #[inline]
    fn push(&mut self, row: u32, count: u32) {
        let bucket = if count < Self::EXACT { count } else { Self::EXACT + (count - 1).ilog2() };
        self.buckets[bucket as usize].push_back(row);
        self.occupied |= 1 << bucket;
    }

    #[inline]
    fn pop(&mut self) -> Option<u32> {
        let bucket = self.buckets.get_mut(self.occupied.trailing_zeros() as usize)?;
        if bucket.len() == 1 {
            self.occupied &= self.occupied - 1;
        }
        bucket.pop_front()
    }
}

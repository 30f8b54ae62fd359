//! Dense Gauss–Jordan elimination, recursive in the rows, with all but O(n²) of its work in matrix products.
//!
//! Columns are swapped so that the rows found so far read `[I | X]`; only `X` is kept up to date. New rows are
//! reduced by one product with `X`, eliminated among themselves, and cleared from `X` by a second product.
//! That is n³/3 multiplications for a square matrix, as for an LU factorisation. Each row in turn takes its
//! leftmost nonzero entry as its pivot, so the result is the reduced row echelon form.

use std::ops::Range;

use crate::aligned::{Aligned, panels};
use crate::arithmetic::{Arithmetic, Element, Update};
use crate::lists::Rows;
use crate::tuning::{FETCH_COST, STRIP_COLUMNS, SWAP_COST};
use crate::{Context, Echelon, Field, SparseMatrix, Stop, parallel};

/// A search for a nonzero word tests so many at once.
const SCANNED: usize = 64;

/// The length of a stored row: whole vectors, and not a multiple of 1 KiB, which would crowd a few cache sets.
pub(crate) fn stride<A: Arithmetic>(arithmetic: &A, columns: usize) -> usize {
    let stride = columns.max(1).next_multiple_of(arithmetic.lanes());
    if (stride * size_of::<A::Word>()).is_multiple_of(1024) { stride + 2 * arithmetic.lanes() } else { stride }
}

/// The reduced echelon form of the dense rows absorbed so far.
pub(crate) struct DenseEchelon<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    stride: usize,
    /// No pivots are sought past this rank.
    bound: usize,
    /// The column at each position. The pivots come first.
    order: Vec<u32>,
    /// Pivot `k` swapped the positions `k` and `swaps[k]`.
    swaps: Vec<u32>,
    /// No swap has touched the positions from here on.
    swapped_end: usize,
    /// The label of the row that gave each pivot.
    labels: Vec<u32>,
    /// The pivot rows, and whatever follows them.
    words: Aligned<A::Word>,
}

impl<'a, A: Arithmetic> DenseEchelon<'a, A> {
    pub(crate) fn new(arithmetic: &'a A, columns: usize, bound: usize, context: &'a Context) -> Self {
        Self {
            arithmetic,
            context,
            stride: stride(arithmetic, columns),
            bound: bound.min(columns),
            order: (0..columns as u32).collect(),
            swaps: Vec::new(),
            swapped_end: 0,
            labels: Vec::new(),
            words: Aligned::empty(),
        }
    }

    pub(crate) fn rank(&self) -> usize {
        self.labels.len()
    }

    /// How many more pivots there can be.
    pub(crate) fn room(&self) -> usize {
        self.bound - self.rank()
    }

    /// Lets later rows give more pivots.
    pub(crate) fn raise_bound(&mut self, bound: usize) {
        self.bound = bound.clamp(self.bound, self.order.len());
    }

    pub(crate) fn labels(&self) -> &[u32] {
        &self.labels
    }

    /// The pivot columns in the order found, and the other columns.
    pub(crate) fn columns(&self) -> (&[u32], &[u32]) {
        self.order.split_at(self.rank())
    }

    /// The entries of pivot row `k` in the other columns.
    pub(crate) fn tail(&self, k: usize) -> &[A::Word] {
        &self.words[k * self.stride..][self.rank()..self.order.len()]
    }

    /// Adds the tails to `tails`, with column `j` renamed to `names[j]`.
    pub(crate) fn push_tails(&self, names: &[u32], tails: &mut Rows<Element<A>>) -> Result<(), Stop> {
        let free = self.free_columns(names);
        let entries: usize = (0..self.rank()).map(|k| self.tail_length(k)).sum();
        self.context.reserve(entries * size_of::<(u32, Element<A>)>())?;
        tails.reserve(self.rank(), entries);
        (0..self.rank()).for_each(|k| tails.push(self.tail_entries(k, &free)));
        Ok(())
    }

    /// The result as a sparse matrix with so many columns, with column `j` renamed to `names[j]`. The names ascend.
    pub(crate) fn to_echelon(&self, names: &[u32], width: usize) -> Result<Echelon<A::Field>, Stop> {
        let (field, free) = (self.arithmetic.field(), self.free_columns(names));
        let mut leads: Vec<_> = self.columns().0.iter().map(|&j| names[j as usize]).zip(0usize..).collect();
        leads.sort_unstable();
        let cells = (leads.len() * free.len()) as f64;
        let lengths = parallel::map(leads.iter(), cells, |&(_, k)| Ok::<_, Stop>(1 + self.tail_length(k)))?;
        self.context.reserve(lengths.iter().sum::<usize>() * size_of::<(u32, Element<A>)>())?;
        let row = |i: usize| [(leads[i].0, field.one())].into_iter().chain(self.tail_entries(leads[i].1, &free));
        let rows = Rows::of_entries(lengths.into_iter(), field.zero(), row);
        let matrix = SparseMatrix::from_rows(field.clone(), width, rows);
        Ok(Echelon::new(leads.into_iter().map(|(lead, _)| lead).collect(), matrix))
    }

    /// The names of the columns that are no pivots, ascending, each with its position in a tail.
    fn free_columns(&self, names: &[u32]) -> Vec<(u32, usize)> {
        let mut free: Vec<_> = self.columns().1.iter().map(|&j| names[j as usize]).zip(0..).collect();
        free.sort_unstable();
        free
    }

    fn tail_length(&self, k: usize) -> usize {
        self.tail(k).iter().filter(|word| !self.arithmetic.is_zero(word)).count()
    }

    fn tail_entries(&self, k: usize, free: &[(u32, usize)]) -> impl Iterator<Item = (u32, Element<A>)> {
        let (arithmetic, tail) = (self.arithmetic, self.tail(k));
        let used = free.iter().filter(move |(_, position)| !arithmetic.is_zero(&tail[*position]));
        used.map(move |&(column, position)| (column, arithmetic.element(&tail[position])))
    }

    /// The rows of a sparse matrix, as [`absorb`](Self::absorb) takes them.
    pub(crate) fn scatter(
        &self,
        matrix: &SparseMatrix<A::Field>,
        rows: Range<usize>,
    ) -> Result<Aligned<A::Word>, Stop> {
        let mut words = Aligned::filled(self.arithmetic.zero(), rows.len(), self.stride, self.context)?;
        let cost = 2.0 * words.len() as f64;
        parallel::for_each(words.chunks_exact_mut(self.stride).zip(rows), cost, |(row, i)| {
            matrix.entries(i).for_each(|(j, x)| row[j as usize] = self.arithmetic.word(x));
            Ok(())
        })?;
        Ok(words)
    }

    /// Adds rows of length [`stride`], one for each label.
    pub(crate) fn absorb(&mut self, mut rows: Aligned<A::Word>, labels: &[u32]) -> Result<(), Stop> {
        let (old, stride) = (self.rank(), self.stride);
        if old == 0 {
            self.eliminate(&mut rows, labels)?;
            self.words = rows;
            return Ok(());
        }
        let mut words = std::mem::replace(&mut self.words, Aligned::empty());
        self.extend(&mut words[..old * stride], &mut rows, labels)?;
        words.grow(self.arithmetic.zero(), self.rank() * stride, self.context)?;
        words[old * stride..self.rank() * stride].swap_with_slice(&mut rows[..(self.rank() - old) * stride]);
        self.words = words;
        Ok(())
    }

    /// Eliminates rows that are reduced by all earlier pivots, and moves the new pivot rows to the front.
    fn eliminate(&mut self, rows: &mut [A::Word], labels: &[u32]) -> Result<(), Stop> {
        let base = self.arithmetic.base_rows();
        if labels.len() <= base {
            return self.eliminate_few(rows, labels);
        }
        let (first, stride, half) = (self.rank(), self.stride, labels.len().div_ceil(2).next_multiple_of(base));
        let mut done = 0;
        while done < labels.len() && self.room() > 0 {
            // Take no more rows than could all be pivots, unless as many have already turned out dependent.
            let found = self.rank() - first;
            let count = self.room().max(done - found).next_multiple_of(base).min(half).min(labels.len() - done);
            let (basis, rest) = rows.split_at_mut(done * stride);
            self.extend(&mut basis[..found * stride], &mut rest[..count * stride], &labels[done..done + count])?;
            for k in 0..self.rank() - first - found {
                swap_rows(rows, stride, found + k, done + k);
            }
            done += count;
        }
        Ok(())
    }

    /// Eliminates `rows` together with `basis`, which holds the latest pivot rows.
    fn extend(&mut self, basis: &mut [A::Word], rows: &mut [A::Word], labels: &[u32]) -> Result<(), Stop> {
        let middle = self.rank();
        self.reduce(rows, basis, middle - basis.len() / self.stride..middle)?;
        self.eliminate(rows, labels)?;
        self.reduce(basis, &rows[..(self.rank() - middle) * self.stride], middle..self.rank())
    }

    /// Brings the swaps of these pivots to `rows`, and subtracts the multiples of their rows `basis`.
    fn reduce(&self, rows: &mut [A::Word], basis: &[A::Word], pivots: Range<usize>) -> Result<(), Stop> {
        if rows.is_empty() || pivots.is_empty() || pivots.end == self.order.len() {
            return Ok(());
        }
        let swaps: Vec<_> = pivots.clone().map(|k| (k, self.swaps[k] as usize)).filter(|(k, j)| k != j).collect();
        if !swaps.is_empty() {
            let cost = SWAP_COST * (swaps.len() * (rows.len() / self.stride)) as f64;
            parallel::for_each(rows.chunks_exact_mut(self.stride), cost, |row| {
                swaps.iter().for_each(|&(k, j)| row.swap(k, j));
                Ok(())
            })?;
        }
        self.arithmetic.update(Update { rows, basis, stride: self.stride, factors: pivots }, self.context)
    }

    /// Row operations. While the pivots turn up in a first strip of columns, the later strips wait, and then catch up at once.
    fn eliminate_few(&mut self, rows: &mut [A::Word], labels: &[u32]) -> Result<(), Stop> {
        let (arithmetic, first, stride) = (self.arithmetic, self.rank(), self.stride);
        let mut end = (self.swapped_end.max(first) + STRIP_COLUMNS).next_multiple_of(arithmetic.lanes()).min(stride);
        let mut waiting = Vec::new();
        for (i, &label) in labels.iter().enumerate() {
            let k = self.rank();
            if k == self.bound {
                break;
            }
            let columns = self.order.len();
            let mut position = self.leftmost(&rows[i * stride..][..end.min(columns)]);
            if position.is_none() && end < stride {
                self.catch_up(rows, end, &std::mem::take(&mut waiting))?;
                position = self.leftmost(&rows[i * stride..][..columns]);
                end = position.map_or(end, |found| {
                    end.max(found + STRIP_COLUMNS).next_multiple_of(arithmetic.lanes()).min(stride)
                });
            }
            let Some(position) = position else { continue };
            self.context.check()?;
            self.order.swap(k, position);
            self.swaps.push(position as u32);
            self.swapped_end = self.swapped_end.max(position + 1);
            self.labels.push(label);
            rows.chunks_exact_mut(stride).for_each(|row| row.swap(k, position));

            let place = k - first;
            let inverse =
                arithmetic.field().inverse(&arithmetic.element(&rows[i * stride + k])).expect("a pivot is not zero");
            let factors = (0..place).chain(i + 1..labels.len()).map(|other| (other, rows[other * stride + k].clone()));
            let factors = factors.filter(|(_, factor)| !arithmetic.is_zero(factor)).collect();
            let step = Step { row: i, place, inverse, factors };
            let start = (k + 1) / arithmetic.lanes() * arithmetic.lanes();
            let mut strip: Vec<&mut [A::Word]> =
                rows.chunks_exact_mut(stride).map(|row| &mut row[start..end]).collect();
            step.apply(arithmetic, &mut strip);
            waiting.push(step);
        }
        self.catch_up(rows, end, &waiting)
    }

    /// Takes the steps on the columns from `start` on.
    fn catch_up(&self, rows: &mut [A::Word], start: usize, steps: &[Step<A>]) -> Result<(), Stop> {
        if steps.is_empty() || start == self.stride {
            return Ok(());
        }
        let cells = (rows.len() / self.stride * (self.stride - start)) as f64;
        let strips = panels(rows, self.stride, start..self.stride, STRIP_COLUMNS);
        let cost = cells * (FETCH_COST + 2.0 * steps.len() as f64 * self.arithmetic.product_cost());
        parallel::for_each(strips.into_iter(), cost, |mut strip| {
            steps.iter().for_each(|step| step.apply(self.arithmetic, &mut strip));
            Ok(())
        })
    }

    /// The position of the first column, in the original order, that is no pivot and where `row` is not zero.
    fn leftmost(&self, row: &[A::Word]) -> Option<usize> {
        let (k, arithmetic) = (self.rank(), self.arithmetic);
        let key = |(word, &column)| if arithmetic.is_zero(word) { u32::MAX } else { column };
        let zeros = k + SCANNED * row[k..].chunks(SCANNED).position(|words| !arithmetic.all_zero(words))?;
        let first = zeros + row[zeros..].iter().position(|word| !arithmetic.is_zero(word))?;
        // Past the last swap the columns are in their original order, and follow all that stand before.
        let end = self.swapped_end.max(first + 1);
        let column = row[first..end].iter().zip(&self.order[first..end]).map(key).min()?;
        self.order[first..].iter().position(|&j| j == column).map(|offset| first + offset)
    }
}

/// What one pivot does to the rows: its own moves up to `place`, is scaled, and is subtracted from others.
struct Step<A: Arithmetic> {
    row: usize,
    place: usize,
    inverse: Element<A>,
    factors: Vec<(usize, A::Word)>,
}

impl<A: Arithmetic> Step<A> {
    fn apply(&self, arithmetic: &A, strip: &mut [&mut [A::Word]]) {
        if let Ok([upper, lower]) = strip.get_disjoint_mut([self.place, self.row]) {
            upper.swap_with_slice(lower);
        }
        arithmetic.scale(strip[self.place], &self.inverse);
        for (other, factor) in &self.factors {
            let [row, pivot] = strip.get_disjoint_mut([*other, self.place]).expect("a pivot row clears only others");
            arithmetic.subtract_multiple(row, factor, pivot);
        }
    }
}

/// Swaps the rows `upper ≤ lower`.
fn swap_rows<W>(rows: &mut [W], stride: usize, upper: usize, lower: usize) {
    if upper != lower {
        let (above, below) = rows.split_at_mut(lower * stride);
        above[upper * stride..][..stride].swap_with_slice(&mut below[..stride]);
    }
}

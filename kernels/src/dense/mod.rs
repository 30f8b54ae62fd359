//! The reduced echelon form of dense rows, which arrive in portions.

mod card;
mod host;
mod recursion;

use std::ops::Range;

use host::Host;
use recursion::{Place, Profile};

use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::gpu::Load;
use crate::lists::Rows;
use crate::{Context, Echelon, Field, SparseMatrix, Stop, parallel};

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
    profile: Profile,
    /// The pivot rows, and whatever follows them.
    words: Aligned<A::Word>,
}

impl<'a, A: Arithmetic> DenseEchelon<'a, A> {
    pub(crate) fn new(arithmetic: &'a A, columns: usize, bound: usize, context: &'a Context) -> Self {
        let (stride, profile) = (stride(arithmetic, columns), Profile::new(columns, bound));
        Self { arithmetic, context, stride, profile, words: Aligned::empty() }
    }

    /// Says whether any pivots will do. A GPU finds those faster than the leftmost.
    pub(crate) fn with_any_pivots(mut self, is_free: bool) -> Self {
        self.profile.is_free = is_free;
        self
    }

    pub(crate) fn rank(&self) -> usize {
        self.profile.rank()
    }

    /// How many more pivots there can be.
    pub(crate) fn room(&self) -> usize {
        self.profile.room()
    }

    /// Lets later rows give more pivots.
    pub(crate) fn raise_bound(&mut self, bound: usize) {
        self.profile.bound = bound.clamp(self.profile.bound, self.profile.order.len());
    }

    pub(crate) fn labels(&self) -> &[u32] {
        &self.profile.labels
    }

    /// What it asks of a card to absorb so many rows, of which up to `new` are pivots.
    pub(crate) fn load(&self, rows: usize, new: usize) -> Load {
        let (load, free) = (card::load(rows, self.columns().1.len(), new), self.columns().1.len() as f64);
        let (rank, rows, new) = (self.rank() as f64, rows as f64, new.min(rows) as f64);
        let moved = rows * (rank + 2.0 * free) + rank * (3.0 * free - new) + new * (free - new);
        Load { moved: load.moved + moved, products: load.products + rank * (rows * free + new * (free - new)), ..load }
    }

    /// The pivot columns in the order found, and the other columns.
    pub(crate) fn columns(&self) -> (&[u32], &[u32]) {
        self.profile.order.split_at(self.rank())
    }

    /// The entries of pivot row `k` in the other columns.
    pub(crate) fn tail(&self, k: usize) -> &[A::Word] {
        &self.words[k * self.stride..][self.rank()..self.profile.order.len()]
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
        let Self { arithmetic, context, stride, ref mut profile, ref mut words } = *self;
        let (host, old) = (Host { arithmetic, context, stride }, profile.rank() * stride);
        host.extend(profile, &mut words[..old], &mut rows, labels)?;
        if old == 0 {
            *words = rows;
            return Ok(());
        }
        words.append(old, &mut rows[..profile.rank() * stride - old], arithmetic.zero(), context)
    }
}

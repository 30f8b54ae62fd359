//! The inner operations of elimination, which are all that differs from one field to another.

mod float;
mod galois;
mod long;
mod packed;
mod plain;
mod planes;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub(crate) use galois::Galois;
pub(crate) use long::LargePrime;
pub(crate) use packed::Packed;
pub(crate) use plain::Plain;

use crate::aligned::Aligned;
use crate::gpu::Offload;
use crate::tuning::{BASE_ROWS, FETCH_COST};
pub(crate) use crate::vector::Multiple;
use crate::{Context, Field, Stop, parallel};

pub(crate) type Element<A> = <<A as Arithmetic>::Field as Field>::Element;

/// A field with its dense storage and its delayed sums. The provided methods are the scalar versions.
pub(crate) trait Arithmetic: Sync + Sized {
    type Field: Field;
    /// An entry of a dense matrix.
    type Word: Clone + Send + Sync;
    /// A sum of products that is not yet reduced.
    type Sum: Clone + Send;

    fn field(&self) -> &Self::Field;
    fn word(&self, a: &Element<Self>) -> Self::Word;
    fn element(&self, word: &Self::Word) -> Element<Self>;
    fn is_zero(&self, word: &Self::Word) -> bool;

    fn empty_sum(&self) -> Self::Sum;
    /// `sum += a · b`, where `b` may come from outside and so be unreduced.
    fn add_product(&self, sum: &mut Self::Sum, a: &Element<Self>, b: &Element<Self>);
    /// Empties the sum, and gives its value unless that is zero.
    fn take(&self, sum: &mut Self::Sum) -> Option<Element<Self>>;

    /// The words in a vector. Dense rows are processed in whole vectors.
    fn lanes(&self) -> usize {
        1
    }

    /// The most words in a slot of a sweep. Narrower slots are `lanes` times a power of 2.
    fn slot_width(&self) -> usize {
        8
    }

    /// So many rows of a dense matrix are eliminated by row operations, and more by products.
    fn base_rows(&self) -> usize {
        BASE_ROWS
    }

    /// Rough processor cycles for one product in a sweep or a dense product. It must not depend on the vector kernel.
    fn product_cost(&self) -> f64 {
        3.0
    }

    /// Whether the elements are 0 and ±1, which can be kept as bits.
    fn has_three_elements_at_most(&self) -> bool {
        false
    }

    /// The way to a GPU, if one can work in these words.
    fn offload(&self) -> Option<Offload<Self::Word>> {
        None
    }

    fn zero(&self) -> Self::Word {
        self.word(&self.field().zero())
    }

    #[inline]
    fn negative_word(&self, a: &Element<Self>) -> Self::Word {
        self.word(&self.field().neg(&self.field().canonical(a.clone())))
    }

    fn negative_words(&self, values: &[Element<Self>]) -> Vec<Self::Word> {
        values.iter().map(|a| self.negative_word(a)).collect()
    }

    #[inline]
    fn all_zero(&self, words: &[Self::Word]) -> bool {
        words.iter().fold(true, |all, word| all & self.is_zero(word))
    }

    /// `row ← factor · row`.
    fn scale(&self, row: &mut [Self::Word], factor: &Element<Self>) {
        for word in row.iter_mut().filter(|word| !self.is_zero(word)) {
            *word = self.word(&self.field().mul(&self.element(word), factor));
        }
    }

    /// `row −= factor · other`.
    fn subtract_multiple(&self, row: &mut [Self::Word], factor: &Self::Word, other: &[Self::Word]) {
        let (field, factor) = (self.field(), self.element(factor));
        for (word, other) in row.iter_mut().zip(other).filter(|(_, other)| !self.is_zero(other)) {
            *word = self.word(&field.sub(&self.element(word), &field.mul(&factor, &self.element(other))));
        }
    }

    /// Carries out an [`Update`].
    fn update(&self, update: Update<Self::Word>, context: &Context) -> Result<(), Stop> {
        let (start, cost) = (update.factors.end, update.cost(self));
        let Update { rows, basis, stride, factors } = update;
        parallel::for_each(rows.chunks_exact_mut(stride), cost, |row| {
            let mut sums = vec![self.empty_sum(); stride - start];
            for (k, (factor, other)) in row[factors.clone()].iter().zip(basis.chunks_exact(stride)).enumerate() {
                if k % 16 == 0 {
                    context.check()?;
                }
                if !self.is_zero(factor) {
                    let factor = self.element(factor);
                    for (sum, other) in sums.iter_mut().zip(&other[start..]) {
                        self.add_product(sum, &factor, &self.element(other));
                    }
                }
            }
            for (word, sum) in row[start..].iter_mut().zip(&mut sums) {
                if let Some(sum) = self.take(sum) {
                    *word = self.word(&self.field().sub(&self.element(word), &sum));
                }
            }
            Ok(())
        })
    }

    /// For each list `terms[starts[k]..starts[k + 1]]` of pairs `(source, factor)` in turn, adds
    /// `Σ factor · slot[source]` to `slot[target + k]`. A slot is `width` words.
    fn sweep(
        &self,
        slots: &mut [Self::Word],
        width: usize,
        target: usize,
        starts: &[usize],
        terms: &[(u32, Self::Word)],
    ) {
        let mut sums = vec![self.empty_sum(); width];
        for (target, list) in (target..).zip(starts.windows(2)) {
            for (source, factor) in &terms[list[0]..list[1]] {
                let factor = self.element(factor);
                for (sum, word) in sums.iter_mut().zip(&slots[*source as usize * width..]) {
                    self.add_product(sum, &factor, &self.element(word));
                }
            }
            for (sum, word) in sums.iter_mut().zip(&mut slots[target * width..]) {
                if let Some(sum) = self.take(sum) {
                    *word = self.word(&self.field().add(&self.element(word), &sum));
                }
            }
        }
    }

    /// [`Self::sweep`] without the terms whose sources are 0. Gives the number of the others.
    ///
    /// Each slot has a mark, which is set if it is not 0. A target that gets any term is marked anew.
    fn sifting_sweep(
        &self,
        (slots, is_reached): (&mut [Self::Word], &mut [bool]),
        width: usize,
        target: usize,
        starts: &[usize],
        terms: &[(u32, Self::Word)],
    ) -> usize {
        let (mut needed, mut kept) = (Vec::new(), 0);
        for (target, list) in (target..).zip(starts.windows(2)) {
            needed.clear();
            needed.extend(terms[list[0]..list[1]].iter().filter(|term| is_reached[term.0 as usize]).cloned());
            if !needed.is_empty() {
                kept += needed.len();
                self.sweep(slots, width, target, &[0, needed.len()], &needed);
                is_reached[target] = !self.all_zero(&slots[target * width..][..width]);
            }
        }
        kept
    }

    /// Whether [`Self::scatter`] is about as fast as a sweep, which needs sums that can wait unreduced.
    fn scatters_fast(&self) -> bool {
        false
    }

    /// For each k, adds `Σ words[k] · slot` over the multiples to the sums of the slot `columns[k]`.
    ///
    /// These take `2 · width` words, which begin as zeros and which only [`Self::settle`] can read.
    fn scatter(
        &self,
        sums: &mut [Self::Word],
        slots: &[Self::Word],
        width: usize,
        columns: &[u32],
        multiples: &[Multiple<Self::Word>],
    ) {
        for Multiple { slot, words } in multiples {
            for (&j, word) in columns.iter().zip(*words) {
                let (sums, factor) = (&mut sums[2 * width * j as usize..][..width], self.element(word));
                self.subtract_multiple(sums, &self.negative_word(&factor), &slots[*slot as usize * width..][..width]);
            }
        }
    }

    /// Adds to each slot in a range its sums in several arrays.
    fn settle(&self, slots: &mut [Self::Word], width: usize, sums: &[Aligned<Self::Word>], range: Range<usize>) {
        let minus_one = self.negative_word(&self.field().one());
        for (j, sums) in range.flat_map(|j| sums.iter().map(move |sums| (j, sums))) {
            self.subtract_multiple(&mut slots[j * width..][..width], &minus_one, &sums[2 * j * width..][..width]);
        }
    }
}

/// The step of dense elimination: `row[factors.end..] −= row[factors] · basis[.., factors.end..]` for each row.
///
/// Afterwards the columns before `factors.end` hold arbitrary words.
pub(crate) struct Update<'a, W> {
    pub rows: &'a mut [W],
    /// One row for each factor.
    pub basis: &'a [W],
    /// The length of all rows, a whole number of vectors.
    pub stride: usize,
    pub factors: Range<usize>,
}

impl<W> Update<'_, W> {
    fn cost(&self, arithmetic: &impl Arithmetic) -> f64 {
        let cells = (self.rows.len() / self.stride * (self.stride - self.factors.end)) as f64;
        cells * (FETCH_COST + self.factors.len() as f64 * arithmetic.product_cost())
    }
}

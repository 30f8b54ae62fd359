//! Elements of a free module as sorted lists of terms: the storage under polynomials and matrices.
//!
//! Terms are sorted by component, then in reverse lexicographic order, so a homogeneous polynomial
//! prints as it does in Macaulay2. No coefficient is zero.

use crate::sort::Arrange;
use std::cmp::Ordering;
use std::ops::Range;

use wtate_kernels::Field;

use super::Key;
use super::monomial::{Monomials, revlex};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Vector<F: Field> {
    /// The length of a key `[component, e_0, .., e_n]`.
    width: usize,
    keys: Vec<u32>,
    coefficients: Vec<F::Element>,
}

fn storage_order(a: &[u32], b: &[u32]) -> Ordering {
    a.component().cmp(&b.component()).then_with(|| revlex(a.exponents(), b.exponents()))
}

impl<F: Field> Vector<F> {
    pub fn zero(variables: usize) -> Self {
        Vector::with_capacity(variables, 0)
    }

    fn with_capacity(variables: usize, terms: usize) -> Self {
        let width = variables + 1;
        Vector { width, keys: Vec::with_capacity(terms * width), coefficients: Vec::with_capacity(terms) }
    }

    /// One term.
    pub fn term(field: &F, component: u32, exponents: &[u32], coefficient: F::Element) -> Self {
        let key = [&[component], exponents].concat();
        Vector::from_flat(field, exponents.len(), key, vec![coefficient])
    }

    /// The sum of terms in any order, given their keys end to end. Sorted terms are not copied.
    pub fn from_flat(field: &F, variables: usize, keys: Vec<u32>, coefficients: Vec<F::Element>) -> Self {
        let raw = Vector::<F> { width: variables + 1, keys, coefficients };
        let sorted = (1..raw.len()).all(|k| storage_order(raw.key(k - 1), raw.key(k)).is_lt());
        if sorted && !raw.coefficients.iter().any(|c| field.is_zero(c)) {
            return raw;
        }
        let order = raw.sorted_terms();
        let mut sum = Vector::with_capacity(variables, raw.len());
        for run in order.chunk_by(|&a, &b| raw.key(a) == raw.key(b)) {
            let total =
                run[1..].iter().fold(raw.coefficients[run[0]].clone(), |c, &k| field.add(&c, &raw.coefficients[k]));
            if !field.is_zero(&total) {
                sum.keys.extend_from_slice(raw.key(run[0]));
                sum.coefficients.push(total);
            }
        }
        sum
    }

    /// The numbers of the terms in storage order. Mostly a key and its number fit in one integer.
    fn sorted_terms(&self) -> Vec<usize> {
        let all =
            self.keys.chunks_exact(self.width).fold(0, |all, key| key.exponents().iter().fold(all, |all, e| all | e));
        let bits = (u32::BITS - all.leading_zeros()) as usize;
        if bits * (self.width - 1) > 64 {
            let mut order: Vec<usize> = (0..self.len()).collect();
            order.arrange_by(|&a, &b| storage_order(self.key(a), self.key(b)));
            return order;
        }
        let pack = |key: &[u32]| {
            key.exponents().iter().rev().fold(u128::from(key.component()), |word, &e| word << bits | u128::from(e))
        };
        let mut packed: Vec<u128> =
            self.keys.chunks_exact(self.width).zip(0..).map(|(key, k)| pack(key) << 32 | k).collect();
        packed.sort_unstable();
        packed.into_iter().map(|word| word as u32 as usize).collect()
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn key(&self, term: usize) -> &[u32] {
        &self.keys[term * self.width..][..self.width]
    }

    pub fn coefficients(&self) -> &[F::Element] {
        &self.coefficients
    }

    /// Each key with its coefficient.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[u32], &F::Element)> + Clone {
        self.keys.chunks_exact(self.width).zip(&self.coefficients)
    }

    /// Moves each term to the key that `rewrite` writes, in a ring of `variables` variables, or drops
    /// it where `rewrite` returns false. The new key starts as zeros.
    pub fn map_keys(&self, field: &F, variables: usize, mut rewrite: impl FnMut(&[u32], &mut [u32]) -> bool) -> Self {
        let Vector::<F> { mut keys, mut coefficients, .. } = Vector::with_capacity(variables, self.len());
        for (key, coefficient) in self.terms() {
            let start = keys.len();
            keys.resize(start + variables + 1, 0);
            if rewrite(key, &mut keys[start..]) {
                coefficients.push(coefficient.clone());
            } else {
                keys.truncate(start);
            }
        }
        Vector::from_flat(field, variables, keys, coefficients)
    }

    /// This vector in a ring with further variables at the end.
    pub fn widened(&self, field: &F, variables: usize) -> Self {
        self.map_keys(field, variables, |old, new| {
            new[..old.len()].copy_from_slice(old);
            true
        })
    }

    /// Moves each component to another, or drops it.
    pub fn map_components(&self, field: &F, mut place: impl FnMut(u32) -> Option<u32>) -> Self {
        self.map_keys(field, self.width - 1, |old, new| {
            new.copy_from_slice(old);
            place(old.component()).map(|component| new.set_component(component)).is_some()
        })
    }

    /// A vector with one component, moved to another.
    pub fn in_component(mut self, component: u32) -> Self {
        self.keys.iter_mut().step_by(self.width).for_each(|c| *c = component);
        self
    }

    /// The vector with so many components of zeros put before it.
    pub fn lowered(mut self, rows: u32) -> Self {
        self.keys.iter_mut().step_by(self.width).for_each(|c| *c += rows);
        self
    }

    /// These terms with coefficients in another field, if `convert` takes them all.
    pub fn map_coefficients<G: Field>(
        &self,
        field: &G,
        convert: impl FnMut(&F::Element) -> Option<G::Element>,
    ) -> Option<Vector<G>> {
        let coefficients = self.coefficients.iter().map(convert).collect::<Option<_>>()?;
        Some(Vector::from_flat(field, self.width - 1, self.keys.clone(), coefficients))
    }

    pub fn scaled(&self, field: &F, factor: &F::Element) -> Self {
        let coefficients = self.coefficients.iter().map(|c| field.mul(c, factor)).collect();
        Vector::from_flat(field, self.width - 1, self.keys.clone(), coefficients)
    }

    /// The product with a monomial. The caller has checked the degree against its limit.
    pub fn shifted(&self, exponents: &[u32]) -> Self {
        let mut product = self.clone();
        for key in product.keys.chunks_exact_mut(self.width) {
            key.multiply(exponents);
        }
        product
    }

    /// The sum of any number of vectors.
    pub fn sum<'a>(field: &F, variables: usize, parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let (mut keys, mut coefficients) = (Vec::new(), Vec::new());
        for part in parts {
            keys.extend_from_slice(&part.keys);
            coefficients.extend_from_slice(&part.coefficients);
        }
        Vector::from_flat(field, variables, keys, coefficients)
    }

    /// This vector, which has so many components, and then the components of another.
    pub fn followed_by(&self, other: &Self, rows: u32) -> Self {
        let mut keys = [&self.keys[..], &other.keys].concat();
        keys[self.keys.len()..].iter_mut().step_by(self.width).for_each(|c| *c += rows);
        Vector { width: self.width, keys, coefficients: [&self.coefficients[..], &other.coefficients].concat() }
    }

    /// The vector with entries in some components, which ascend. Each is one of the [`Self::entry_ranges`] of another vector.
    pub fn of_entries<'a>(
        variables: usize,
        entries: impl Iterator<Item = (u32, &'a Self, Range<usize>)> + Clone,
    ) -> Self {
        let mut vector = Vector::with_capacity(variables, entries.clone().map(|(.., terms)| terms.len()).sum());
        for (component, other, terms) in entries {
            let (start, width) = (vector.keys.len(), vector.width);
            vector.keys.extend_from_slice(&other.keys[terms.start * width..terms.end * width]);
            vector.keys[start..].iter_mut().step_by(width).for_each(|c| *c = component);
            vector.coefficients.extend_from_slice(&other.coefficients[terms]);
        }
        vector
    }

    /// Each nonzero component, with the numbers of its terms.
    pub fn entry_ranges(&self) -> impl Iterator<Item = (u32, Range<usize>)> {
        let mut start = 0;
        std::iter::from_fn(move || {
            let component = *self.keys.get(start * self.width)?;
            let end = (start..self.len()).find(|&k| self.key(k).component() != component).unwrap_or(self.len());
            Some((component, std::mem::replace(&mut start, end)..end))
        })
    }

    /// Each nonzero component, with its entry moved to component 0.
    pub fn entries(&self) -> impl Iterator<Item = (u32, Self)> {
        let entry = move |terms| Vector::of_entries(self.width - 1, std::iter::once((0, self, terms)));
        self.entry_ranges().map(move |(component, terms)| (component, entry(terms)))
    }
}

/// A running sum of products, which merges equal monomials as they come.
pub(crate) struct Sum<'a, F: Field> {
    field: &'a F,
    keys: Monomials,
    coefficients: Vec<F::Element>,
    scratch: Vec<u32>,
}

impl<'a, F: Field> Sum<'a, F> {
    pub fn new(field: &'a F, variables: usize) -> Self {
        Sum { field, keys: Monomials::new(variables + 1), coefficients: Vec::new(), scratch: vec![0; variables + 1] }
    }

    /// How many distinct monomials have come so far.
    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    /// Adds `factor · x^exponents · vector`. The caller has checked the degree against its limit.
    pub fn add_multiple(&mut self, factor: &F::Element, exponents: &[u32], vector: &Vector<F>) {
        for (key, coefficient) in vector.terms() {
            self.scratch.copy_from_slice(key);
            self.scratch.multiply(exponents);
            let product = self.field.mul(factor, coefficient);
            match self.coefficients.get_mut(self.keys.intern(&self.scratch) as usize) {
                Some(total) => *total = self.field.add(total, &product),
                None => self.coefficients.push(product),
            }
        }
    }

    pub fn finish(self) -> Vector<F> {
        Vector::from_flat(self.field, self.scratch.len() - 1, self.keys.into_flat(), self.coefficients)
    }
}

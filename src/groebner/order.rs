//! Orders on the monomials of one degree in a free module.
//!
//! The plain order is reverse lexicographic, with ties going to the earlier component. So the last
//! variable divides a lead term only if it divides the whole element, and a unit entry always leads.

use std::sync::Arc;

use crate::polynomial::{Key, MonomialOrder, monomial};
use crate::{Field, Ring};

#[derive(Clone, Debug)]
pub(crate) struct Order {
    weights: Vec<u32>,
    /// The lowest degree of a generator, at the bottom of the resolution for a Schreyer order.
    lowest: i64,
    rank: usize,
    /// Components from this one on lie below all others.
    split: usize,
    /// The joint degree of this many first variables is compared before the rest.
    eliminated: usize,
    /// Whether only the monomials without those variables are wanted.
    is_selective: bool,
    /// For a Schreyer order, the monomial by which each component is multiplied first, end to end.
    offsets: Vec<u32>,
    /// An order that replaces the plain one. Its codes are mere hashes.
    chosen: Option<Arc<MonomialOrder>>,
}

impl Order {
    /// The plain order on the free module with generators in the given degrees.
    pub fn plain<F: Field>(ring: &Ring<F>, generators: &[i64]) -> Self {
        let (lowest, rank) = (generators.iter().copied().min().unwrap_or(0), generators.len());
        Order {
            weights: ring.weights().to_vec(),
            lowest,
            rank,
            split: usize::MAX,
            eliminated: 0,
            is_selective: false,
            offsets: Vec::new(),
            chosen: None,
        }
    }

    pub fn replaced_by(self, chosen: Arc<MonomialOrder>) -> Self {
        Order { chosen: Some(chosen), ..self }
    }

    pub fn splitting(self, split: usize) -> Self {
        Order { split, ..self }
    }

    pub fn eliminating(self, eliminated: usize) -> Self {
        Order { eliminated, is_selective: true, ..self }
    }

    /// The order that would eliminate so many first variables, but which keeps all monomials.
    pub fn comparing_first(self, eliminated: usize) -> Self {
        Order { eliminated, is_selective: false, ..self }
    }

    /// The Schreyer order on the free module whose generators map to elements with the given leads.
    pub fn induced<'a>(&self, leads: impl ExactSizeIterator<Item = &'a [u32]>) -> Self {
        let (rank, mut offsets) = (leads.len(), Vec::new());
        for key in leads {
            let below = self.offset(key.component()).iter().chain(std::iter::repeat(&0));
            offsets.extend(key.exponents().iter().zip(below).map(|(e, offset)| e + offset));
        }
        Order { weights: self.weights.clone(), rank, offsets, chosen: None, ..*self }
    }

    /// Whether a monomial is one of those that the order eliminates all others for. The plain order keeps all.
    pub fn keeps(&self, key: &[u32]) -> bool {
        let is_free = !self.is_selective || key.exponents()[..self.eliminated].iter().all(|&e| e == 0);
        (self.split == usize::MAX || self.is_below_split(key.component())) && is_free
    }

    fn is_below_split(&self, component: u32) -> bool {
        component as usize >= self.split
    }

    fn offset(&self, component: u32) -> &[u32] {
        let n = self.weights.len();
        self.offsets.get(component as usize * n..(component as usize + 1) * n).unwrap_or_default()
    }

    /// Numbers whose lexicographic order puts larger monomials first.
    pub fn sort_key(&self, key: &[u32]) -> Vec<i64> {
        if let Some(chosen) = &self.chosen {
            return chosen.module_key(key.row(), key.exponents()).into_iter().map(|value| -value).collect();
        }
        let block = [
            self.is_below_split(key.component()).into(),
            -monomial::degree(&self.weights[..self.eliminated], key.exponents()),
        ];
        let offset = |k: usize| self.offset(key.component()).get(k).copied().map_or(0, i64::from);
        let exponents = key.exponents().iter().enumerate().rev().map(|(k, &e)| i64::from(e) + offset(k));
        block.into_iter().chain(exponents).chain([key.component().into()]).collect()
    }

    /// Codes for the monomials of one degree.
    pub fn coder(&self, degree: i64) -> Coder<'_> {
        // The digits of a code are the entries of the sort key, each with the radix that the degree allows.
        let span = (degree - self.lowest).max(0) as u128;
        let mut place = self.chosen.is_none().then_some(self.rank as u128);
        let mut digit = |radix: u128| {
            let value = place;
            place = place.and_then(|place| place.checked_mul(radix));
            value.unwrap_or(0)
        };
        let mut variables: Vec<u128> = self.weights.iter().map(|&a| digit(span / u128::from(a) + 1)).collect();
        let block = digit(if self.eliminated > 0 { span + 1 } else { 1 });
        let (below_split, origin) = (digit(2), block.wrapping_mul(if self.eliminated > 0 { span } else { 0 }));
        for (value, &a) in variables.iter_mut().zip(&self.weights[..self.eliminated]) {
            *value = value.wrapping_sub(block.wrapping_mul(a.into()));
        }
        if place.is_none() {
            let mut random = fastrand::Rng::with_seed(1);
            variables.fill_with(|| random.u128(..));
        }
        let is_short = self.eliminated == 0 && place.is_some_and(|codes| codes <= u128::from(u64::MAX));
        let mut coder = Coder {
            order: self,
            variables,
            negligible: None,
            components: Arc::default(),
            is_exact: place.is_some(),
            is_short,
        };
        let component = |c: u32| {
            let block = if self.is_below_split(c) { below_split } else { 0 };
            [block, c.into(), coder.shift(self.offset(c))].into_iter().fold(origin, u128::wrapping_add)
        };
        coder.components = (0..self.rank as u32).map(component).collect();
        coder
    }
}

/// One integer for each monomial of a degree, such that multiplication adds a constant.
#[derive(Clone)]
pub(crate) struct Coder<'a> {
    pub order: &'a Order,
    variables: Vec<u128>,
    components: Arc<[u128]>,
    /// Terms with this code or a higher one may be left out.
    negligible: Option<u128>,
    /// Whether codes are distinct and ascend as monomials descend. Otherwise they are mere hashes.
    pub is_exact: bool,
    /// Whether what a monomial adds to a code is positive and fits in one word.
    is_short: bool,
}

impl Coder<'_> {
    /// Lets reductions in a Schreyer order leave out the terms whose exponents, with their offset and read from the last
    /// variable on, come after these. All multiples of such a term do too, and all smaller terms.
    pub fn truncated_after(mut self, exponents: &[u32]) -> Self {
        let add = |sum: u128, (&e, value): (&u32, &u128)| sum.checked_add(value.checked_mul(e.into())?);
        self.negligible =
            exponents.iter().zip(&self.variables).try_fold(self.order.rank as u128, add).filter(|_| self.is_exact);
        self
    }

    /// What multiplication by a monomial of the ring adds to a code.
    pub fn shift(&self, exponents: &[u32]) -> u128 {
        if self.is_short {
            let product = |(&e, &value): (&u32, &u128)| u64::from(e).wrapping_mul(value as u64);
            return exponents.iter().zip(&self.variables).map(product).fold(0, u64::wrapping_add).into();
        }
        exponents.iter().zip(&self.variables).fold(0, |sum, (&e, value)| sum.wrapping_add(value.wrapping_mul(e.into())))
    }

    /// How many of the first items must be kept, given the ascending code of each.
    pub fn needed<T>(&self, items: &[T], code: impl Fn(&T) -> u128) -> usize {
        self.negligible.map_or(items.len(), |bound| items.partition_point(|item| code(item) < bound))
    }

    pub fn code(&self, key: &[u32]) -> u128 {
        self.components[key.row()].wrapping_add(self.shift(key.exponents()))
    }
}

//! Line bundles on a product of weighted projective stacks.
//!
//! On one factor with variables x_0..x_n, a monomial lives on the sets of charts that hold all its negative variables.
//! It has a class in H^0 if it has none, and one in H^n if it has all. The homotopy h removes the first variable whose
//! exponent is not negative, and p reads the chart of x_0. Since exponents only grow, the only way from H^n down to H^0
//! removes x_n, x_(n−1), …, x_1 in turn. So a cell is a number t, which stands for the set {x_0..x_t}, and it is of use
//! only while x_0..x_(t−1) are all negative. A global section behaves as t = 0 does.
//!
//! On a product h = Σ_f ip ⊗ … ⊗ ip ⊗ h_f ⊗ 1 ⊗ … ⊗ 1, which acts on the first factor that is not at a class.

use std::sync::Mutex;

use num_bigint::BigUint;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::space::LineBundles;
use crate::hilbert::{Laurent, Series};
use crate::parallel::locked;
use crate::polynomial::{Degree, monomial};
use crate::{Context, Error, Field, Grading, Result, Ring, limits};

pub(super) struct Product<F: Field> {
    /// 1 and −1.
    signs: [F::Element; 2],
    factors: Factors,
}

struct Factors {
    grading: Grading,
    list: Vec<Factor>,
}

struct Factor {
    variables: Vec<usize>,
    weights: Vec<u32>,
    /// Its number t is `cell >> shift & mask`.
    shift: u32,
    mask: u64,
    /// The number of monomials in each degree that has been asked for.
    counts: Mutex<FxHashMap<i64, BigUint>>,
}

/// The cohomology of a line bundle on one factor.
struct Row {
    /// The one q that can have any.
    q: usize,
    /// The degree of the monomials that stand for its classes.
    degree: i64,
}

/// What can become of a monomial at the cell t of one factor.
#[derive(PartialEq)]
enum Fate {
    /// p takes it to a class.
    Class,
    /// h takes it to the cell t − 1.
    Descends,
    /// It needs a further product first.
    Waits,
    /// No product brings it to a class.
    Dead,
}

impl Factor {
    fn dimension(&self) -> usize {
        self.variables.len() - 1
    }

    /// For O(m). The class x^(−1−e) in H^n stands for x^e. With a single variable, all its powers are sections.
    fn row(&self, m: i64) -> Row {
        if m >= 0 || self.dimension() == 0 {
            return Row { q: 0, degree: m.abs() };
        }
        Row { q: self.dimension(), degree: -m - self.weights.iter().map(|&a| i64::from(a)).sum::<i64>() }
    }

    fn count(&self, degree: i64, context: &Context) -> Result<BigUint> {
        let counts = || locked(&self.counts);
        if let Some(known) = counts().get(&degree) {
            return Ok(known.clone());
        }
        let count = Series::new(Laurent::counting([0]), &self.weights).expand(degree, degree, context)?.remove(0);
        Ok(counts().entry(degree).or_insert(count.into_parts().1).clone())
    }

    fn cell(&self, cell: u64) -> usize {
        (cell >> self.shift & self.mask) as usize
    }

    #[inline]
    fn fate(&self, exponents: &[i32], t: usize) -> Fate {
        if self.variables[..t].iter().any(|&k| exponents[k] >= 0) {
            return Fate::Dead;
        }
        match exponents[self.variables[t]] < 0 {
            true if t == self.dimension() => Fate::Class,
            true => Fate::Waits,
            false if t == 0 => Fate::Class,
            false => Fate::Descends,
        }
    }
}

impl Factors {
    fn new(grading: &Grading, blocks: Vec<Vec<usize>>) -> Result<Self> {
        let (mut list, mut bits) = (Vec::new(), 0);
        for (coordinate, variables) in blocks.into_iter().enumerate() {
            let weights = variables.iter().map(|&k| grading.multidegrees()[k][coordinate] as u32).collect();
            let width = usize::BITS - (variables.len() - 1).leading_zeros();
            if bits + width >= u64::BITS {
                return Err(Error::limit("the space has too many factors for the cohomology of its line bundles"));
            }
            list.push(Factor { variables, weights, shift: bits, mask: (1 << width) - 1, counts: Mutex::default() });
            bits += width;
        }
        Ok(Factors { grading: grading.clone(), list })
    }

    fn dimension(&self) -> usize {
        self.list.iter().map(Factor::dimension).sum()
    }

    /// Each factor with its part of a degree.
    fn parts(&self, degree: &Degree) -> impl Iterator<Item = (&Factor, i64)> {
        self.list.iter().zip(self.grading.multidegree(degree))
    }

    /// By Künneth, from those of the factors.
    fn dimensions(&self, degree: &Degree, context: &Context) -> Result<Vec<BigUint>> {
        let mut dimensions = vec![BigUint::zero(); self.dimension() + 1];
        if self.parts(degree).any(|(factor, m)| factor.row(m).degree < 0) {
            return Ok(dimensions);
        }
        let (mut q, mut count) = (0, BigUint::from(1u32));
        for (factor, m) in self.parts(degree) {
            let row = factor.row(m);
            q += row.q;
            count *= factor.count(row.degree, context)?;
        }
        dimensions[q] = count;
        Ok(dimensions)
    }

    fn classes(&self, degree: &Degree, q: usize, visit: &mut dyn FnMut(&[i32], u32), context: &Context) -> Result<()> {
        let mut lists = Vec::new();
        for (factor, m) in self.parts(degree) {
            // As much again must fit, for the products that follow.
            limits::DEGREE.check(2 * m.unsigned_abs())?;
            let exponent = |e: u32| match m {
                0.. => e as i32,
                _ if factor.dimension() == 0 => -(e as i32),
                _ => -1 - e as i32,
            };
            let monomials = monomial::of_degree(&factor.weights, factor.row(m).degree, |_| true, context)?;
            lists.push(monomials.into_iter().map(|m| m.into_iter().map(exponent).collect()).collect::<Vec<Vec<i32>>>());
        }
        let row: usize = self.parts(degree).map(|(factor, m)| factor.row(m).q).sum();
        if row != q || lists.iter().any(Vec::is_empty) {
            return Ok(());
        }
        // An odometer on the monomials of the factors, with the last fastest.
        let (mut places, mut exponents) = (vec![0; lists.len()], vec![0; self.grading.weights().len()]);
        loop {
            for ((factor, list), &place) in self.list.iter().zip(&lists).zip(&places) {
                factor.variables.iter().zip(&list[place]).for_each(|(&k, &e)| exponents[k] = e);
            }
            visit(&exponents, 0);
            let Some(last) = (0..lists.len()).rfind(|&f| places[f] + 1 < lists[f].len()) else { return Ok(()) };
            places[last] += 1;
            places[last + 1..].fill(0);
        }
    }

    /// The cell of a monomial that has a class.
    fn cell_of(&self, exponents: &[i32]) -> u64 {
        let negative = self.list.iter().filter(|factor| exponents[factor.variables[0]] < 0);
        negative.map(|factor| (factor.dimension() as u64) << factor.shift).sum()
    }

    fn is_class(&self, exponents: &[i32], cell: u64) -> bool {
        self.list.iter().all(|factor| factor.fate(exponents, factor.cell(cell)) == Fate::Class)
    }

    /// The image of a cell under h, with the number of variables before the one that is removed, which gives the sign.
    fn descent(&self, exponents: &[i32], cell: u64) -> Option<(u64, usize)> {
        let (mut factors, mut before) = (self.list.iter(), 0);
        while let Some(factor) = factors.next() {
            before += factor.cell(cell);
            match factor.fate(exponents, factor.cell(cell)) {
                Fate::Class => {}
                Fate::Waits | Fate::Dead => return None,
                Fate::Descends => {
                    let is_alive = factors.all(|later| later.fate(exponents, later.cell(cell)) != Fate::Dead);
                    return is_alive.then(|| (cell - (1 << factor.shift), before));
                }
            }
        }
        None
    }
}

impl<F: Field> Product<F> {
    /// For the variables of each factor.
    pub fn new(ring: &Ring<F>, blocks: Vec<Vec<usize>>) -> Result<Self> {
        Ok(Product {
            signs: [ring.field().one(), ring.field().integer(-1)],
            factors: Factors::new(ring.grading(), blocks)?,
        })
    }
}

impl<F: Field> LineBundles<F> for Product<F> {
    fn dimension(&self) -> usize {
        self.factors.dimension()
    }

    fn dimensions(&self, degree: &Degree, context: &Context) -> Result<Vec<BigUint>> {
        self.factors.dimensions(degree, context)
    }

    fn classes(&self, degree: &Degree, q: usize, visit: &mut dyn FnMut(&[i32], u32), context: &Context) -> Result<()> {
        self.factors.classes(degree, q, visit, context)
    }

    fn include(&self, exponents: &[i32], _: usize, _: u32, emit: &mut dyn FnMut(u64, F::Element)) {
        emit(self.factors.cell_of(exponents), self.signs[0].clone());
    }

    fn project(&self, exponents: &[i32], _: usize, cell: u64, emit: &mut dyn FnMut(u32, F::Element)) {
        if self.factors.is_class(exponents, cell) {
            emit(0, self.signs[0].clone());
        }
    }

    fn contract(&self, exponents: &[i32], _: usize, cell: u64, emit: &mut dyn FnMut(u64, F::Element)) {
        if let Some((lower, before)) = self.factors.descent(exponents, cell) {
            emit(lower, self.signs[before % 2].clone());
        }
    }
}

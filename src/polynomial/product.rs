//! Products of polynomials and of matrices: the sums Σ_k b_k · a_k for vectors a_k and polynomials b_k.
//!
//! A monomial is coded as one integer, so that a product of monomials is a sum. Over Q the denominators are cleared
//! first, and the integers are multiplied digit by digit without carries.

use std::any::Any;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::One;
use rustc_hash::FxHashMap;
use wtate_kernels::{Field, Rationals, lift};

use super::{Key, Sum, Vector};
use crate::limits::Limit;
use crate::tuning::{CODES_PER_PAIR, FEW_PAIRS, MOST_CODES, MOST_DIGITS, MOST_GROWTH_IN_INTEGERS};
use crate::{Context, Result, parallel};

/// The context is checked after about this many pairs of digits.
const CHECK_INTERVAL: usize = 1 << 14;
/// A sum of up to 2^30 products of two digits fits in an `i128`, with room for a carry.
const DIGIT_BITS: u64 = 48;
const MOST_SUMMANDS: usize = 1 << 30;

/// What is known of the results of [`products`].
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub variables: usize,
    /// Whether all pairs of terms in one result are of one degree, so that the other exponents tell the first.
    pub is_homogeneous: bool,
    /// No result may have more terms.
    pub limit: Limit,
}

/// For each vector b on the right, Σ_k b_k · `left[k]`. The caller has checked the degrees against their limit.
pub(crate) fn products<F: Field>(
    field: &F,
    left: &[&Vector<F>],
    right: &[&Vector<F>],
    shape: Shape,
    context: &Context,
) -> Result<Vec<Vector<F>>> {
    let pairs = right.iter().map(|b| pairs_of(left, b)).fold(0, usize::saturating_add);
    let is_sparse = left.iter().all(|a| a.len() <= 1) || right.iter().all(|b| b.len() <= 1);
    let factors = if pairs < FEW_PAIRS || is_sparse { None } else { Factors::new(left, right, shape) };
    let product = |b: &&Vector<F>| match factors.as_ref().filter(|_| pairs_of(left, b) >= FEW_PAIRS) {
        Some(factors) => factors.times(field, b, context),
        None => term_by_term(field, left, b, shape, context),
    };
    parallel::map(right, pairs / 4, product).into_iter().collect()
}

fn pairs_of<F: Field>(left: &[&Vector<F>], b: &Vector<F>) -> usize {
    b.terms().map(|(key, _)| left[key.row()].len()).sum()
}

fn term_by_term<F: Field>(
    field: &F,
    left: &[&Vector<F>],
    b: &Vector<F>,
    shape: Shape,
    context: &Context,
) -> Result<Vector<F>> {
    context.check()?;
    if let [factor] = b.coefficients() {
        let product = left[b.key(0).row()].shifted(b.key(0).exponents());
        return Ok(if *factor == field.one() { product } else { product.scaled(field, factor) });
    }
    let mut sum = Sum::new(field, shape.variables);
    for (key, coefficient) in b.terms() {
        context.check()?;
        sum.add_multiple(coefficient, key.exponents(), left[key.row()]);
        shape.limit.check(sum.len())?;
    }
    Ok(sum.finish())
}

/// The vectors on the left, ready for many products.
struct Factors<'a, F: Field> {
    vectors: &'a [&'a Vector<F>],
    shape: Shape,
    /// What each entry of a key adds to its code. Codes ascend in the order in which a [`Vector`] stores its terms.
    values: Vec<u64>,
    /// All codes of products are below this.
    count: u64,
    codes: Vec<Vec<u64>>,
    /// Over Q, the vectors in integers.
    integers: Option<Vec<Integers>>,
}

fn code(values: &[u64], key: &[u32]) -> u64 {
    values.iter().zip(key).map(|(value, &e)| value * u64::from(e)).sum()
}

fn as_rational<F: Field>(vector: &Vector<F>) -> Option<&Vector<Rationals>> {
    (vector as &dyn Any).downcast_ref()
}

impl<'a, F: Field> Factors<'a, F> {
    /// `None` if the codes of the products do not fit in a word.
    fn new(left: &'a [&'a Vector<F>], right: &[&Vector<F>], shape: Shape) -> Option<Self> {
        let [ours, theirs] = [left, right].map(|vectors| {
            let mut highest = vec![0; shape.variables + 1];
            for (key, _) in vectors.iter().flat_map(|vector| vector.terms()) {
                highest.iter_mut().zip(key).for_each(|(most, &e)| *most = e.max(*most));
            }
            highest
        });
        let (mut values, mut count) = (vec![0; shape.variables + 1], 1u64);
        for k in 1 + usize::from(shape.is_homogeneous)..=shape.variables {
            values[k] = count;
            count = count.checked_mul(u64::from(ours[k]) + u64::from(theirs[k]) + 1)?;
        }
        values[0] = count;
        count = count.checked_mul(u64::from(ours[0]) + 1)?;
        let codes = left.iter().map(|a| a.terms().map(|(key, _)| code(&values, key)).collect()).collect();
        let integers = left.iter().map(|a| Integers::new(as_rational(a)?.coefficients())).collect();
        Some(Factors { vectors: left, shape, values, count, codes, integers })
    }

    /// Σ_k b_k · a_k.
    fn times(&self, field: &F, b: &Vector<F>, context: &Context) -> Result<Vector<F>> {
        if let Some(product) = self.times_in_integers(b, context)?
            && let Ok(product) = (Box::new(product) as Box<dyn Any>).downcast()
        {
            return Ok(*product);
        }
        let mut sums = Vec::new();
        let monomials = self.for_each_term(b, 1, context, |term, places, count| {
            sums.resize(count, field.zero());
            let (a, factor) = (self.vectors[b.key(term).row()], &b.coefficients()[term]);
            for (&place, x) in places.iter().zip(a.coefficients()) {
                sums[place as usize] = field.add(&sums[place as usize], &field.mul(factor, x));
            }
            Ok(())
        })?;
        Ok(self.vector(field, b, monomials, |place| std::mem::replace(&mut sums[place], field.zero())))
    }

    /// Σ_k b_k · a_k over Q in integers, unless the numbers do not suit.
    fn times_in_integers(&self, b: &Vector<F>, context: &Context) -> Result<Option<Vector<Rationals>>> {
        let (Some(left), Some(exact)) = (&self.integers, as_rational(b)) else { return Ok(None) };
        let factor_of = |key: &[u32]| &left[key.row()];
        let divided = exact.terms().map(|(key, x)| Rationals.mul(x, &factor_of(key).unit)).collect::<Vec<_>>();
        let Some(right) = Integers::new(&divided).filter(|right| right.digits.len() < MOST_SUMMANDS) else {
            return Ok(None);
        };
        let longest = b.terms().map(|(key, _)| factor_of(key).length).max().unwrap_or(1);
        let (length, mut sums) = (longest + right.length - 1, Vec::<i128>::new());
        let monomials = self.for_each_term(b, longest * right.length, context, |term, places, count| {
            if count * length > sums.capacity() {
                context.reserve(2 * count * length * size_of::<i128>())?;
            }
            sums.resize(count * length, 0);
            let (a, factor) = (factor_of(b.key(term)), &right.digits[term * right.length..][..right.length]);
            if length == 1 {
                let products = places.iter().zip(&a.digits);
                products.for_each(|(&place, &x)| sums[place as usize] += i128::from(x) * i128::from(factor[0]));
                return Ok(());
            }
            for (&place, digits) in places.iter().zip(a.digits.chunks_exact(a.length)) {
                for (i, &y) in factor.iter().enumerate() {
                    let sum = sums[place as usize * length + i..].iter_mut();
                    sum.zip(digits).for_each(|(sum, &x)| *sum += i128::from(x) * i128::from(y));
                }
            }
            Ok(())
        })?;
        let value = |place: usize| {
            let integer = carried(&sums[place * length..][..length]).into();
            if right.unit.is_one() { integer } else { Rationals.mul(&integer, &right.unit) }
        };
        Ok(Some(self.vector(&Rationals, b, monomials, value)))
    }

    /// Numbers the monomials of Σ_k b_k · a_k as they come. For each term of b, `add` gets its number, those of its
    /// products with the terms of its a_k, and the count of the monomials so far. A pair of terms costs `cost`.
    fn for_each_term(
        &self,
        b: &Vector<F>,
        cost: usize,
        context: &Context,
        mut add: impl FnMut(usize, &[u32], usize) -> Result<()>,
    ) -> Result<Vec<Monomial>> {
        let is_dense = self.count <= MOST_CODES.min(CODES_PER_PAIR.saturating_mul(pairs_of(self.vectors, b) as u64));
        // Numbers are kept plus 1, so that 0 stands for none.
        let (mut array, mut table) = (vec![0; if is_dense { self.count as usize } else { 0 }], FxHashMap::default());
        let (mut monomials, mut places, mut unchecked) = (Vec::new(), Vec::new(), CHECK_INTERVAL);
        for (term, (key, _)) in b.terms().enumerate() {
            let (codes, shift) = (&self.codes[key.row()], code(&self.values[1..], key.exponents()));
            if unchecked >= CHECK_INTERVAL {
                context.check()?;
                unchecked = 0;
            }
            unchecked += cost * codes.len();
            places.resize(codes.len(), 0);
            for (k, (place, code)) in places.iter_mut().zip(codes).enumerate() {
                let code = code + shift;
                let number: &mut u32 =
                    if is_dense { &mut array[code as usize] } else { table.entry(code).or_default() };
                if *number == 0 {
                    monomials.push(Monomial { code, left: k as u32, right: term as u32, place: monomials.len() });
                    *number = monomials.len() as u32;
                }
                *place = *number - 1;
            }
            self.shape.limit.check(monomials.len())?;
            add(term, &places, monomials.len())?;
        }
        Ok(monomials)
    }

    /// The vector with a coefficient for each place of a monomial.
    fn vector<G: Field>(
        &self,
        field: &G,
        b: &Vector<F>,
        mut monomials: Vec<Monomial>,
        mut coefficient: impl FnMut(usize) -> G::Element,
    ) -> Vector<G> {
        monomials.sort_unstable_by_key(|monomial| monomial.code);
        let mut keys = Vec::with_capacity(monomials.len() * (self.shape.variables + 1));
        let mut coefficients = Vec::with_capacity(monomials.len());
        for Monomial { left, right, place, .. } in monomials {
            let value = coefficient(place);
            if !field.is_zero(&value) {
                let right = b.key(right as usize);
                let left = self.vectors[right.row()].key(left as usize);
                keys.push(left.component());
                keys.extend(left.exponents().iter().zip(right.exponents()).map(|(e, f)| e + f));
                coefficients.push(value);
            }
        }
        Vector::from_flat(field, self.shape.variables, keys, coefficients)
    }
}

/// A monomial of a product: its code, the numbers of the first two terms that gave it, and the place of its sum.
struct Monomial {
    code: u64,
    left: u32,
    right: u32,
    place: usize,
}

/// Fractions as integer multiples of one unit.
struct Integers {
    unit: BigRational,
    /// Each integer as `length` digits of its own sign, lowest first.
    digits: Vec<i64>,
    length: usize,
}

impl Integers {
    /// `None` if that would be much longer than the fractions.
    fn new(fractions: &[BigRational]) -> Option<Self> {
        let digits_of = |x: &BigInt| x.bits().div_ceil(DIGIT_BITS).max(1) as usize;
        let given: usize = fractions.iter().map(|x| digits_of(x.numer())).sum();
        let most = (MOST_GROWTH_IN_INTEGERS * given.div_ceil(fractions.len().max(1)).max(1)).min(MOST_DIGITS);
        let mut common = BigInt::one();
        for denominator in fractions.iter().map(BigRational::denom).filter(|denominator| !denominator.is_one()) {
            if (&common % denominator).sign() != Sign::NoSign {
                common *= denominator / lift::content([&common, denominator]);
            }
            if digits_of(&common) > most {
                return None;
            }
        }
        let scaled =
            |x: &BigRational| if *x.denom() == common { x.numer().clone() } else { &common / x.denom() * x.numer() };
        let integers: Vec<BigInt> = fractions.iter().map(scaled).collect();
        let length = integers.iter().map(digits_of).max().unwrap_or(1);
        if length > most {
            return None;
        }
        let mut digits = Vec::with_capacity(integers.len() * length);
        for integer in &integers {
            let (mut words, mut window, mut bits) = (integer.iter_u64_digits(), 0u128, 0);
            for _ in 0..length {
                if bits < DIGIT_BITS {
                    window |= u128::from(words.next().unwrap_or(0)) << bits;
                    bits += 64;
                }
                let digit = (window % (1 << DIGIT_BITS)) as i64;
                digits.push(if integer.sign() == Sign::Minus { -digit } else { digit });
                (window, bits) = (window >> DIGIT_BITS, bits - DIGIT_BITS);
            }
        }
        Some(Integers { unit: BigRational::new_raw(BigInt::one(), common), digits, length })
    }
}

/// Σ digits[k] · 2^(k · DIGIT_BITS), for digits of any size and sign.
fn carried(digits: &[i128]) -> BigInt {
    if let [digit] = digits {
        return (*digit).into();
    }
    let (mut bytes, mut carry) = (Vec::with_capacity(8 * digits.len() + 16), 0);
    for digit in digits {
        carry += digit;
        bytes.extend_from_slice(&carry.to_le_bytes()[..DIGIT_BITS as usize / 8]);
        carry >>= DIGIT_BITS;
    }
    bytes.extend_from_slice(&carry.to_le_bytes());
    BigInt::from_signed_bytes_le(&bytes)
}

#[cfg(test)]
mod tests {
    use wtate_kernels::PrimeField;

    use super::*;
    use crate::limits;

    /// Compares the coded products with those term by term, on random vectors.
    fn compare<F: Field>(field: &F, mut coefficient: impl FnMut(&mut fastrand::Rng) -> F::Element) {
        let (mut random, context) = (fastrand::Rng::with_seed(1), Context::default());
        for (is_homogeneous, top) in [(true, 4), (true, 300), (false, 3), (false, 1 << 25)] {
            let mut vector = |rank: u32| {
                let (mut keys, mut coefficients) = (Vec::new(), Vec::new());
                for _ in 0..14 {
                    let [x, y, z] = [(); 3].map(|()| random.u32(..top));
                    keys.extend([random.u32(..rank), if is_homogeneous { 2 * top - y - z } else { x }, y, z]);
                    coefficients.push(coefficient(&mut random));
                }
                Vector::from_flat(field, 3, keys, coefficients)
            };
            let (left, b) = ([vector(2), Vector::zero(3), vector(3)], vector(3));
            let (left, shape) = (left.each_ref(), Shape { variables: 3, is_homogeneous, limit: limits::TERMS });
            let expected = term_by_term(field, &left, &b, shape, &context).unwrap();
            assert_eq!(products(field, &left, &[&b], shape, &context).unwrap(), [expected]);
        }
    }

    #[test]
    fn coded_products_agree_with_those_term_by_term() {
        for p in [2, 32003, (1 << 61) - 1] {
            compare(&PrimeField::new(p).unwrap(), |random| random.u64(..p));
        }
        // Short and long numerators, over denominators that are 1, shared and all different.
        for (power, denominators) in [(0, 1), (1, 1), (1, 10), (5, 10), (1, i64::MAX)] {
            compare(&Rationals, |random| {
                let numerator = BigInt::from(random.i64(..)).pow(power) * random.i8(..);
                BigRational::new(numerator, random.i64(1..=denominators).into())
            });
        }
    }
}

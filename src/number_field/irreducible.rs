//! Whether a polynomial in one variable is irreducible over Q, by the method of Zassenhaus.
//!
//! The prime is so large that a factor over Z can be read off its residue. Chance decides only the time.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::{Context, Error, Result};

/// The exponents of the Mersenne primes that serve as moduli.
const MERSENNE: [u32; 9] = [31, 61, 89, 107, 127, 521, 607, 1279, 2203];

/// Coefficients by ascending power, of which the last is not 0.
type Dense = Vec<BigInt>;

/// Arithmetic of polynomials modulo a prime.
struct Modulo<'a> {
    p: BigInt,
    context: &'a Context,
}

impl Modulo<'_> {
    fn reduced(&self, mut f: Dense) -> Dense {
        f.iter_mut().for_each(|c| *c = c.mod_floor(&self.p));
        while f.pop_if(|last| last.is_zero()).is_some() {}
        f
    }

    /// The quotient and the remainder for a monic divisor.
    fn divided(&self, mut f: Dense, divisor: &Dense) -> [Dense; 2] {
        let mut quotient = vec![BigInt::zero(); (f.len() + 1).saturating_sub(divisor.len())];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = f[shift + divisor.len() - 1].mod_floor(&self.p);
            divisor.iter().zip(&mut f[shift..]).for_each(|(d, c)| *c -= d * &quotient[shift]);
        }
        [quotient, self.reduced(f)]
    }

    fn remainder(&self, f: Dense, divisor: &Dense) -> Dense {
        let [_, remainder] = self.divided(f, divisor);
        remainder
    }

    /// The monic greatest common divisor, of a monic polynomial and another.
    fn gcd(&self, monic: &Dense, other: Dense) -> Dense {
        let (mut a, mut b) = (monic.clone(), self.reduced(other));
        while let Some(inverse) = b.last().and_then(|lead| lead.modinv(&self.p)) {
            let divisor = self.reduced(b.iter().map(|c| c * &inverse).collect());
            b = self.remainder(a, &divisor);
            a = divisor;
        }
        a
    }

    fn power(&self, base: &Dense, exponent: &BigInt, modulus: &Dense) -> Result<Dense> {
        let mut power = vec![BigInt::one()];
        for bit in (0..exponent.bits()).rev() {
            self.context.check()?;
            power = self.remainder(product(&power, &power), modulus);
            if exponent.bit(bit) {
                power = self.remainder(product(&power, base), modulus);
            }
        }
        Ok(power)
    }

    /// The irreducible factors of a monic polynomial with no repeated one. Those of degree k divide t^(p^k) − t.
    fn factors(&self, f: &Dense) -> Result<Vec<Dense>> {
        let (mut rest, mut found) = (f.clone(), Vec::new());
        let (mut frobenius, mut random) = (vec![BigInt::zero(), BigInt::one()], fastrand::Rng::with_seed(0));
        for degree in 1.. {
            if rest.len() <= 2 * degree {
                break;
            }
            frobenius = self.power(&frobenius, &self.p, &rest)?;
            let part = self.gcd(&rest, minus_power(frobenius.clone(), 1));
            [rest, _] = self.divided(rest, &part);
            self.split(part, degree, &mut random, &mut found)?;
        }
        found.extend((rest.len() > 1).then_some(rest));
        Ok(found)
    }

    /// Splits a product of factors of one degree, as Cantor and Zassenhaus do: a random residue is a square modulo half of them.
    fn split(&self, f: Dense, degree: usize, random: &mut fastrand::Rng, found: &mut Vec<Dense>) -> Result<()> {
        if f.len() <= degree + 1 {
            found.extend((f.len() > 1).then_some(f));
            return Ok(());
        }
        let residue = self.reduced((1..f.len()).map(|_| random.u64(..).into()).collect());
        let symbol = self.power(&residue, &(self.p.pow(degree as u32) / 2), &f)?;
        let part = self.gcd(&f, minus_power(symbol, 0));
        let [other, _] = self.divided(f, &part);
        self.split(part, degree, random, found)?;
        self.split(other, degree, random, found)
    }

    /// The coefficients of least absolute value.
    fn lifted(&self, f: &Dense) -> Dense {
        f.iter().map(|c| if c * 2 > self.p { c - &self.p } else { c.clone() }).collect()
    }
}

fn product(f: &Dense, g: &Dense) -> Dense {
    let mut sum = vec![BigInt::zero(); (f.len() + g.len()).saturating_sub(1)];
    for (i, a) in f.iter().enumerate() {
        g.iter().zip(&mut sum[i..]).for_each(|(b, c)| *c += a * b);
    }
    sum
}

/// f − t^k.
fn minus_power(mut f: Dense, k: usize) -> Dense {
    f.resize(f.len().max(k + 1), BigInt::zero());
    f[k] -= 1;
    f
}

/// Whether a monic polynomial over Z, of positive degree, is irreducible.
pub(super) fn is_irreducible(f: &Dense, context: &Context) -> Result<bool> {
    // By Mignotte, no coefficient of a monic factor exceeds 2^degree times the sum of the sizes of those of f.
    let norm: BigInt = f.iter().map(Signed::abs).sum();
    let derivative: Dense = f.iter().zip(0u32..).skip(1).map(|(c, k)| c * k).collect();
    for exponent in MERSENNE.into_iter().filter(|&exponent| u64::from(exponent) > norm.bits() + f.len() as u64 + 1) {
        let ring = Modulo { p: (BigInt::one() << exponent) - 1, context };
        let residue = ring.reduced(f.clone());
        let repeated = ring.gcd(&residue, derivative.clone());
        let is_factor = |g: &Dense| product(&ring.lifted(g), &ring.lifted(&ring.divided(residue.clone(), g)[0])) == *f;
        match repeated.len() {
            1 => {
                return Ok(!has_factor(&ring, &ring.factors(&residue)?[1..], &vec![BigInt::one()], &f[0], &is_factor)?);
            }
            _ if is_factor(&repeated) => return Ok(false),
            // The prime divides the discriminant.
            _ => {}
        }
    }
    Err(Error::limit("the coefficients of this polynomial are too long to prove it irreducible"))
}

/// Whether some of the factors modulo p, times the product so far, give a factor over Z. One factor is never among them.
fn has_factor(
    ring: &Modulo,
    factors: &[Dense],
    so_far: &Dense,
    constant: &BigInt,
    is_factor: &dyn Fn(&Dense) -> bool,
) -> Result<bool> {
    for (k, factor) in factors.iter().enumerate() {
        ring.context.check()?;
        let candidate = ring.reduced(product(so_far, factor));
        let may_divide = constant.sign() == Sign::NoSign || constant.is_multiple_of(&ring.lifted(&candidate)[0]);
        if (may_divide && is_factor(&candidate))
            || has_factor(ring, &factors[k + 1..], &candidate, constant, is_factor)?
        {
            return Ok(true);
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dense(coefficients: &[i64]) -> Dense {
        coefficients.iter().map(|&c| c.into()).collect()
    }

    /// The last three split modulo every prime.
    const IRREDUCIBLE: [&[i64]; 7] = [
        &[0, 1],
        &[1, 1, 1],
        &[-2, 0, 0, 1],
        &[-1, -1, 0, 0, 0, 1],
        &[1, 0, 0, 0, 1],
        &[1, 0, -10, 0, 1],
        &[576, 0, -960, 0, 352, 0, -40, 0, 1],
    ];

    #[test]
    fn known_polynomials_are_irreducible_and_their_products_are_not() {
        let context = Context::default();
        for (k, f) in IRREDUCIBLE.map(dense).iter().enumerate() {
            assert!(is_irreducible(f, &context).unwrap(), "{f:?}");
            for g in IRREDUCIBLE[..=k].iter().take(5) {
                assert!(!is_irreducible(&product(f, &dense(g)), &context).unwrap(), "{f:?} times {g:?}");
            }
        }
    }

    #[test]
    fn a_prime_that_divides_the_discriminant_is_passed_over() {
        // Here 2^31 − 1 is the first modulus, and the discriminant is four times that.
        let (b, c) = (92_682, (92_682 * 92_682 - 4 * ((1 << 31) - 1)) / 4);
        assert!(c < 1 << 18 && is_irreducible(&dense(&[c, b, 1]), &Context::default()).unwrap());
    }
}

//! Integers and fractions of any size within the limit on digits.

use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Euclid, One, Signed, Zero};

use super::Evaluator;
use super::value::Value;
use crate::polynomial::size::{bits, check_bits};
use crate::{Error, Result};

pub(super) fn division_by_zero() -> Error {
    Error::input("division by zero")
}

fn compare(symbol: &str, order: std::cmp::Ordering) -> Option<Value> {
    Some(Value::Bool(match symbol {
        "==" => order.is_eq(),
        "!=" => order.is_ne(),
        "<" => order.is_lt(),
        "<=" => order.is_le(),
        ">" => order.is_gt(),
        ">=" => order.is_ge(),
        _ => return None,
    }))
}

/// The common cases, where nothing overflows.
fn small(name: &str, a: i64, b: i64) -> Option<Value> {
    Some(Value::Integer(match name {
        "+" => a.checked_add(b)?,
        "-" => a.checked_sub(b)?,
        "*" => a.checked_mul(b)?,
        "//" => a.checked_div_euclid(b)?,
        "%" => a.checked_rem_euclid(b)?,
        "^" => a.checked_pow(b.try_into().ok()?)?,
        _ => return compare(name, a.cmp(&b)),
    }))
}

fn power(base: &BigRational, exponent: i64) -> Result<BigRational> {
    if base.is_zero() && exponent < 0 {
        return Err(division_by_zero());
    }
    if bits(base) <= 1 {
        return Ok(base.pow(if exponent == 0 { 0 } else { 2 + (exponent & 1) as i32 }));
    }
    check_bits((bits(base) - 1).saturating_mul(exponent.unsigned_abs()))?;
    Ok(base.pow(exponent as i32))
}

/// The product of (top − j)/(j + 1) for j below `count`, or without the denominators.
fn falling(evaluator: &mut Evaluator, top: &BigInt, count: usize, divided: bool) -> Result<BigInt> {
    (0..count).try_fold(BigInt::one(), |product, j| {
        evaluator.spend(1 + product.bits() as usize / 1024)?;
        check_bits(product.bits())?;
        Ok(product * (top - j) / if divided { j + 1 } else { 1 })
    })
}

/// The functions and operators whose arguments are all numbers.
#[inline(never)]
pub(super) fn table(evaluator: &mut Evaluator, name: &str, arguments: &[Value]) -> Result<Option<Value>> {
    if let [Value::Integer(a), Value::Integer(b)] = arguments
        && let Some(value) = small(name, *a, *b)
    {
        return Ok(Some(value));
    }
    let numbers: Vec<BigRational> = arguments.iter().filter_map(Value::number).collect();
    let words = numbers.iter().map(bits).max().unwrap_or(0) as usize / 64;
    let whole = !arguments.iter().any(|value| matches!(value, Value::Fraction(_)));
    // Euclid's algorithm, which every operation on fractions runs, is quadratic.
    evaluator
        .spend(8 + if whole && !matches!(name, "/" | "gcd" | "lcm") { words * words / 256 } else { words * words })?;
    evaluator.hold(8 * words)?;
    let (result, whole) = match (name, numbers.as_slice()) {
        ("+", [a]) => (a.clone(), whole),
        ("-", [a]) => (-a, whole),
        ("abs", [a]) => (a.abs(), whole),
        ("floor", [a]) => (a.floor(), true),
        ("ceiling", [a]) => (a.ceil(), true),
        ("numerator", [a]) => (a.numer().clone().into(), true),
        ("denominator", [a]) => (a.denom().clone().into(), true),
        ("+", [a, b]) if whole => ((a.numer() + b.numer()).into(), true),
        ("-", [a, b]) if whole => ((a.numer() - b.numer()).into(), true),
        ("*", [a, b]) if whole => ((a.numer() * b.numer()).into(), true),
        ("+", [a, b]) => (a + b, false),
        ("-", [a, b]) => (a - b, false),
        ("*", [a, b]) => (a * b, false),
        ("/" | "//" | "%", [_, b]) if b.is_zero() => return Err(division_by_zero()),
        ("/", [a, b]) => (a / b, false),
        ("//", [a, b]) if whole => (a.numer().div_euclid(b.numer()).into(), true),
        ("%", [a, b]) if whole => (a.numer().rem_euclid(b.numer()).into(), true),
        ("^", [a, b]) => (power(a, evaluator.integer(&arguments[1])?)?, whole && !b.is_negative()),
        ("gcd", all) if whole => (all.iter().fold(BigInt::zero(), |gcd, n| gcd.gcd(n.numer())).into(), true),
        ("lcm", all) if whole => {
            let step = |lcm: BigInt, n: &BigRational| check_bits(lcm.bits()).map(|()| lcm.lcm(n.numer()));
            (all.iter().try_fold(BigInt::one(), step)?.into(), true)
        }
        ("!", [n]) => (falling(evaluator, n.numer(), evaluator.natural(&arguments[0])?, false)?.into(), true),
        ("binomial", [n, k]) if whole => {
            let k = if n.is_negative() { k.clone() } else { k.clone().min(n - k) };
            let count = (!k.is_negative()).then(|| evaluator.natural(&k.to_integer().into())).transpose()?;
            (count.map_or(Ok(BigInt::zero()), |count| falling(evaluator, n.numer(), count, true))?.into(), true)
        }
        ("even" | "odd", [n]) if whole => return Ok(Some(Value::Bool(n.numer().is_even() == (name == "even")))),
        ("min" | "max", [_, ..]) => {
            let places = 0..numbers.len();
            let best =
                if name == "min" { places.min_by_key(|&k| &numbers[k]) } else { places.max_by_key(|&k| &numbers[k]) };
            return Ok(best.map(|k| arguments[k].clone()));
        }
        (_, [a, b]) => return Ok(compare(name, a.cmp(b))),
        _ => return Ok(None),
    };
    check_bits(bits(&result))?;
    Ok(Some(if whole { result.into_raw().0.into() } else { Value::Fraction(Rc::new(result)) }))
}

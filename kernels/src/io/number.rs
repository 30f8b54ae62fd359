//! Integers that are written as real numbers, read digit for digit and never through floating point.

use num_bigint::BigInt;

/// The largest power of ten that a number's exponent may add to it.
pub const MOST_ZEROS: i64 = 1000;
/// A double holds 15 digits, and every integer up to 2^53.
const DOUBLE_DIGITS: usize = 15;
const DOUBLE_BITS: u32 = 53;
const MINUS_SIGNS: [char; 3] = ['-', '\u{2212}', '\u{2013}'];
pub(super) const EXPONENT_MARKS: [char; 4] = ['e', 'E', 'd', 'D'];

/// An integer as a file has it, such as `12`, `12.0` or `1.2e1`.
#[derive(Debug, PartialEq)]
pub struct Written {
    /// The number that its digits spell.
    pub value: BigInt,
    /// Whether it looks like a rounded double: above 2^53, with an exponent and 15 or more significant digits.
    pub may_be_rounded: bool,
}

/// Why a word is not an integer.
#[derive(Debug, PartialEq)]
pub enum Fault {
    /// It is not a number at all.
    Malformed,
    /// It has a fractional part.
    Fractional,
    /// Its exponent adds more than [`MOST_ZEROS`] zeros.
    Huge,
}

/// Reads one word.
pub fn read(word: &str) -> Result<Written, Fault> {
    let (is_negative, unsigned) = without_sign(word);
    let parts = unsigned.split_once(EXPONENT_MARKS);
    let (mantissa, exponent) = parts.unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (digits, (is_fractional, exponent)) = ([whole, fraction].concat(), without_sign(exponent));
    if [&digits, exponent].iter().any(|part| part.is_empty() || !part.bytes().all(|byte| byte.is_ascii_digit())) {
        return Err(Fault::Malformed);
    }
    // The number is `leading` · 10^`zeros`.
    let leading = digits.trim_end_matches('0');
    if leading.is_empty() {
        return Ok(Written { value: BigInt::ZERO, may_be_rounded: false });
    }
    let exponent = i64::from(exponent.parse().unwrap_or(u32::MAX)) * if is_fractional { -1 } else { 1 };
    let zeros = exponent + whole.len() as i64 - leading.len() as i64;
    if zeros < 0 {
        return Err(Fault::Fractional);
    }
    if zeros.min(exponent) > MOST_ZEROS {
        return Err(Fault::Huge);
    }
    let magnitude = decimal(leading.as_bytes()) * BigInt::from(10).pow(zeros as u32);
    let may_be_rounded = parts.is_some()
        && digits.trim_start_matches('0').len() >= DOUBLE_DIGITS
        && magnitude > BigInt::from(1u64 << DOUBLE_BITS);
    Ok(Written { value: if is_negative { -magnitude } else { magnitude }, may_be_rounded })
}

fn without_sign(word: &str) -> (bool, &str) {
    word.strip_prefix(MINUS_SIGNS).map_or((false, word.strip_prefix('+').unwrap_or(word)), |rest| (true, rest))
}

/// By halves, as one digit after another would take quadratic time.
fn decimal(digits: &[u8]) -> BigInt {
    if digits.len() <= 4096 {
        return BigInt::parse_bytes(digits, 10).expect("these are digits");
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    decimal(high) * BigInt::from(10).pow(low.len() as u32) + decimal(low)
}

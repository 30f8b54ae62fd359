//! Sums of monomials such as `3*x_0^2*y-5*z^3`, read in one pass with no token and no tree.
//!
//! Nearly all of a large input has this form. Only at run time is it known whether the names are
//! variables of a ring: where they are not, the evaluator parses the same text in the ordinary way.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::lexer::is_keyword;
use super::source::Span;
use crate::limits;

/// A shorter sum is left to the parser.
const LEAST_FACTORS: usize = 3;
/// Any number with this many digits fits an `i64`.
const MOST_DIGITS: usize = 18;
/// The size of the table of recent powers.
const RECENT: usize = 1024;
/// A longer number is left to the parser and its limits.
const MOST_LONG_DIGITS: usize = 2000;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Power {
    /// The number of a name, with its subscript, among the distinct ones of the sum.
    pub base: u16,
    pub exponent: u16,
}

#[derive(Debug, Default)]
pub(crate) struct Monomials {
    coefficients: Vec<i64>,
    /// Fractions and long numbers, each with the term whose coefficient it multiplies.
    pub factors: Vec<(usize, BigRational)>,
    /// The number of powers in each term.
    lengths: Vec<u8>,
    powers: Vec<Power>,
}

impl Monomials {
    /// The coefficient and the powers of each term.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (i64, &[Power])> {
        let mut rest = self.powers.as_slice();
        self.coefficients.iter().zip(&self.lengths).map(move |(&coefficient, &length)| {
            let powers;
            (powers, rest) = rest.split_at(length.into());
            (coefficient, powers)
        })
    }
}

/// Scratch space that all sums of one source share.
#[derive(Default)]
pub(super) struct Scanner {
    /// The text of each base, packed into one number.
    known: FxHashMap<u128, u16>,
    /// Where each base of the last sum first occurs.
    pub bases: Vec<Span>,
    sum: Monomials,
    /// Powers such as `x_1^2` by a hash of their [`word`], with the number of the sum that they are from.
    recent: Vec<(u64, u32, Power)>,
    sums: u32,
}

/// The bytes before the next blank or operator as one number, and how many they are, if fewer than 8.
#[inline]
fn word(bytes: &[u8]) -> Option<(u64, usize)> {
    const ONES: u64 = u64::MAX / 255;
    let window = u64::from_le_bytes(*bytes.first_chunk()?);
    // The lowest set bit is in the first byte below `0`: digits, letters, `_` and `^` are all above.
    let below = window.wrapping_sub(ONES * u64::from(b'0')) & !window & (ONES << 7);
    let length = below.trailing_zeros() as usize / 8;
    (*bytes.get(length).filter(|_| length < 8)? != b'\'').then(|| (window & ((1 << (8 * length)) - 1), length))
}

#[inline]
fn slot(word: u64) -> usize {
    (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - RECENT.ilog2())) as usize
}

struct Cursor<'a> {
    text: &'a str,
    position: usize,
    /// Whether the end of a line ends the statement.
    by_lines: bool,
}

impl Cursor<'_> {
    #[inline]
    fn at(&self, offset: usize) -> u8 {
        self.text.as_bytes().get(self.position + offset).copied().unwrap_or(0)
    }

    #[inline]
    fn take(&mut self, byte: u8) -> bool {
        let found = self.at(0) == byte;
        self.position += usize::from(found);
        found
    }

    #[inline]
    fn skip_while(&mut self, test: impl Fn(u8) -> bool) {
        while test(self.at(0)) {
            self.position += 1;
        }
    }

    #[inline]
    fn skip_blanks(&mut self, lines_too: bool) {
        self.skip_while(|byte| byte == b' ' || byte == b'\t' || (byte == b'\n' && lines_too));
    }

    #[inline]
    fn integer(&mut self) -> Option<i64> {
        let rest = &self.text.as_bytes()[self.position..];
        let digits = rest.iter().map(|byte| byte.wrapping_sub(b'0')).take_while(|&digit| digit < 10);
        let (length, value) =
            digits.fold((0, 0i64), |(k, n), digit| (k + 1, n.wrapping_mul(10).wrapping_add(digit.into())));
        self.position += length;
        (1..=MOST_DIGITS).contains(&length).then_some(value)
    }

    fn long_integer(&mut self) -> Option<BigInt> {
        let start = self.position;
        match self.integer() {
            Some(short) => Some(short.into()),
            None => {
                Some(&self.text[start..self.position]).filter(|digits| digits.len() <= MOST_LONG_DIGITS)?.parse().ok()
            }
        }
    }

    /// Reads `2/3` or `(2/3)`, with numbers of any length and perhaps no denominator.
    #[cold]
    fn fraction(&mut self) -> Option<BigRational> {
        let (bracketed, numerator) = (self.take(b'('), self.long_integer()?);
        let denominator = if self.take(b'/') { Some(self.long_integer().filter(|n| !n.is_zero())?) } else { None };
        (!bracketed || self.take(b')')).then(|| match denominator {
            Some(denominator) => BigRational::new(numerator, denominator),
            None => numerator.into(),
        })
    }

    /// Passes `x`, `x_3` or `x_(1,2)`, and returns its text as a number.
    #[inline]
    fn base(&mut self) -> Option<u128> {
        let start = self.position;
        self.at(0).is_ascii_alphabetic().then_some(())?;
        self.position += 1;
        self.skip_while(|byte| byte.is_ascii_alphanumeric() || byte == b'\'');
        if self.take(b'_') {
            if self.take(b'(') {
                self.skip_while(|byte| byte.is_ascii_digit() || byte == b',');
                self.take(b')').then_some(())?;
            } else {
                self.integer()?;
            }
        }
        let (rest, length) = (&self.text.as_bytes()[start..], self.position - start);
        let unused = 16usize.checked_sub(length)?;
        let window = rest.first_chunk().copied().unwrap_or_else(|| std::array::from_fn(|k| rest[k.min(length - 1)]));
        Some(u128::from_le_bytes(window) << (8 * unused))
    }

    /// Whether the next token binds no more tightly than `+`, so that the term before it is whole.
    #[inline]
    fn ends_term(&self) -> bool {
        match self.at(0) {
            b'+' | b'-' => !matches!(self.at(1), b'-' | b'*' | b'=' | b'>'),
            b',' | b')' | b'}' | b';' | b'\n' => true,
            _ => self.position == self.text.len(),
        }
    }
}

impl Scanner {
    /// The longest sum of monomials from `start` on, with its end. Its names are still to be parsed.
    pub fn scan(&mut self, text: &str, start: usize, by_lines: bool) -> Option<(Monomials, usize)> {
        let mut cursor = Cursor { text, position: start, by_lines };
        let (mut end, mut powers, mut bases) = (start, 0, 0);
        if self.known.capacity() > 64 {
            self.known = FxHashMap::default();
        }
        self.known.clear();
        // Bases are numbered anew in each sum. A source has fewer than 2^32 places for one to start.
        self.sums += 1;
        self.bases.clear();
        while let Some((coefficient, term_end)) = self.term(&mut cursor) {
            let Ok(length) = u8::try_from(self.sum.powers.len() - powers) else { break };
            self.sum.coefficients.push(coefficient);
            self.sum.lengths.push(length);
            (end, powers, bases) = (term_end, self.sum.powers.len(), self.bases.len());
            if !matches!(cursor.at(0), b'+' | b'-') || self.sum.lengths.len() as u64 > limits::TERMS.most {
                break;
            }
        }
        self.bases.truncate(bases);
        self.sum.powers.truncate(powers);
        self.sum.factors.pop_if(|(term, _)| *term == self.sum.coefficients.len());
        if powers >= LEAST_FACTORS {
            return Some((std::mem::take(&mut self.sum), end));
        }
        self.sum.coefficients.clear();
        self.sum.factors.clear();
        self.sum.lengths.clear();
        self.sum.powers.clear();
        None
    }

    /// Reads one term and the blanks after it. Returns its coefficient and its end.
    #[inline]
    fn term(&mut self, cursor: &mut Cursor) -> Option<(i64, usize)> {
        let sign = cursor.at(0);
        cursor.position += usize::from(sign == b'-' || sign == b'+');
        cursor.skip_blanks(true);
        let mut coefficient = 1;
        let start = cursor.position;
        if cursor.at(0).is_ascii_alphabetic() {
            self.power(cursor)?;
        } else if let Some(short) = cursor.integer().filter(|_| cursor.at(0) != b'/') {
            coefficient = short;
        } else {
            cursor.position = start;
            self.sum.factors.push((self.sum.coefficients.len(), cursor.fraction()?));
        }
        loop {
            cursor.position = self.recent_powers(cursor.text.as_bytes(), cursor.position);
            let end = cursor.position;
            cursor.skip_blanks(!cursor.by_lines);
            if !cursor.take(b'*') {
                return cursor.ends_term().then_some((if sign == b'-' { -coefficient } else { coefficient }, end));
            }
            cursor.skip_blanks(true);
            self.power(cursor)?;
        }
    }

    /// Passes each `*` with a power that this sum has had before. Most of the time goes here.
    #[inline]
    fn recent_powers(&mut self, bytes: &[u8], start: usize) -> usize {
        let mut rest = &bytes[start..];
        while let [b'*', factor @ ..] = rest
            && let Some((word, length)) = word(factor)
            && let Some(&(known, sum, power)) = self.recent.get(slot(word))
            && (known, sum) == (word, self.sums)
        {
            self.sum.powers.push(power);
            rest = &factor[length..];
        }
        bytes.len() - rest.len()
    }

    fn power(&mut self, cursor: &mut Cursor) -> Option<()> {
        let start = cursor.position;
        let key = cursor.base()?;
        let base = match self.known.get(&key) {
            Some(&base) => base,
            None => self.new_base(key, cursor.text, Span::new(start, cursor.position))?,
        };
        let exponent = if cursor.take(b'^') { cursor.integer()?.try_into().ok()? } else { 1 };
        self.sum.powers.push(Power { base, exponent });
        // A short sum does not repay the table.
        if self.sum.lengths.len() > 2
            && let Some((word, length)) = word(&cursor.text.as_bytes()[start..])
            && start + length == cursor.position
        {
            self.recent.resize(RECENT, Default::default());
            self.recent[slot(word)] = (word, self.sums, Power { base, exponent });
        }
        Some(())
    }

    #[cold]
    fn new_base(&mut self, key: u128, text: &str, span: Span) -> Option<u16> {
        let stem = text[span.range()].split('_').next()?;
        let base = u16::try_from(self.bases.len()).ok().filter(|_| !is_keyword(stem))?;
        self.known.insert(key, base);
        self.bases.push(span);
        Some(base)
    }
}

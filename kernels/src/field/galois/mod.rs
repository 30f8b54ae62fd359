//! The fields GF(p^k) for k ≥ 2. Each is made once and lives as long as the process, so that a field stays `Copy`.

mod conway;
mod factors;
mod kronecker;
mod residues;
mod spread;
mod tables;

use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};

pub(crate) use factors::as_prime_power;
use kronecker::Kronecker;
pub(crate) use residues::digits;
use residues::{MOST_BITS, Residues};
pub(crate) use spread::{Lanes, Spread};
use tables::Tables;

use super::prime::{Prime, power};
use crate::Error;
use crate::tuning::{MOST_TABLE_BYTES, TABLED_ORDER};

static KNOWN: Mutex<Vec<&'static Extension>> = Mutex::new(Vec::new());

pub(crate) struct Extension {
    /// In Macaulay2's notation. It tells the field from all others.
    pub name: String,
    pub generator: String,
    pub residues: Residues,
    pub spread: Spread,
    tables: Option<Tables>,
    kronecker: Option<Kronecker>,
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Extension {}

impl Hash for Extension {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

fn check(prime: Prime, degree: usize, generator: &str) -> Result<(), Error> {
    let bits = (prime.p - 1).ilog2() as usize + 1;
    if degree.saturating_mul(bits) > MOST_BITS {
        let field = format!("GF({}^{degree})", prime.p);
        return Err(Error::Limit(format!(
            "the coordinates of an element of {field} are past the limit of {MOST_BITS} bits"
        )));
    }
    if !generator.starts_with(char::is_alphabetic) || !generator.chars().all(|c| c.is_alphanumeric() || c == '\'') {
        return Err(Error::Field(format!("the generator of a field needs a plain name such as a, not {generator:?}")));
    }
    Ok(())
}

impl Extension {
    /// The field of the Conway polynomial.
    pub fn conway(prime: Prime, degree: usize, generator: &str) -> Result<&'static Self, Error> {
        check(prime, degree, generator)?;
        let (p, q) = (prime.p, prime.p.pow(degree as u32));
        if !conway::is_in_reach(prime, degree) {
            return Err(Error::Field(format!(
                "wtate does not compute the Conway polynomial of GF({p}^{degree}); \
                 give an irreducible polynomial f of degree {degree}, as in GF(ZZ/{p}[{generator}]/(f))"
            )));
        }
        let name = if generator == "a" { format!("GF({q})") } else { format!("GF({q},Variable=>{generator})") };
        Ok(Self::named(name, generator, || conway::field(prime, degree)))
    }

    /// The field of a polynomial, whose coefficients are residues from the constant on.
    pub fn given(prime: Prime, mut coefficients: Vec<u64>, generator: &str) -> Result<&'static Self, Error> {
        coefficients.truncate(coefficients.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1));
        let Some((&lead, lower @ [_, _, ..])) = coefficients.split_last() else {
            return Err(Error::Field("the polynomial of an extension field must have degree 2 or more".into()));
        };
        check(prime, lower.len(), generator)?;
        let scale = prime.neg(prime.inverse(lead).expect("the lead is not 0"));
        let residues = Residues::new(prime, lower.iter().map(|&c| prime.mul(scale, c)).collect());
        let (p, polynomial) = (prime.p, written(&residues, generator));
        if !residues.is_field() {
            return Err(Error::Field(format!("{polynomial} is not irreducible modulo {p}, so it defines no field")));
        }
        Ok(Self::named(format!("GF(ZZ/{p}[{generator}]/({polynomial}))"), generator, || residues))
    }

    fn named(name: String, generator: &str, residues: impl FnOnce() -> Residues) -> &'static Self {
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(same) = known.iter().find(|field| field.name == name) {
            return same;
        }
        let residues = residues();
        let tabled: u64 = known.iter().filter(|field| field.tables.is_some()).map(|field| field.residues.order).sum();
        let has_tables = residues.order <= TABLED_ORDER && tabled as usize * Tables::BYTES < MOST_TABLE_BYTES;
        let tables = has_tables.then(|| Tables::new(&residues));
        let spread = Spread::new(&residues);
        let kronecker = Kronecker::new(&residues, &spread);
        let field =
            Box::leak(Box::new(Self { name, generator: generator.into(), residues, spread, tables, kronecker }));
        known.push(field);
        field
    }

    #[inline]
    pub fn canonical(&self, x: u64) -> u64 {
        if x < self.residues.order { x } else { x % self.residues.order }
    }

    pub fn add(&self, x: u64, y: u64) -> u64 {
        let (x, y) = (self.canonical(x), self.canonical(y));
        match &self.tables {
            Some(tables) if self.residues.prime.p > 2 => tables.add(x, y),
            _ => self.spread.number(self.spread.add(self.spread.word(x), self.spread.word(y))),
        }
    }

    pub fn sub(&self, x: u64, y: u64) -> u64 {
        let (x, y, minus_one) = (self.canonical(x), self.canonical(y), self.residues.prime.p - 1);
        match &self.tables {
            Some(tables) if minus_one > 1 => tables.add(x, tables.mul(minus_one, y)),
            _ => self.spread.number(self.spread.add(self.spread.word(x), self.spread.neg(self.spread.word(y)))),
        }
    }

    pub fn mul(&self, x: u64, y: u64) -> u64 {
        let (x, y) = (self.canonical(x), self.canonical(y));
        match (&self.tables, &self.kronecker) {
            (Some(tables), _) => tables.mul(x, y),
            (None, Some(kronecker)) => kronecker.mul(&self.residues, &self.spread, x, y),
            (None, None) => self.residues.mul(x, y),
        }
    }

    pub fn inverse(&self, x: u64) -> Option<u64> {
        (x != 0).then(|| match &self.tables {
            Some(tables) => tables.inverse(x),
            None => power(x, self.residues.order - 2, |x, y| self.mul(x, y)),
        })
    }
}

/// The monic polynomial of a ring, such as `a^2+2*a+2`.
fn written(ring: &Residues, generator: &str) -> String {
    let mut text = format!("{generator}^{}", ring.degree());
    for (i, &top) in ring.top.iter().enumerate().rev().filter(|(_, top)| **top != 0) {
        let coefficient = ring.prime.neg(top);
        let factor = if coefficient == 1 { String::new() } else { format!("{coefficient}*") };
        text += &match i {
            0 => format!("+{coefficient}"),
            1 => format!("+{factor}{generator}"),
            _ => format!("+{factor}{generator}^{i}"),
        };
    }
    text
}

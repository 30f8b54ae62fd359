//! The bigraded exterior algebra E, Koszul dual to a weighted polynomial ring.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::{Add, Sub};
use std::sync::{Arc, OnceLock};

use wtate_kernels::Field;

use super::Monomial;
use crate::polynomial::Degree;
use crate::polynomial::size::binomial;
use crate::sort::gathered;
use crate::{Context, Error, Result, Ring, limits};

/// A bidegree (d; h), in the convention of the [module documentation](super).
///
/// ```
/// use wtate::exterior::Bidegree;
/// let generator = Bidegree::new(4, 3);
/// assert_eq!((generator + Bidegree::DIFFERENTIAL).to_string(), "(4; 2)");
/// assert_eq!(generator.flag(), -1);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bidegree {
    /// The internal degree d, which e_k lowers by a_k and ∂ keeps.
    pub degree: i64,
    /// The homological degree h, which e_k and ∂ each lower by 1.
    pub homological: i64,
}

impl Bidegree {
    /// The bidegree (0; −1) of a differential.
    pub const DIFFERENTIAL: Bidegree = Bidegree::new(0, -1);

    /// The bidegree (degree; homological).
    pub const fn new(degree: i64, homological: i64) -> Self {
        Bidegree { degree, homological }
    }

    /// The degree h − d in the twisted flag.
    pub fn flag(self) -> i64 {
        self.homological.saturating_sub(self.degree)
    }

    /// Refuses a bidegree past the limit, below which sums of a few are exact.
    pub(crate) fn check(self) -> Result<()> {
        limits::PIECE.check(self.degree.unsigned_abs().max(self.homological.unsigned_abs()))
    }

    /// Where the differential goes from here.
    pub(crate) fn below(self) -> Self {
        self + Bidegree::DIFFERENTIAL
    }

    /// Where the differential comes from.
    pub(crate) fn above(self) -> Self {
        self - Bidegree::DIFFERENTIAL
    }
}

/// The sum saturates, far outside the limits on degrees.
impl Add for Bidegree {
    type Output = Bidegree;

    fn add(self, other: Self) -> Self {
        Bidegree::new(self.degree.saturating_add(other.degree), self.homological.saturating_add(other.homological))
    }
}

/// The difference saturates, far outside the limits on degrees.
impl Sub for Bidegree {
    type Output = Bidegree;

    fn sub(self, other: Self) -> Self {
        Bidegree::new(self.degree.saturating_sub(other.degree), self.homological.saturating_sub(other.homological))
    }
}

impl fmt::Display for Bidegree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}; {})", self.degree, self.homological)
    }
}

/// The monomials e_I with a fixed number of factors, by their weight a_I.
pub(crate) type ByWeight = BTreeMap<i64, Vec<Monomial>>;

/// The exterior algebra E = Λ(e_0, …, e_n) that is Koszul dual to a [`Ring`]. Cloning it is cheap.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree};
/// use wtate::{Rationals, Ring};
/// let algebra = Algebra::new(&Ring::new(Rationals, [1, 1, 2])?);
/// assert_eq!(algebra.omega(0, 0), Bidegree::new(4, 3));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Algebra<F: Field> {
    ring: Ring<F>,
    /// For each number of factors the monomials, which are listed only once a strand needs them.
    monomials: Arc<[OnceLock<ByWeight>]>,
}

impl<F: Field> PartialEq for Algebra<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring
    }
}

impl<F: Field> Algebra<F> {
    /// The algebra with one variable e_k of bidegree (−a_k; −1) for each variable x_k of weight a_k.
    pub fn new(ring: &Ring<F>) -> Self {
        Algebra { ring: ring.clone(), monomials: (0..=ring.variables()).map(|_| OnceLock::new()).collect() }
    }

    /// The polynomial ring that it is dual to.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The coefficient field.
    pub fn field(&self) -> &F {
        self.ring.field()
    }

    /// The bidegree of the generator of ω_E(c; s).
    pub fn omega(&self, c: i64, s: i64) -> Bidegree {
        Bidegree::new(self.ring.total_weight(), self.ring.variables() as i64) - Bidegree::new(c, s)
    }

    /// Refuses to mix two algebras.
    pub(crate) fn require(&self, other: &Self) -> Result<()> {
        self.ring.require(&other.ring)
    }

    /// The monomial e_k.
    pub(crate) fn monomial(&self, k: usize) -> Result<Monomial> {
        match self.ring.variables() {
            variables if k < variables => Ok(Monomial::variable(k)),
            variables => Err(Error::input(format!("there is no variable {k} in an algebra with {variables} of them"))),
        }
    }

    /// Each bidegree in which the free module with these generators is nonzero, in ascending order.
    pub(crate) fn span(
        &self,
        generators: impl IntoIterator<Item = Bidegree>,
        context: &Context,
    ) -> Result<BTreeSet<Bidegree>> {
        let mut span: BTreeSet<Bidegree> = gathered(generators);
        for &weight in self.ring.weights() {
            context.check()?;
            limits::BIDEGREES.check(span.len())?;
            span.append(&mut span.iter().map(|&at| at + Bidegree::new(-i64::from(weight), -1)).collect());
        }
        Ok(span)
    }

    /// The bidegree (−a_I; −|I|) of e_I.
    pub(crate) fn bidegree(&self, monomial: &Monomial) -> Bidegree {
        let weight: i64 = monomial.variables().map(|k| i64::from(self.ring.weights()[k])).sum();
        Bidegree::new(-weight, -(monomial.len() as i64))
    }

    /// The degree of x_I in the grading of the ring.
    pub(crate) fn degree(&self, monomial: &Monomial) -> Degree {
        monomial.variables().map(|k| self.ring.grading().variables()[k].clone()).sum()
    }

    /// The largest weight a_I of a monomial with at most `factors` factors.
    pub(crate) fn heaviest(&self, factors: usize) -> i64 {
        let mut weights = self.ring.weights().to_vec();
        weights.sort_unstable();
        weights.iter().rev().take(factors).map(|&a| i64::from(a)).sum()
    }

    /// The monomials with this many factors. There are none unless 0 ≤ `factors` ≤ n + 1.
    pub(crate) fn monomials(&self, factors: i64, context: &Context) -> Result<&ByWeight> {
        static NONE: ByWeight = BTreeMap::new();
        let Some(slot) = usize::try_from(factors).ok().and_then(|factors| self.monomials.get(factors)) else {
            return Ok(&NONE);
        };
        if let Some(known) = slot.get() {
            return Ok(known);
        }
        let (variables, factors) = (self.ring.variables(), factors as usize);
        limits::EXTERIOR_MONOMIALS.check(binomial(variables as u64, factors as u64))?;
        let mut found = ByWeight::new();
        // Each entry is a monomial and the least variable that may follow it.
        let mut open = vec![(Monomial::default(), 0)];
        while let Some((monomial, next)) = open.pop() {
            context.check()?;
            if monomial.len() == factors {
                found.entry(-self.bidegree(&monomial).degree).or_default().push(monomial);
            } else {
                let choices = (next..=variables + monomial.len() - factors).rev();
                open.extend(choices.filter_map(|k| Some((monomial.times(&Monomial::variable(k))?.1, k + 1))));
            }
        }
        Ok(slot.get_or_init(|| found))
    }
}

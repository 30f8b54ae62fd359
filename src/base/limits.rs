//! The fixed limits on input. `docs/limits.md` states them for users.

use std::fmt::Display;

use crate::{Error, Result};

/// A named upper bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub name: &'static str,
    pub most: u64,
}

impl Limit {
    /// Refuses a `value` above the bound.
    pub fn check<T: TryInto<u64> + Display + Clone>(self, value: T) -> Result<()> {
        if value.clone().try_into().is_ok_and(|value| value <= self.most) { Ok(()) } else { Err(self.refusal(&value)) }
    }

    #[cold]
    fn refusal(self, value: &dyn Display) -> Error {
        let digits = value.to_string();
        let shown = if digits.len() > 40 { format!("a number of {} digits", digits.len()) } else { digits };
        Error::limit(format!("{shown} is past the limit of {} on {}", self.most, self.name))
    }
}

pub(crate) const VARIABLES: Limit = Limit { name: "the number of variables", most: 1024 };
pub(crate) const WEIGHT: Limit = Limit { name: "a weight", most: 1_000_000 };
pub(crate) const NUMBER_FIELD: Limit = Limit { name: "the degree of a number field", most: 24 };
pub(crate) const TORSION: Limit = Limit { name: "the order of a summand of a grading group", most: 1_000_000 };
pub(crate) const GRADINGS: Limit = Limit { name: "the length of a multidegree", most: 256 };
pub(crate) const FACETS: Limit = Limit { name: "the facets of a polytope, or in the search for a heft", most: 500 };
/// With the limit on degrees, this keeps the offset of a monomial below 2^58.
pub(crate) const OFFSET: Limit = Limit { name: "a variable's degree, measured from its heft", most: 100_000_000 };
/// This bounds every exponent too, so that two of them add without overflow in a `u32`.
pub(crate) const DEGREE: Limit = Limit { name: "the degree of a polynomial", most: (1 << 31) - 1 };
pub(crate) const TWIST: Limit =
    Limit { name: "the size of a twist or of a generator's degree", most: 1_000_000_000_000 };
/// A twist plus some weights stays below this.
pub(crate) const PIECE: Limit = Limit { name: "the size of the degree of a graded piece", most: 2 * TWIST.most };
pub(crate) const TERMS: Limit = Limit { name: "the number of terms in a polynomial", most: 10_000_000 };
pub(crate) const PRODUCT: Limit = Limit { name: "the pairs of terms in one product", most: 1_000_000_000 };
pub(crate) const RANK: Limit = Limit { name: "the rank of a free module", most: 1_000_000 };
pub(crate) const WINDOW: Limit = Limit { name: "the number of twists in a window", most: 1_000_000 };
pub(crate) const PERIOD: Limit = Limit { name: "the period of a quasi-polynomial", most: 100_000 };
pub(crate) const EXTERIOR_MONOMIALS: Limit =
    Limit { name: "the number of exterior monomials with equally many factors", most: 10_000_000 };
pub(crate) const SKEW_VARIABLES: Limit = Limit { name: "the variables of a skew commutative ring", most: 64 };
pub(crate) const SKEW_BASIS: Limit =
    Limit { name: "the monomials of an exterior algebra over which a kernel is found", most: 1 << 24 };
pub(crate) const BIDEGREES: Limit = Limit { name: "the number of bidegrees of a module over E", most: 10_000_000 };
pub(crate) const SWEEP: Limit = Limit { name: "the twists that a Tate resolution passes through", most: 10_000_000 };
/// A path of the transfer keeps the variables that it has yet to take in one word.
pub(crate) const FACTORS: Limit = Limit { name: "the factors of a term in a transferred Tate resolution", most: 32 };
pub(crate) const CLASSES: Limit = Limit { name: "the rows or columns of a map on cohomology", most: 100_000_000 };
pub(crate) const PICTURE: Limit = Limit { name: "the cells or arrows in a picture", most: 100_000 };
pub(crate) const PULL_BACK: Limit = Limit { name: "the monomials that generate a twist on the variety", most: 2_000 };
pub(crate) const ZERO_SUMS: Limit =
    Limit { name: "the search for monomials that generate a twist on the variety", most: 200_000 };

// The Koszul route to Betti numbers. Past the first three, `auto` takes Schreyer's.
pub(crate) const KOSZUL_VARIABLES: Limit = Limit { name: "the variables of a Koszul complex", most: 64 };
pub(crate) const KOSZUL_TERMS: Limit =
    Limit { name: "the degrees of a Koszul complex, or the basis of its module", most: 4_000_000 };
pub(crate) const KOSZUL_BOUND: Limit = Limit { name: "a bound on a Betti number, over 2^64", most: 1 << 32 };
pub(crate) const KOSZUL_BLOCK: Limit = Limit { name: "the rows or columns of a Koszul block", most: 2_000_000_000 };

// Toric varieties.
pub(crate) const RAY: Limit = Limit { name: "the size of a ray's coordinate", most: 1_000_000 };
pub(crate) const CONES: Limit = Limit { name: "the cones of a fan, or its sign patterns", most: 2_000_000 };
/// A set of rays is a bit mask.
pub(crate) const RAYS: Limit = Limit { name: "the rays of a fan whose cohomology is computed", most: 64 };
pub(crate) const HYPERPLANES: Limit = Limit { name: "the minimal relations among the rays of a fan", most: 500_000 };
pub(crate) const SECTORS: Limit = Limit { name: "the group elements that fix a point", most: 2_000_000 };
pub(crate) const BASE_STRATA: Limit = Limit { name: "the strata on which a general form vanishes", most: 1_000_000 };

// Reading and evaluating a script.
pub(crate) const FILE_SIZE: Limit = Limit { name: "the size of the input in bytes", most: 1 << 28 };
/// Sums of monomials are read without tokens.
pub(crate) const TOKENS: Limit = Limit { name: "the tokens of a script or the values in JSON", most: 20_000_000 };
pub(crate) const NESTING: Limit = Limit { name: "the nesting of an expression or a list", most: 200 };
pub(crate) const RECURSION: Limit = Limit { name: "the depth of an evaluation", most: 1000 };
/// Half the stack of a thread that Rust starts, in case the depth has not stopped an evaluation before.
pub(crate) const STACK: Limit = Limit { name: "the bytes of stack in an evaluation", most: 1 << 20 };
pub(crate) const STEPS: Limit = Limit { name: "the steps of an evaluation", most: 10_000_000 };
pub(crate) const LIST: Limit = Limit { name: "the length of a list or a string", most: 5_000_000 };
pub(crate) const TABLES: Limit = Limit { name: "the nesting of hash tables", most: 8 };
pub(crate) const FILES: Limit = Limit { name: "the files that a script loads", most: 1000 };
pub(crate) const DIGITS: Limit = Limit { name: "the digits of a number", most: 100_000 };

// Constructions.
pub(crate) const ENTRIES: Limit = Limit { name: "the entries of a matrix that is written out", most: 20_000_000 };
pub(crate) const MATRIX_TERMS: Limit = Limit { name: "the number of terms in a matrix", most: 50_000_000 };
pub(crate) const MINORS: Limit = Limit { name: "the number of minors", most: 1_000_000 };
pub(crate) const MINOR_SIZE: Limit = Limit { name: "the size of a minor", most: 200 };
pub(crate) const EXPANSION: Limit = Limit { name: "the 32-bit words in the expansion of minors", most: 100_000_000 };
pub(crate) const SUBSETS: Limit = Limit { name: "the total size of a list of subsets", most: 20_000_000 };
pub(crate) const RESOLUTION: Limit = Limit { name: "the length of a resolution", most: 2000 };
pub(crate) const SEARCH: Limit = Limit { name: "the search for the monomials of a degree", most: 1_000_000_000 };
pub(crate) const COUNTING: Limit =
    Limit { name: "the steps in counting the monomials of a multidegree", most: 20_000_000 };

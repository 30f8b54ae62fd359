//! Complete intersections in products of projective spaces, from their configuration matrices.

use num_traits::ToPrimitive;

use crate::algebra::Ideal;
use crate::module::QuotientRing;
use crate::{Context, Error, Field, Grading, Result, Ring, limits};

/// Over Q the coefficients lie between 1 and this in size, as those of `random` in a script do.
const HEIGHT: i64 = 100;

impl<F: Field> QuotientRing<F> {
    /// The ring of a complete intersection with random coefficients, which depend only on the seed and the field.
    ///
    /// Each row of the configuration is a factor: its dimension, and then its degree in each equation. Nothing is
    /// taken for granted of these equations; whatever needs them to be general proves that they are.
    ///
    /// ```
    /// use wtate::{Context, PrimeField, QuotientRing};
    /// let field = PrimeField::new(32003)?;
    /// let bicubic = QuotientRing::of_configuration(field, &[[2, 3], [2, 3]], 0, &Context::default())?;
    /// assert_eq!(bicubic.relations().source_multidegrees(), [[3, 3]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn of_configuration(field: F, rows: &[impl AsRef<[u32]>], seed: u64, context: &Context) -> Result<Self> {
        let rows: Vec<&[u32]> = rows.iter().map(AsRef::as_ref).collect();
        let ring = Ring::graded(field, grading_of(&rows)?);
        let (grading, field, mut random) = (ring.grading(), ring.field(), fastrand::Rng::with_seed(seed));
        let modulus = field.characteristic().to_i64().unwrap_or(i64::MAX);
        let mut coefficient = || match modulus {
            0 => field.integer(random.i64(1..=HEIGHT) * if random.bool() { 1 } else { -1 }),
            _ => field.integer(random.i64(0..modulus)),
        };
        let mut equations = Vec::new();
        for column in 1..rows[0].len() {
            let degree: Vec<i64> = rows.iter().map(|row| row[column].into()).collect();
            let monomials = grading.monomials(&grading.degree(&degree)?, context)?;
            equations.push(ring.from_terms(monomials.into_iter().map(|exponents| (exponents, coefficient())))?);
        }
        Ideal::new(&QuotientRing::from(&ring), equations)?.quotient_ring()
    }
}

fn grading_of(rows: &[&[u32]]) -> Result<Grading> {
    let width = rows.first().map_or(0, |row| row.len());
    if width == 0 {
        return Err(Error::input("a configuration needs a row for each factor: its dimension, and then its degrees"));
    }
    if let Some(k) = rows.iter().position(|row| row.len() != width) {
        let found = rows[k].len();
        return Err(Error::input(format!("row {k} of the configuration has {found} entries, but row 0 has {width}")));
    }
    if let Some(column) = (1..width).find(|&column| rows.iter().all(|row| row[column] == 0)) {
        return Err(Error::input(format!("equation {column} of the configuration has degree 0 in every factor")));
    }
    limits::VARIABLES.check(rows.iter().map(|row| u64::from(row[0]) + 1).sum::<u64>())?;
    let unit = |factor: usize| (0..rows.len()).map(|k| i64::from(k == factor)).collect::<Vec<_>>();
    Grading::new(rows.iter().enumerate().flat_map(|(factor, row)| vec![unit(factor); row[0] as usize + 1]))
}

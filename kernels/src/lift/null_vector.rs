//! An integer null vector from its residues, with the bound that proves it.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::euclid::{gcd, short_multiple};
use crate::tuning::SPARE_HEIGHT_BITS;
use crate::{Context, Stop, parallel};

/// The moduli to which a vector is known. Finding a denominator takes the full one. With the denominator in
/// hand, a divisor of about half its length serves, at a quarter of the cost.
pub(super) struct Precision<'a> {
    pub full: &'a BigUint,
    pub short_bits: u64,
    /// The absolute values in each row of the matrix sum to less than 2 to this power.
    pub norm_bits: u64,
}

impl Precision<'_> {
    /// How many of the `count` factors of the full modulus make the short one.
    pub(super) fn short_count(count: usize, norm_bits: u64) -> usize {
        count.min((height(31 * count as u64) + norm_bits) as usize / 30 + 2)
    }
}

/// The bits of the numbers sought. They stay a little below half, or any residue would pass for a fraction.
fn height(modulus_bits: u64) -> u64 {
    (modulus_bits / 2).saturating_sub(SPARE_HEIGHT_BITS)
}

/// The null vector `denominator · e_column + entries`, whose other entries are at pivots.
pub(super) struct NullVector {
    pub column: u32,
    pub denominator: BigInt,
    pub entries: Vec<(u32, BigInt)>,
}

impl NullVector {
    /// The proved null vector of a column, if the precision suffices.
    ///
    /// `entry(k, d, is_full)` is `d` times the entry at `leads[k]`, centred, of a vector that the matrix kills
    /// modulo the full or the short modulus, and that has a 1 in the column.
    pub(super) fn reconstruct(
        column: u32,
        leads: &[u32],
        precision: &Precision,
        mut entry: impl FnMut(usize, &BigInt, bool) -> BigInt,
        context: &Context,
    ) -> Result<Option<Self>, Stop> {
        let Precision { full, short_bits, norm_bits } = *precision;
        let height = height(full.bits());
        let (mut denominator, mut entries) = (BigInt::one(), Vec::with_capacity(leads.len()));
        // Where the denominator grew, and by which factor.
        let mut growth = Vec::new();
        for (k, &lead) in leads.iter().enumerate() {
            context.check()?;
            let mut numerator = entry(k, &denominator, false);
            if numerator.bits() > height {
                let (short, factor) = short_multiple(&entry(k, &denominator, true), full, &(BigUint::one() << height));
                let factor = BigInt::from(factor);
                (numerator, denominator) = (short, denominator * &factor);
                if denominator.bits() > height {
                    return Ok(None);
                }
                growth.push((k, factor));
            }
            entries.push((lead, numerator));
        }
        // Each entry is over the denominator of its time, so it lacks the factors that came later.
        let (mut scale, mut end) = (BigInt::one(), entries.len());
        for (start, factor) in growth.into_iter().rev().chain([(0, BigInt::one())]) {
            if !scale.is_one() {
                entries[start..end].iter_mut().for_each(|entry| entry.1 *= &scale);
            }
            (scale, end) = (scale * factor, start);
        }
        // Each entry of the product with the matrix is a multiple of the short modulus, and smaller than it.
        let bits = entries.iter().map(|entry| entry.1.bits()).fold(denominator.bits(), u64::max);
        Ok((norm_bits + bits < short_bits).then(|| Self { column, denominator, entries }.primitive()))
    }

    /// Lengthens `vectors` towards `count` vectors, up to the first that `attempt` cannot find.
    pub(super) fn extend(
        vectors: &mut Vec<Self>,
        count: usize,
        cost: impl Fn(usize) -> f64,
        attempt: impl Fn(usize) -> Result<Option<Self>, Stop> + Sync,
        context: &Context,
    ) -> Result<(), Stop> {
        // Batches double in length, so a failure wastes no more than was gained.
        let mut length = 1;
        while vectors.len() < count {
            let batch = vectors.len()..count.min(vectors.len() + length);
            for vector in parallel::map(batch.clone(), batch.map(&cost).sum(), &attempt)? {
                // A failure mostly comes at the first entries.
                let Some(vector) = vector else { return Ok(()) };
                context.spend(cost(vectors.len()))?;
                vectors.push(vector);
            }
            length *= 2;
        }
        Ok(())
    }

    /// Gives each column j the name `names[j]`.
    pub(super) fn rename(&mut self, names: &[u32]) {
        self.column = names[self.column as usize];
        self.entries.iter_mut().for_each(|entry| entry.0 = names[entry.0 as usize]);
    }

    fn primitive(mut self) -> Self {
        self.entries.retain(|entry| !entry.1.is_zero());
        let content = self.entries.iter().rev().fold(self.denominator.clone(), |content, (_, x)| gcd(&content, x));
        if !content.is_one() {
            self.entries
                .iter_mut()
                .map(|entry| &mut entry.1)
                .chain([&mut self.denominator])
                .for_each(|x| *x /= &content);
        }
        self
    }

    /// The entries over the denominator, in lowest terms.
    pub(super) fn into_fractions(self) -> Vec<(u32, BigRational)> {
        // What the denominator shares with an entry, it shares with their product: one long gcd serves all.
        let denominator = self.denominator;
        let product = self.entries.iter().fold(BigInt::one(), |product, (_, x)| product * x % &denominator);
        let shared = gcd(&product, &denominator);
        let fraction = |x: BigInt| match gcd(&x, &shared) {
            common if common.is_one() => BigRational::new_raw(x, denominator.clone()),
            common => BigRational::new_raw(x / &common, &denominator / &common),
        };
        self.entries.into_iter().map(|(j, x)| (j, fraction(x))).collect()
    }
}

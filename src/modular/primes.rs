//! The supply of primes.

use wtate_kernels::{PrimeField, lift};

/// The first is small because its arithmetic is the fastest.
const FAST: [u64; 3] = [32_749, 2_147_483_647, 2_147_483_629];
const LARGE: [u64; 2] = [2_146_000_007, 2_145_000_023];

/// Which primes to draw. No result that is called proved depends on the choice.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Primes {
    /// A few, for ranks and dimensions.
    Fast,
    /// A few of 31 bits, for whatever is lifted: a coefficient is seldom 0 modulo one of them by chance.
    Large,
    /// All those below 2^31, downwards, for the Chinese remainder theorem.
    All,
    /// An endless draw of 31 bits, perhaps from a seed, for a result that is only probable.
    Random(Option<u64>),
}

/// A prime, and what is asked of a reduction modulo it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prime {
    pub field: PrimeField,
    /// Whether hypotheses such as flatness must be proved. At a random prime they are taken on trust.
    pub proves: bool,
}

impl Primes {
    pub(super) fn draw(self) -> impl Iterator<Item = Prime> {
        let field = |p: u64| PrimeField::new(p).ok();
        let fields: Box<dyn Iterator<Item = PrimeField>> = match self {
            Primes::Fast => Box::new(FAST.into_iter().filter_map(field)),
            Primes::Large => Box::new(LARGE.into_iter().filter_map(field)),
            Primes::All => Box::new(lift::primes()),
            Primes::Random(seed) => {
                let mut random = seed.map_or_else(fastrand::Rng::new, fastrand::Rng::with_seed);
                Box::new(std::iter::repeat_with(move || random.u64(1 << 30..1 << 31)).filter_map(field))
            }
        };
        let proves = !matches!(self, Primes::Random(_));
        fields.map(move |field| Prime { field, proves })
    }
}

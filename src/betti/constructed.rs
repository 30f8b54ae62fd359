//! The Betti numbers of a construction. Over Q, it often carries its own proof of flatness.

use crate::modular::{Driver, Flat, Primes};
use crate::module::Subquotient;
use crate::polynomial::Provenance;
use crate::{Betti, Corner, Field, Options, Reduction, Result};

impl<F: Field> Subquotient<F> {
    /// The graded Betti numbers over the polynomial ring S.
    ///
    /// ```
    /// use wtate::{Context, Options, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 1, 1, 1])?;
    /// let lines = ring.ideal(["x_0", "x_1"])?.intersect(&ring.ideal(["x_2", "x_3 + x_1"])?, &Context::default())?;
    /// assert_eq!(*lines.comodule().betti_with(&Options::default())?.get(2, 3), 4);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn betti_with(&self, options: &Options) -> Result<Betti> {
        self.memo_over_ambient()?.answer(Corner::default(), options, || self.asked_with(options).new_betti(options))
    }

    fn new_betti(&self, options: &Options) -> Result<Betti> {
        let context = &options.context;
        let is_lifted = !self.is_cokernel() || self.has_known_series();
        if is_lifted && options.checkpoint.is_none() && options.allows(Reduction::Modular) {
            let modular = Driver::new(Flat(self, context), Primes::Fast).tries(1).run(
                |reduced| reduced.to_module(context)?.betti_with(options).map(Some),
                |_, betti| {
                    // The Betti numbers of a flat family can only drop over Q, in pairs (i, d), (i + 1, d).
                    let is_forced = betti.entries().iter().all(|(i, degree, _)| *betti.get(i + 1, *degree) == 0);
                    Ok(is_forced.then_some(betti))
                },
            )?;
            if let Some(mut betti) = modular {
                betti.provenance = Provenance::new(self.ring().ambient(), true);
                return Ok(betti);
            }
        }
        self.to_module(context)?.betti_with(options)
    }
}

//! The choice of a route to a Tate resolution.
//!
//! | Route | Needs | Its work |
//! |---|---|---|
//! | The twisted flag | One grading, and the module with its regularity r | The cohomology of the sheaf in every twist from r down to the window |
//! | The transfer | A complex of line bundles: that of the expression, or a free resolution | The cohomology of those line bundles in the twists of the box |

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Signed;

use super::TateBox;
use super::strands::reach;
use crate::cohomology::atoms::{Atom, Reach};
use crate::cohomology::boxes::Twists;
use crate::exterior::Algebra;
use crate::hilbert::Laurent;
use crate::polynomial::Provenance;
use crate::toric::Shape;
use crate::{Error, Field, Method, Options, Result, Series, Sheaf, Space, Unfinished, limits, tuning};

impl<F: Field> Sheaf<F> {
    /// The Tate resolution over a box of twists, which has a range for each grading of the ring.
    ///
    /// Without any ranges, the box is that of the cohomology table. See [`TateBox`] for an example.
    pub fn tate_box(&self, twists: &[RangeInclusive<i64>]) -> Result<TateBox<F>> {
        Ok(self.tate_box_with(twists, &Options::default())?)
    }

    /// The Tate resolution under a context and other options. It is computed in the sheaf's own field.
    ///
    /// [`Method::Tate`] asks for the twisted flag, which needs one grading, and [`Method::Complex`] for the transfer.
    /// [`Options::verify`] checks the whole strand of each twist: that ∂² = 0, and that it is exact on each irrelevant
    /// set of variables.
    pub fn tate_box_with(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<TateBox<F>, Unfinished> {
        if options.verify {
            let (whole, twists) = self.whole_strands(twists, options)?;
            return Ok(whole.restricted(twists.ranges())?);
        }
        self.by_best_route(self.box_for_tate(twists, options)?, options)
    }

    /// The Tate resolution over the least box that holds the whole strand of each of these twists.
    /// They are its [`exact_twists`](TateBox::exact_twists).
    pub fn tate_strands_with(
        &self,
        twists: &[RangeInclusive<i64>],
        options: &Options,
    ) -> Result<TateBox<F>, Unfinished> {
        Ok(self.whole_strands(twists, options)?.0)
    }

    fn whole_strands(
        &self,
        twists: &[RangeInclusive<i64>],
        options: &Options,
    ) -> Result<(TateBox<F>, Twists), Unfinished> {
        let (ring, twists) = (self.ring().ambient(), self.box_for_tate(twists, options)?);
        let reach = reach(ring.grading(), &Vec::from_iter(0..ring.variables()));
        let wider =
            |(own, by): (&RangeInclusive<i64>, &RangeInclusive<i64>)| own.start() + by.start()..=own.end() + by.end();
        let wider: Vec<_> = twists.ranges().iter().zip(&reach).map(wider).collect();
        let whole = self.by_best_route(Twists::new(&wider, ring.grading())?, options)?;
        if options.verify {
            options
                .timed("check of the strands", || whole.verify(&Vec::from_iter(twists.points()), &options.context))?;
        }
        Ok((whole, twists))
    }

    fn box_for_tate(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<Twists, Unfinished> {
        let grading = self.ring().ambient().grading();
        Shape::of(grading)?;
        if options.space != Space::Stack {
            return Err(Error::input("a Tate resolution belongs to the stack, not to the variety").into());
        }
        if twists.is_empty() && grading.is_weighted() {
            return Ok(Twists::new(&[self.cohomology_with(.., &plain(options))?.twists()], grading)?);
        }
        Ok(Twists::of_all_characters(twists, grading)?)
    }

    fn by_best_route(&self, twists: Twists, options: &Options) -> Result<TateBox<F>, Unfinished> {
        let (ring, atom, asked, options) = (self.ring().ambient(), Atom::whole(self)?, options.method, &plain(options));
        let window = twists.ranges()[0].clone().into_inner();
        let method = match asked {
            Method::Tate => ring.grading().require_weighted("the twisted flag").map(|()| Method::Tate)?,
            Method::Complex => Method::Complex,
            _ if !ring.grading().is_weighted() || self.favours_transfer(&atom, window, options)? => Method::Complex,
            _ => Method::Tate,
        };
        let mut provenance = Provenance::new(ring, true);
        let pieces = if method == Method::Tate {
            self.to_module(&options.context)?.twisted_flag(window, options)?
        } else {
            let engine = atom.any_engine(options)?;
            provenance = provenance.assuming(engine.assumed().iter().copied());
            let degrees = twists.points().map(|point| ring.grading().degree(&point)).collect::<Result<Vec<_>>>()?;
            options.timed("transfer", || engine.tate(&degrees, options))?
        };
        Ok(TateBox::new(provenance, Algebra::new(ring), method, twists, pieces))
    }

    /// With one grading: the transfer spares a construction its module, and a module of high regularity the twists above
    /// the window. But far below 0, the line bundles have much more cohomology than the sheaf.
    fn favours_transfer(&self, atom: &Atom<F>, (lo, hi): (i64, i64), options: &Options) -> Result<bool> {
        let ring = self.ring().ambient();
        if ring.variables() > tuning::MOST_VARIABLES_TO_RESOLVE {
            return Ok(false);
        }
        if self.known_module().is_none() && atom.engine(Reach::Expression, options)?.is_some() {
            return Ok(true);
        }
        let (betti, a) = (self.to_module(&options.context)?.betti_with(options)?, ring.total_weight());
        let top = betti.regularity().map_or(hi, |regularity| hi.max(regularity + a));
        if limits::WINDOW.check(top - lo).is_err() {
            return Ok(true);
        }
        // The sizes of H^0 and of H^n from the twist lo on, summed over a resolution with some sign for its odd terms.
        let size = |sign: i64, last: i64| -> Result<BigInt> {
            let terms =
                betti.entries().iter().map(|(i, degree, count)| (*degree, BigInt::from(count) * sign.pow(*i as u32)));
            let (sum, context) = (Laurent::sum(terms), &options.context);
            let highest = Series::new(sum.inverted(), ring.weights()).expand(-last - a, -lo - a, context)?;
            Ok(Series::new(sum, ring.weights())
                .expand(lo, last, context)?
                .iter()
                .chain(&highest)
                .map(BigInt::abs)
                .sum())
        };
        Ok(size(1, hi)? * tuning::COST_OF_A_TRANSFERRED_CLASS + tuning::FEW_CLASSES < size(-1, top)?)
    }
}

/// The options for the tables and Betti numbers that a resolution rests on.
fn plain(options: &Options) -> Options {
    options.clone().probable(false).verify(false).method(Method::Auto)
}

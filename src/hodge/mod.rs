//! Hodge diamonds: the result, and the calls that choose how it is found. `docs/hodge.md` has the arguments in full.

mod lefschetz;
mod numbers;
mod sectors;
mod toric;
mod untwisted;
mod weighted;

use crate::geometry::WeightedIntersection;
use crate::polynomial::{Provenance, provenance_methods};
use crate::{Context, Count, Field, Module, Options, QuotientRing, Rationals, Result, Ring};

/// The Hodge numbers of X itself, or its orbifold Hodge numbers.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let k3 = Ring::new(Rationals, [1, 1, 1, 3])?.quotient(["x_0^6 + x_1^6 + x_2^6 + x_3^2"])?.hodge()?;
/// assert_eq!(k3.dimension(), 2);
/// assert_eq!(k3.rows()[1], [0, 20, 0]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hodge {
    pub(crate) provenance: Provenance,
    rows: Vec<Vec<Count>>,
    is_orbifold: bool,
    has_stabilisers: bool,
    pub(crate) is_general: bool,
}

impl Hodge {
    provenance_methods!();

    /// The dimension of X: that of its largest component.
    pub fn dimension(&self) -> usize {
        self.rows.len() - 1
    }

    /// h^q(Ω^p), or the orbifold number h^{p,q}. It is 0 outside the diamond.
    pub fn get(&self, p: usize, q: usize) -> &Count {
        static ZERO: Count = Count::ZERO;
        self.rows.get(p).and_then(|row| row.get(q)).unwrap_or(&ZERO)
    }

    /// The numbers by p, then by q, both from 0 to the dimension.
    pub fn rows(&self) -> &[Vec<Count>] {
        &self.rows
    }

    /// Whether the twisted sectors are counted, as by [`Module::orbifold_hodge`].
    pub fn is_orbifold(&self) -> bool {
        self.is_orbifold
    }

    /// Whether some point of the stack X has a stabiliser. If none has, both kinds of Hodge numbers are the same.
    pub fn has_stabilisers(&self) -> bool {
        self.has_stabilisers
    }

    /// Whether these are the numbers of the general member of a [`Family`](crate::Family), in characteristic 0.
    pub fn is_general(&self) -> bool {
        self.is_general
    }
}

impl<F: Field> Module<F> {
    /// The Hodge numbers of X, where this is the module S/I of X in a weighted projective space, a product of them
    /// or a [`ToricVariety`](crate::ToricVariety). They are not those of a resolution of its singularities.
    ///
    /// Fails unless X is quasi-smooth: smooth as a stack.
    pub fn hodge(&self) -> Result<Hodge> {
        self.hodge_with(&Options::default())
    }

    /// The Hodge numbers under a context and other options. The stack and the variety have the same.
    #[inline(never)]
    pub fn hodge_with(&self, options: &Options) -> Result<Hodge> {
        self.diamond(false, options)
    }

    /// The orbifold Hodge numbers of Chen and Ruan, which are those of any crepant resolution of X.
    ///
    /// Fails unless X is quasi-smooth and each stabiliser acts on its tangent space with determinant 1.
    ///
    /// ```
    /// use wtate::{Rationals, Ring};
    /// let octic = Ring::new(Rationals, [1, 1, 2, 2, 2])?.quotient(["x_0^8 + x_1^8 + x_2^4 + x_3^4 + x_4^4"])?;
    /// assert_eq!(octic.hodge()?.rows()[1], [0, 1, 83, 0]);
    /// assert_eq!(octic.orbifold_hodge()?.rows()[1], [0, 2, 86, 0]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn orbifold_hodge(&self) -> Result<Hodge> {
        self.orbifold_hodge_with(&Options::default())
    }

    /// The orbifold Hodge numbers under a context and other options.
    #[inline(never)]
    pub fn orbifold_hodge_with(&self, options: &Options) -> Result<Hodge> {
        self.diamond(true, options)
    }

    fn diamond(&self, is_orbifold: bool, options: &Options) -> Result<Hodge> {
        let find = || self.asked_with(options).new_diamond(is_orbifold, options);
        self.span()?.memo().answer(is_orbifold, options, find)
    }

    fn new_diamond(&self, is_orbifold: bool, options: &Options) -> Result<Hodge> {
        let mut hodge = Hodge::of_ring(&QuotientRing::try_from(self)?, is_orbifold, options)?;
        hodge.provenance = hodge.provenance.assuming(options.assumed.iter().copied());
        Ok(hodge)
    }
}

impl Hodge {
    /// The numbers of X. What the options assume is taken as proved.
    pub(crate) fn of_ring<F: Field>(ring: &QuotientRing<F>, is_orbifold: bool, options: &Options) -> Result<Self> {
        let mut numbers = untwisted::numbers(ring, options)?;
        let has_stabilisers = ring.has_stabilisers(&options.context)?;
        if is_orbifold && has_stabilisers {
            numbers = options.timed("twisted sectors", || sectors::added_to(numbers, ring, options))?;
        }
        let provenance = Provenance::new(ring.ambient(), numbers.proved);
        Ok(Hodge { provenance, rows: numbers.rows, is_orbifold, has_stabilisers, is_general: false })
    }

    /// The numbers of a general complete intersection, which must be quasi-smooth and not empty.
    pub(crate) fn of_degrees(
        x: &WeightedIntersection,
        ring: &Ring<Rationals>,
        is_orbifold: bool,
        context: &Context,
    ) -> Result<Self> {
        let mut rows = lefschetz::diamond(x, context)?;
        let has_stabilisers = x.stacky_dimension(context)?.is_some();
        if is_orbifold && has_stabilisers {
            rows = sectors::of_degrees(x, ring.names(), &rows, context)?;
        }
        Ok(Hodge { provenance: Provenance::new(ring, true), rows, is_orbifold, has_stabilisers, is_general: true })
    }
}

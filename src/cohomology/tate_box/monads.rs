//! Complexes that a Tate resolution gives on a product: Beilinson's monad, a monad of line bundles, and direct images.
//!
//! Let a be the sum of the weights in each factor, and W the part of the resolution with −a < j ≤ 0. The part of L(W) on
//! the S(−d) with d ≤ 0 is a complex of line bundles whose only homology sheaf is F (Brown and Erman). Without weights,
//! each ω_E(−j) there resolves the bundle Ω^(−j)(−j), and those make up Beilinson's monad.

use std::ops::RangeInclusive;

use super::TateBox;
use crate::cohomology::boxes::Twists;
use crate::cohomology::hyper::Piece;
use crate::exterior::left::{beilinson_complex, projective_factors};
use crate::exterior::{Algebra, Monomial, Term};
use crate::polynomial::{Degrees, Provenance};
use crate::toric::Shape;
use crate::{ChainComplex, Error, Field, Grading, Matrix, Options, Result, Ring, Sheaf};

impl<F: Field> Sheaf<F> {
    /// Beilinson's monad on a product of projective spaces: a complex of modules for sums of the bundles Ω^a(a), whose
    /// only homology sheaf is this one, at the index 0.
    ///
    /// ```
    /// use wtate::{Options, Rationals, Ring, Sheaf};
    /// // A point in the plane: 0 → Ω^2(2) → Ω^1(1) → O.
    /// let point = Sheaf::from(&Ring::new(Rationals, [1, 1, 1])?.quotient(["x_0", "x_1"])?);
    /// let monad = point.beilinson_monad(&Options::default())?;
    /// assert_eq!([0, 1, 2].map(|i| monad.term(i).degrees().len()), [1, 3, 1]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn beilinson_monad(&self, options: &Options) -> Result<ChainComplex<F>> {
        let ring = self.ring().ambient();
        self.window(&Vec::from_iter(0..projective_factors(ring.grading())?.len()), options)?.monad(ring)
    }

    /// On a product of weighted projective stacks: the minimal complex of sums of the O(d) with 0 ≤ d < a whose only
    /// homology sheaf is this one, at the index 0. Here a has the sum of the weights of each factor.
    ///
    /// ```
    /// use wtate::{Options, Rationals, Ring, Sheaf};
    /// // The stacky point of P(1, 1, 2), whose twist by 2 is itself: 0 → O → O(1)^2 → O(2).
    /// let point = Sheaf::from(&Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0", "x_1"])?);
    /// let monad = point.line_bundle_monad(&Options::default())?;
    /// assert_eq!([0, 1, 2].map(|i| monad.term(i).degrees().to_vec()), [vec![-2], vec![-1, -1], vec![0]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn line_bundle_monad(&self, options: &Options) -> Result<ChainComplex<F>> {
        self.direct_image(&Vec::from_iter(0..self.ring().ambient().grading().rank()), options)
    }

    /// The derived direct image on the product of some of the factors, which are numbered as the gradings are.
    ///
    /// It is a complex as in [`line_bundle_monad`](Self::line_bundle_monad), over the ring of those factors. Its homology
    /// at the index −i is a module for R^i π_* F.
    ///
    /// ```
    /// use wtate::{Grading, Module, Options, Rationals, Ring, Sheaf};
    /// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
    /// // R^1 π_* O(1, −3) = O(1)^2.
    /// let image = Sheaf::from(&Module::free_multigraded(&ring, [[-1, 3]])?).direct_image(&[0], &Options::default())?;
    /// assert_eq!((image.indices(), image.term(-1).degrees()), (-1..=-1, &[-1, -1][..]));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn direct_image(&self, factors: &[usize], options: &Options) -> Result<ChainComplex<F>> {
        let (window, context) = (self.window(factors, options)?, &options.context);
        let is_kept = |degree: &_| window.grading().multidegree(degree).iter().all(|&part| part <= 0);
        window.module()?.adjoint_where(&is_kept, context)?.to_chain_complex()?.without_units(context)
    }

    /// The window W of the direct image on some factors. It is the part of that of F with the twist 0 in the others.
    pub(crate) fn window(&self, factors: &[usize], options: &Options) -> Result<TateBox<F>> {
        let (ring, grading) = (self.ring().ambient(), self.ring().ambient().grading());
        let blocks = Shape::blocks(grading)
            .filter(|_| !grading.has_torsion())
            .ok_or_else(|| Error::input("the space is not a product of weighted projective stacks"))?;
        if factors.is_empty() || !factors.is_sorted_by(|a, b| a < b) || factors.iter().any(|&f| f >= blocks.len()) {
            return Err(Error::input(format!(
                "the factors must be an ascending list of some of the numbers 0 to {}",
                blocks.len() - 1
            )));
        }
        let range = |f: usize| match factors.contains(&f) {
            true => 1 - blocks[f].iter().map(|&k| grading.multidegrees()[k][f]).sum::<i64>()..=0,
            false => 0..=0,
        };
        let ranges: Vec<RangeInclusive<i64>> = (0..blocks.len()).map(range).collect();
        let whole = self.tate_box_with(&ranges, options)?;
        if factors.len() == blocks.len() {
            return Ok(whole);
        }

        let variables: Vec<usize> =
            (0..ring.variables()).filter(|k| factors.iter().any(|&f| blocks[f].contains(k))).collect();
        let project = |degree: &[i64]| factors.iter().map(|&f| degree[f]).collect::<Vec<_>>();
        let base = Grading::new(variables.iter().map(|&k| project(&grading.multidegrees()[k])))?;
        let base = Ring::graded(ring.field().clone(), base).with_names(variables.iter().map(|&k| &ring.names()[k]))?;
        let renumbered = |term: Term<F>| {
            let summand = Monomial::of(term.summand.variables().map(|k| variables.partition_point(|&other| other < k)));
            Term { summand, ..term }
        };
        let piece = |piece: Piece<F>| {
            let twist = base.grading().degree(&project(&grading.multidegree(&piece.twist)))?;
            Ok(Piece { twist, images: piece.images.into_iter().map(renumbered).collect(), ..piece })
        };
        let pieces = whole.pieces.into_iter().map(piece).collect::<Result<_>>()?;
        let twists = Twists::new(&Vec::from_iter(factors.iter().map(|&f| ranges[f].clone())), base.grading())?;
        let provenance = Provenance::new(&base, true).assuming(whole.provenance.assumed);
        Ok(TateBox::new(provenance, Algebra::new(&base), whole.method, twists, pieces))
    }
}

impl<F: Field> TateBox<F> {
    /// Beilinson's functor on a window. The summand of j and i is E(j), at the index −i − Σ j.
    ///
    /// The ring has the grading of its own, and any names.
    pub(crate) fn monad(&self, ring: &Ring<F>) -> Result<ChainComplex<F>> {
        let (mut generators, mut indices) = (Degrees::default(), Vec::new());
        for (piece, summand) in self.pieces.iter().zip(&self.summands) {
            generators.extend(std::iter::repeat_n(-&piece.twist, piece.rank));
            indices.resize(generators.len(), -(piece.index as i64) - summand.multitwist.iter().sum::<i64>());
        }
        let differential = self.differential()?;
        let entries = differential.entries().map(|(i, j, entry)| Ok((i, j, entry.to_left(ring)?)));
        let whole = Matrix::homogeneous(ring, generators.clone(), generators, entries.collect::<Result<Vec<_>>>()?)?;
        let at = |i: i64| (0..indices.len()).filter(|&k| indices[k] == i).collect::<Vec<_>>();
        let (lowest, highest) =
            (indices.iter().copied().min().unwrap_or(0), indices.iter().copied().max().unwrap_or(0));
        let maps = (lowest + 1..=highest).map(|i| whole.select_columns(at(i)).select_rows(at(i - 1))).collect();
        beilinson_complex(
            &ChainComplex::of_free(&ring.into(), lowest, &whole.source_degrees().select(at(lowest)), maps)?,
            ring,
        )
    }
}

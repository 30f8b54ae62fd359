//! A Tate resolution from the summands and the terms that its JSON format lists.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use wtate_kernels::SparseMatrix;

use super::TateBox;
use crate::cohomology::boxes::Twists;
use crate::cohomology::hyper::Piece;
use crate::exterior::{Algebra, Monomial, Term};
use crate::polynomial::Provenance;
use crate::{Error, Field, Method, Result, Ring, limits};

/// The twist, the index and the rank of a summand.
pub type StoredSummand = (Vec<i64>, usize, usize);

/// The row, the column, the ascending variables and the coefficient of a term.
pub type StoredTerm<F> = (usize, usize, Vec<usize>, <F as Field>::Element);

impl<F: Field> TateBox<F> {
    /// The box with these summands and terms. Their degrees are checked, but not that they are those of a sheaf.
    #[doc(hidden)]
    pub fn from_stored(
        ring: &Ring<F>,
        twists: &[RangeInclusive<i64>],
        summands: Vec<StoredSummand>,
        terms: Vec<StoredTerm<F>>,
    ) -> Result<Self> {
        let (algebra, mut pieces, mut places) = (Algebra::new(ring), Vec::new(), Vec::new());
        for (twist, index, rank) in summands {
            limits::RANK.check(rank.saturating_add(places.len()))?;
            places.extend((0..rank).map(|place| (pieces.len(), place)));
            pieces.push(Piece { twist: ring.grading().degree(&twist)?, index, rank, images: Vec::new() });
        }
        let damaged = || Error::input("a term of the differential does not fit the summands");
        let mut blocks = BTreeMap::<_, Vec<_>>::new();
        for (row, column, variables, coefficient) in terms {
            let (&(to, j), &(from, i)) = places.get(row).zip(places.get(column)).ok_or_else(damaged)?;
            algebra.product(variables.iter().copied())?;
            blocks.entry((from, to, Monomial::of(variables))).or_default().push((i, j, coefficient));
        }
        for ((from, to, monomial), entries) in blocks {
            let (source, target) = (&pieces[from], &pieces[to]);
            if (&source.twist + algebra.degree(&monomial), source.index + 1)
                != (target.twist.clone(), target.index + monomial.len())
            {
                return Err(damaged());
            }
            let block = SparseMatrix::from_triplets(ring.field().clone(), source.rank, target.rank, entries)?;
            pieces[from].images.push(Term::new(monomial, block));
        }
        let twists = Twists::of_all_characters(twists, ring.grading())?;
        Ok(TateBox::new(Provenance::new(ring, true), algebra, Method::Auto, twists, pieces))
    }
}

//! A contraction of the transferred complex T at one twist onto its homology, by elimination.
//!
//! The coordinates of T^t fall into three sets: the pivot columns P of D into it, the pivot rows R of D out of it, and
//! the rest F, which index the homology. The block U of D on R and on the next P is invertible, and
//!
//! | Map | Formula |
//! |---|---|
//! | i | The cycle that is 1 at one coordinate of F, and 0 on the others and on P |
//! | h | v ↦ (v on P) · U⁻¹, a vector on R |
//! | p | v ↦ (v − D h v) on F |
//!
//! Where there is homology, the pivots are those of reduced echelon forms. The classes are then standard monomials, or
//! their duals, and the maps of a Tate resolution on them are as sparse as multiplication tables.
//!
//! The cohomology table gives the rank of each D. So over Q the other pivots are those modulo a prime that reaches it.

use std::collections::BTreeMap;

use num_traits::ToPrimitive;
use wtate_kernels::{Pivots, SparseMatrix};

use super::page::Page;
use crate::exterior::{Quotient, others, solve, spread, units};
use crate::modular::{Driver, Primes};
use crate::{Context, Count, Error, Field, Result};

/// What is wanted of T^t.
#[derive(Clone, Copy, Default)]
pub(super) struct Wanted {
    /// The dimension of its homology if i and p are wanted, and else 0.
    pub classes: usize,
    /// Whether h is wanted on it.
    pub homotopy: bool,
}

/// The map h from T^t to T^(t−1).
pub(super) struct Homotopy<F: Field> {
    /// The coordinates R among the `size` of T^(t−1).
    rows: Vec<u32>,
    size: usize,
    /// The coordinates P of T^t.
    columns: Vec<u32>,
    /// U.
    block: SparseMatrix<F>,
}

impl<F: Field> Homotopy<F> {
    pub fn apply(&self, vectors: &SparseMatrix<F>, context: &Context) -> Result<SparseMatrix<F>> {
        let on_pivots = vectors.select_columns(&self.columns);
        if on_pivots.nonzeros() == 0 {
            return Ok(SparseMatrix::zero(vectors.field().clone(), vectors.rows(), self.size));
        }
        Ok(spread(&solve(&self.block, &on_pivots, context)?, &self.rows, self.size))
    }
}

/// The wanted maps, each by its t.
pub(super) struct Splitting<F: Field> {
    pub cycles: BTreeMap<i32, SparseMatrix<F>>,
    pub projections: BTreeMap<i32, SparseMatrix<F>>,
    pub homotopies: BTreeMap<i32, Homotopy<F>>,
}

impl<F: Field> Splitting<F> {
    /// For a page whose homology lies in the degrees t ≥ 0, and has the given dimensions there.
    pub fn new(page: &Page<F>, homology: &[Count], wanted: &BTreeMap<i32, Wanted>) -> Result<Self> {
        let (field, context) = (page.expanded.field(), page.context);
        let mut maps = Splitting { cycles: BTreeMap::new(), projections: BTreeMap::new(), homotopies: BTreeMap::new() };
        let of = |total: i32| wanted.get(&total).copied().unwrap_or_default();
        let (Some(&lowest), Some(&highest)) = (wanted.keys().next(), wanted.keys().next_back()) else {
            return Ok(maps);
        };
        // The coordinates outside P, and the projection onto them along the boundaries if classes are wanted.
        let (mut outside, mut modulo_boundaries) = (others(page.size(lowest - 1)?, &[]), None::<SparseMatrix<F>>);
        for total in lowest - 1..=highest - i32::from(of(highest).classes == 0) {
            let (here, next, size) = (of(total), of(total + 1), page.size(total)?);
            let mut map = page.differential(total, Some(&units(field, &outside, size)))?;
            let rank = page.terms.sizes.rank(total, homology).to_usize();
            let (rows, columns) = if let Some(modulo_boundaries) = modulo_boundaries.take() {
                let kernel = Quotient::new(&map.transpose(), context)?;
                if kernel.basis.len() != here.classes {
                    return Err(Error::internal("the cycles at a twist contradict its cohomology table"));
                }
                maps.cycles.insert(total, spread(&kernel.projection.transpose(), &outside, size));
                maps.projections.insert(total, modulo_boundaries.select_columns(&kernel.basis));
                (others(outside.len(), &kernel.basis), None)
            } else {
                let pivots = pivots(&map, rank, context)?;
                (pivots.rows, Some(pivots.columns))
            };
            if total == highest {
                break;
            }
            map = map.select_rows(&rows);
            let columns = match columns {
                _ if next.classes > 0 => {
                    let Quotient { basis, projection } = Quotient::new(&map, context)?;
                    modulo_boundaries = Some(projection);
                    others(map.columns(), &basis)
                }
                Some(columns) => columns,
                None => pivots(&map, rank, context)?.columns,
            };
            let rows = rows.iter().map(|&row| outside[row as usize]).collect();
            outside = others(map.columns(), &columns);
            if next.homotopy {
                maps.homotopies
                    .insert(total + 1, Homotopy { rows, size, block: map.select_columns(&columns), columns });
            }
        }
        Ok(maps)
    }
}

/// An invertible block whose size is the rank that the table gives. One that is invertible modulo a prime is so over Q.
fn pivots<F: Field>(map: &SparseMatrix<F>, rank: Option<usize>, context: &Context) -> Result<Pivots> {
    let if_whole = |pivots: Pivots| (Some(pivots.rows.len()) == rank).then_some(pivots);
    let driver = Driver::new(map, Primes::Fast);
    match driver.run(|reduced| Ok(Some(reduced.pivots(rank, context)?)), |_, pivots| Ok(if_whole(pivots)))? {
        Some(pivots) => Ok(pivots),
        None => if_whole(map.pivots(rank, context)?)
            .ok_or_else(|| Error::internal("the ranks at a twist contradict its cohomology table")),
    }
}

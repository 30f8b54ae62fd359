//! The matrix of D_1 in `cone.rs`: the other variables, as they act on the Koszul homology H of the linear ones.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;
use wtate_kernels::{Field, SparseMatrix};

use super::complex::KoszulComplex;
use super::packing::Key;
use super::subsets::{Subset, members};
use crate::parallel::locked;
use crate::{Context, Result};

/// A graded piece of H.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub column: usize,
    pub degree: Key,
}

/// The component e_set ⊗ H_source → ± e_{set − variable} ⊗ H_target of D_1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arrow {
    pub set: Subset,
    pub variable: usize,
    pub is_odd: bool,
    pub source: Place,
    pub target: Place,
    /// The variables that take the source to a place where H may be nonzero.
    pub acting: Subset,
}

impl Arrow {
    pub fn smaller_set(&self) -> Subset {
        self.set ^ 1 << self.variable
    }
}

/// The action on H, over any field.
pub(super) trait InducedMaps: Send + Sync {
    /// The rank of the matrix with these components, which is known to be at most `bound`.
    ///
    /// The arrows from one set are next to each other.
    fn rank(&self, arrows: &[Arrow], bound: usize, context: &Context) -> Result<usize>;
}

type Kept<V> = Mutex<FxHashMap<Place, Arc<V>>>;

pub(super) struct Action<F: Field> {
    linear: Arc<KoszulComplex<F>>,
    /// For each other variable, its degree and its multiplication on M.
    others: Vec<(Key, SparseMatrix<F>)>,
    /// For a target, the coordinates on H, as the columns of a matrix on the cycles.
    coordinates: Kept<SparseMatrix<F>>,
    /// For a source, the matrix of each variable that acts on it.
    maps: Kept<BTreeMap<usize, SparseMatrix<F>>>,
}

/// The value under a key. Of two threads that make it at once, both get the first, so all use the same bases.
fn kept<V>(all: &Kept<V>, key: Place, make: impl FnOnce() -> Result<V>) -> Result<Arc<V>> {
    if let Some(known) = locked(all).get(&key) {
        return Ok(known.clone());
    }
    let value = Arc::new(make()?);
    Ok(locked(all).entry(key).or_insert(value).clone())
}

impl<F: Field> Action<F> {
    pub fn new(linear: Arc<KoszulComplex<F>>, others: Vec<(Key, SparseMatrix<F>)>) -> Self {
        Action { linear, others, coordinates: Mutex::default(), maps: Mutex::default() }
    }

    /// The differentials into a place and out of it.
    fn differentials(&self, Place { column, degree }: Place, context: &Context) -> Result<[SparseMatrix<F>; 2]> {
        let incoming = self.linear.differential(column + 1, degree, context)?;
        let outgoing = match column {
            0 => SparseMatrix::zero(self.linear.field.clone(), incoming.columns(), 0),
            _ => self.linear.differential(column, degree, context)?,
        };
        Ok([incoming, outgoing])
    }

    /// The cohomology of the dual complex is dual to H, so its cocycles are coordinates.
    fn coordinates(&self, target: Place, context: &Context) -> Result<Arc<SparseMatrix<F>>> {
        kept(&self.coordinates, target, || {
            let [incoming, outgoing] = self.differentials(target, context)?.map(|map| map.transpose());
            Ok(SparseMatrix::homology(&outgoing, &incoming, context)?.transpose())
        })
    }

    /// The map e_I ⊗ m ↦ e_I ⊗ y·m from the chains at a place.
    fn on_chains(&self, source: Place, variable: usize, context: &Context) -> Result<SparseMatrix<F>> {
        let (layout, (degree, times)) = (&self.linear.layout, &self.others[variable]);
        let target = layout.space(source.column, source.degree + degree, context)?;
        let (offsets, mut matrix) = (target.offsets(), SparseMatrix::new(self.linear.field.clone(), target.dimension));
        for (set, m) in layout.space(source.column, source.degree, context)?.basis() {
            let products = times.entries(m as usize);
            matrix.push_row(products.map(|(j, value)| (offsets[&set] + layout.places[j as usize], value.clone())));
        }
        Ok(matrix)
    }

    /// The matrices on H of the variables that act on the source of an arrow, all in one basis.
    fn maps(&self, arrow: &Arrow, context: &Context) -> Result<Arc<BTreeMap<usize, SparseMatrix<F>>>> {
        let source = arrow.source;
        kept(&self.maps, source, || {
            let [incoming, outgoing] = self.differentials(source, context)?;
            let cycles = SparseMatrix::homology(&incoming, &outgoing, context)?;
            let map = |(variable, _): (usize, bool)| {
                let target = Place { degree: source.degree + self.others[variable].0, ..source };
                let images = cycles.product(&self.on_chains(source, variable, context)?, context)?;
                Ok((variable, images.product(&*self.coordinates(target, context)?, context)?))
            };
            members(arrow.acting).map(map).collect()
        })
    }
}

impl<F: Field> InducedMaps for Action<F> {
    fn rank(&self, arrows: &[Arrow], bound: usize, context: &Context) -> Result<usize> {
        let field = &self.linear.field;
        // The first column of each summand of the target.
        let (mut offsets, mut columns) = (BTreeMap::new(), 0);
        for arrow in arrows {
            let width = self.coordinates(arrow.target, context)?.columns();
            offsets.entry(arrow.smaller_set()).or_insert_with(|| {
                columns += width;
                (columns - width) as u32
            });
        }
        let mut matrix = SparseMatrix::new(field.clone(), columns);
        for leaving in arrows.chunk_by(|a, b| a.set == b.set) {
            context.check()?;
            let maps = self.maps(&leaving[0], context)?;
            for class in 0..maps[&leaving[0].variable].rows() {
                matrix.push_row(leaving.iter().flat_map(|arrow| {
                    let offset = offsets[&arrow.smaller_set()];
                    let signed = |value: &F::Element| if arrow.is_odd { field.neg(value) } else { value.clone() };
                    maps[&arrow.variable].entries(class).map(move |(j, value)| (offset + j, signed(value)))
                }));
            }
        }
        Ok(matrix.rank_at_most(bound, context)?)
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, complex, prime};
    use super::*;

    #[test]
    fn a_unit_acts_on_the_homology_with_full_rank_and_zero_with_none() {
        let linear = Arc::new(complex(basis(prime(), &[1; 4], &TWISTED_CUBIC), 4));
        let size = linear.layout.places.len();
        let action = Action::new(
            linear,
            vec![(0, SparseMatrix::identity(prime(), size)), (0, SparseMatrix::zero(prime(), size, size))],
        );
        for (column, degree, betti) in [(0, 0, 1), (1, 2, 3), (2, 3, 2), (1, 3, 0)] {
            let place = Place { column, degree };
            let arrow = |variable: usize| Arrow {
                set: 1 << variable,
                variable,
                is_odd: false,
                source: place,
                target: place,
                acting: 3,
            };
            assert_eq!([0, 1].map(|k| action.rank(&[arrow(k)], usize::MAX, &Context::default()).unwrap()), [betti, 0]);
        }
    }
}

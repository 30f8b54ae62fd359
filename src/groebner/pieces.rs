//! The graded pieces M_d of a module, with their monomial bases and multiplication maps.

use std::hash::Hash;
use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;
use wtate_kernels::{Field, SparseMatrix};

use super::{Basis, Macaulay};
use crate::parallel::locked;
use crate::polynomial::{Key, Monomials};
use crate::{Context, Error, Result, Ring, limits};

/// Values computed on demand. No lock is held while one is computed.
#[derive(Debug)]
struct Cache<K, V>(Mutex<FxHashMap<K, Arc<V>>>);

impl<K: Hash + Eq, V> Cache<K, V> {
    fn get(&self, key: K, compute: impl FnOnce() -> Result<V>) -> Result<Arc<V>> {
        let lock = || locked(&self.0);
        if let Some(known) = lock().get(&key) {
            return Ok(known.clone());
        }
        let value = Arc::new(compute()?);
        Ok(lock().entry(key).or_insert(value).clone())
    }

    fn forget(&self, which: impl Fn(&K) -> bool) {
        locked(&self.0).retain(|key, _| !which(key));
    }
}

/// A module as vector spaces M_d and maps x_k: M_d → M_{d + a_k}, each computed once when first needed.
///
/// ```
/// use wtate::{Context, Module, Rationals, Ring};
/// let context = Context::default();
/// let pieces = Module::free(&Ring::new(Rationals, [1, 1, 2])?, [0])?.pieces(&context)?;
/// let times_z = pieces.multiplication(2, 1, &context)?;
/// assert_eq!((times_z.rows(), times_z.columns()), (2, 6));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Debug)]
pub struct Pieces<F: Field> {
    basis: Basis<F>,
    monomials: Cache<i64, Monomials>,
    maps: Cache<(usize, i64), SparseMatrix<F>>,
}

impl<F: Field> Pieces<F> {
    pub(crate) fn new(basis: Basis<F>) -> Self {
        Pieces { basis, monomials: Cache(Mutex::default()), maps: Cache(Mutex::default()) }
    }

    /// The ring that acts.
    pub fn ring(&self) -> &Ring<F> {
        self.basis.ring()
    }

    /// The least d with M_d ≠ 0. The zero module has none.
    pub fn lowest_degree(&self) -> Option<i64> {
        let one = vec![0; self.ring().variables()];
        let survives = |component: u32| self.basis.leads().divisors(component, &one).next().is_none();
        (0..)
            .zip(self.basis.target().iter())
            .filter(|&(component, _)| survives(component))
            .map(|(_, &degree)| degree)
            .min()
    }

    fn standard(&self, degree: i64, context: &Context) -> Result<Arc<Monomials>> {
        limits::PIECE.check(degree.unsigned_abs())?;
        self.monomials.get(degree, || self.basis.standard_monomials(degree, context))
    }

    /// The dimension of M_degree.
    pub fn dimension(&self, degree: i64, context: &Context) -> Result<usize> {
        Ok(self.standard(degree, context)?.len())
    }

    /// The basis of M_degree: for each monomial, the number of a generator of M and the exponents.
    pub fn basis(&self, degree: i64, context: &Context) -> Result<Vec<(usize, Vec<u32>)>> {
        let monomials = self.standard(degree, context)?;
        Ok((0..monomials.len() as u32)
            .map(|k| monomials.get(k))
            .map(|key| (key.row(), key.exponents().to_vec()))
            .collect())
    }

    /// The multidegree of each monomial in the basis of M_degree.
    pub(crate) fn degrees(&self, degree: i64, context: &Context) -> Result<crate::polynomial::Degrees> {
        let (monomials, grading) = (self.standard(degree, context)?, self.ring().grading());
        Ok((0..monomials.len() as u32).map(|k| grading.of_key(self.basis.target(), monomials.get(k))).collect())
    }

    /// Multiplication by x_k on M_degree. Row i is the image of basis element i.
    pub fn multiplication(&self, k: usize, degree: i64, context: &Context) -> Result<Arc<SparseMatrix<F>>> {
        let weight = *self.ring().weights().get(k).ok_or_else(|| Error::input(format!("there is no variable {k}")))?;
        self.maps.get((k, degree), || {
            let field = self.ring().field();
            let source = self.standard(degree, context)?;
            let target = self.standard(degree + i64::from(weight), context)?;
            let mut matrix = Macaulay::new(&self.basis.elements, &self.basis.order, degree + i64::from(weight));
            let mut key = vec![0; self.ring().variables() + 1];
            let mut product = |i: u32| {
                key.copy_from_slice(source.get(i));
                key.exponents_mut()[k] += 1;
                target.find(&key).or_else(|| {
                    matrix.push_monomial(&key);
                    None
                })
            };
            let standard: Vec<Option<u32>> = (0..source.len() as u32).map(&mut product).collect();
            matrix.close(context)?;
            let remainders = matrix.remainders(field, context)?;
            let place: Vec<Option<u32>> = (0..matrix.columns() as u32).map(|j| target.find(matrix.key(j))).collect();
            let (mut map, mut next) = (SparseMatrix::new(field.clone(), target.len()), 0);
            for image in standard {
                if let Some(j) = image {
                    map.push_row([(j, field.one())]);
                } else {
                    map.push_row(remainders.entries(next).filter_map(|(j, c)| Some((place[j as usize]?, c.clone()))));
                    next += 1;
                }
            }
            Ok(map)
        })
    }

    /// Frees the basis of M_degree and the maps out of it. They are computed again if needed.
    pub(crate) fn release(&self, degree: i64) {
        self.monomials.forget(|&d| d == degree);
        self.maps.forget(|&(_, d)| d == degree);
    }
}

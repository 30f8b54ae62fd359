//! The transferred complex at one twist over one field: its bases, and its first-order maps as matrices.
//!
//! Matrices act on rows. A first-order map is made of blocks, one for each arrow of the complex, and a block is shared
//! by all arrows that multiply one line bundle by one polynomial.

use std::sync::{Arc, Mutex, OnceLock};

use num_traits::{ToPrimitive, Zero};
use rustc_hash::FxHashMap;
use wtate_kernels::SparseMatrix;

use super::layout::{Dimensions, Layout, Node, Terms};
use super::ranks::Position;
use crate::cohomology::complex::BundleComplex;
use crate::cohomology::intersection::Intersection;
use crate::parallel::locked;
use crate::polynomial::{Degree, Key, Monomials};
use crate::toric::line_bundles::{self, LineBundles};
use crate::{Context, Field, Matrix, Polynomial, Result, limits, parallel, tuning};

/// A basis of the cohomology of a line bundle in one row. A key is the class, then the exponents in two's complement.
pub(super) type Classes = Arc<Monomials>;

/// The complex K ⊗ C on its space, with what all twists share.
pub(super) struct Expanded<F: Field> {
    pub complex: Arc<BundleComplex<F>>,
    pub equations: Matrix<F>,
    /// The entries of the complex, and then the equations.
    pub entries: Vec<Arc<Polynomial<F>>>,
    pub space: Arc<dyn LineBundles<F>>,
    dimensions: Mutex<FxHashMap<Degree, Dimensions>>,
    classes: Mutex<FxHashMap<(Degree, usize), Classes>>,
}

impl<F: Field> Expanded<F> {
    pub fn new(complex: Arc<BundleComplex<F>>, equations: Matrix<F>) -> Result<Self> {
        let mut entries = complex.entries.clone();
        entries.extend(equations.to_rows().remove(0).into_iter().map(Arc::new));
        let (space, dimensions, classes) = (line_bundles::of(&complex.ring)?, Mutex::default(), Mutex::default());
        Ok(Expanded { complex, equations, entries, space, dimensions, classes })
    }

    pub fn field(&self) -> &F {
        self.complex.ring.field()
    }

    /// The degrees of X, in a weighted projective stack.
    pub fn intersection(&self) -> Intersection<'_> {
        Intersection { weights: self.complex.ring.weights(), degrees: self.equations.source() }
    }

    pub fn level(&self, node: Node) -> i32 {
        self.complex.summands[node.summand as usize].level - node.equations.count_ones() as i32
    }

    /// The terms of D(ε^ν e) = ∂(ε^ν) e + (−1)^|ν| ε^ν De, each as a target, an entry and a factor.
    ///
    /// To take ε_j out of ε^ν or to put it in, it passes the ε_k with k < j. A term of De without an ε passes them all.
    pub fn arrows(&self, node: Node) -> impl Iterator<Item = (Node, u32, F::Element)> {
        let Node { summand, equations: nu } = node;
        let has = move |j: u32| nu >> j & 1 == 1;
        let before = move |j: u32| (nu & ((1 << j) - 1)).count_ones();
        let signed = move |factor: &F::Element, passed: u32| match passed % 2 {
            0 => factor.clone(),
            _ => self.field().neg(factor),
        };
        let koszul = (0..self.equations.source().len() as u32).filter(move |&j| has(j)).map(move |j| {
            let f_j = self.complex.entries.len() as u32 + j;
            (Node { summand, equations: nu ^ 1 << j }, f_j, signed(&self.field().one(), before(j)))
        });
        let own = self.complex.arrows[summand as usize].iter().filter_map(move |arrow| {
            let (equations, passed) = match arrow.equation.map(u32::from) {
                None => (nu, nu.count_ones()),
                Some(j) if has(j) => return None,
                Some(j) => (nu | 1 << j, before(j)),
            };
            Some((Node { summand: arrow.target, equations }, arrow.entry, signed(&arrow.factor, passed)))
        });
        koszul.chain(own)
    }

    fn dimensions(&self, bundle: &Degree, context: &Context) -> Result<Dimensions> {
        if let Some(known) = locked(&self.dimensions).get(bundle) {
            return Ok(known.clone());
        }
        let all = self.space.dimensions(bundle, context)?;
        let found: Dimensions = all.into_iter().enumerate().filter(|(_, dimension)| !dimension.is_zero()).collect();
        let mut kept = locked(&self.dimensions);
        if kept.len() < tuning::KEPT_BUNDLES {
            kept.insert(bundle.clone(), found.clone());
        }
        Ok(found)
    }

    fn classes(&self, bundle: &Degree, q: usize, context: &Context) -> Result<Classes> {
        if let Some(known) = locked(&self.classes).get(&(bundle.clone(), q)) {
            return Ok(known.clone());
        }
        let mut key = vec![0; self.complex.ring.variables() + 1];
        let mut found = Monomials::new(key.len());
        let mut add = |exponents: &[i32], class: u32| {
            key.set_component(class);
            pack(exponents, key.exponents_mut());
            found.intern(&key);
        };
        self.space.classes(bundle, q, &mut add, context)?;
        let found = Arc::new(found);
        if found.len() <= tuning::LARGEST_KEPT_BASIS {
            locked(&self.classes).insert((bundle.clone(), q), found.clone());
        }
        Ok(found)
    }
}

#[inline]
pub(super) fn pack(exponents: &[i32], key: &mut [u32]) {
    key.iter_mut().zip(exponents).for_each(|(part, &e)| *part = e as u32);
}

/// The exponents of the product of two monomials, of which the first is packed.
#[inline]
pub(super) fn multiply(packed: &[u32], factor: &[u32], product: &mut [i32]) {
    product.iter_mut().zip(packed.iter().zip(factor)).for_each(|(e, (a, b))| *e = a.wrapping_add(*b) as i32);
}

pub(super) fn unpack(packed: &[u32]) -> Vec<i32> {
    packed.iter().map(|&e| e as i32).collect()
}

/// The part of a basis that one node gives.
pub(super) struct Segment {
    pub node: Node,
    /// The number of its first class.
    pub first: u32,
    pub classes: Classes,
}

/// The basis at one position: the classes of each node in turn.
#[derive(Default)]
pub(super) struct Basis {
    /// By ascending node.
    pub segments: Vec<Segment>,
    pub size: usize,
}

impl Basis {
    pub fn find(&self, node: Node) -> Option<&Segment> {
        let place = self.segments.binary_search_by_key(&node, |segment| segment.node).ok()?;
        Some(&self.segments[place])
    }

    /// The node and the key of a basis vector.
    pub fn get(&self, number: u32) -> (Node, &[u32]) {
        let segment = &self.segments[self.segments.partition_point(|segment| segment.first <= number) - 1];
        (segment.node, segment.classes.get(number - segment.first))
    }
}

/// The block of one arrow in a first-order map.
struct Placed<F: Field> {
    first_column: u32,
    /// Its number among the blocks of the map.
    block: usize,
    /// `None` for 1.
    factor: Option<F::Element>,
}

pub(super) struct Page<'a, F: Field> {
    pub expanded: &'a Expanded<F>,
    pub terms: Terms,
    pub context: &'a Context,
    layout: &'a Layout,
    bases: Mutex<FxHashMap<Position, Arc<Basis>>>,
}

impl<'a, F: Field> Page<'a, F> {
    pub fn new(expanded: &'a Expanded<F>, layout: &'a Layout, twist: &Degree, context: &'a Context) -> Result<Self> {
        let terms = layout.terms(twist, &|bundle| expanded.dimensions(bundle, context), context)?;
        Ok(Page { expanded, terms, context, layout, bases: Mutex::default() })
    }

    pub fn basis(&self, at: Position) -> Result<Arc<Basis>> {
        if let Some(known) = locked(&self.bases).get(&at) {
            return Ok(known.clone());
        }
        limits::CLASSES.check(self.terms.sizes.at(at))?;
        let mut basis = Basis::default();
        for part in self.terms.parts.get(&at).into_iter().flatten() {
            // A class is listed, packed and hashed: about four copies of its key, each with a few words beside it.
            let bytes = 4 * size_of::<u32>() * (self.expanded.complex.ring.variables() + 4);
            self.context.reserve(part.dimension.to_usize().unwrap_or(usize::MAX).saturating_mul(bytes))?;
            let classes = self.expanded.classes(&part.bundle, at.q, self.context)?;
            let segment = |node| Segment { node, first: 0, classes: classes.clone() };
            basis.segments.extend(self.layout.nodes(part).map(segment));
        }
        basis.segments.sort_unstable_by_key(|segment| segment.node);
        for segment in &mut basis.segments {
            segment.first = basis.size as u32;
            basis.size += segment.classes.len();
        }
        Ok(locked(&self.bases).entry(at).or_insert(Arc::new(basis)).clone())
    }

    /// The map p ∘ entry ∘ i between the cohomology of two line bundles in the row q.
    fn block(&self, entry: u32, source: &Monomials, target: &Monomials, q: usize) -> Result<SparseMatrix<F>> {
        let (space, field) = (&self.expanded.space, self.expanded.field());
        let (polynomial, one) = (&self.expanded.entries[entry as usize], field.one());
        self.context.reserve(source.len().saturating_mul(polynomial.terms().len() * size_of::<(u32, F::Element)>()))?;
        let mut block = SparseMatrix::new(field.clone(), target.len());
        let mut product = vec![0; polynomial.ring().variables()];
        let (mut key, mut row) = (vec![0; product.len() + 1], Vec::new());
        for number in 0..source.len() as u32 {
            self.context.check()?;
            let (class, monomial) = (source.get(number)[0], &source.get(number)[1..]);
            space.include(&unpack(monomial), q, class, &mut |cell, weight| {
                for (exponents, coefficient) in polynomial.terms() {
                    multiply(monomial, exponents, &mut product);
                    space.project(&product, q, cell, &mut |image, share| {
                        key.set_component(image);
                        pack(&product, key.exponents_mut());
                        let value = match weight == one && share == one {
                            true => coefficient.clone(),
                            false => field.mul(coefficient, &field.mul(&weight, &share)),
                        };
                        row.extend(target.find(&key).map(|column| (column, value)));
                    });
                }
            });
            block.push_row(row.drain(..));
        }
        Ok(block)
    }

    /// The first-order map that leaves a position, on the given rows, which ascend. The entries in some columns are left out.
    pub fn first_order(&self, at: Position, rows: &[u32], without_columns: &[u32]) -> Result<SparseMatrix<F>> {
        let (source, target, field) = (self.basis(at)?, self.basis(at.plus(1))?, self.expanded.field());
        let mut is_kept = vec![true; target.size];
        for &column in without_columns {
            is_kept[column as usize] = false;
        }
        // The blocks are told apart by the entry, and by the classes that it multiplies.
        let (mut numbers, mut wanted) = (FxHashMap::default(), Vec::new());
        // For each segment that has any of the rows: its first row, how many it has, and its blocks.
        let (mut segments, mut later_rows, one) = (Vec::new(), rows, field.one());
        for Segment { node, first, classes } in &source.segments {
            let count = later_rows.partition_point(|&row| row < first + classes.len() as u32);
            later_rows = &later_rows[count..];
            if count == 0 {
                continue;
            }
            self.context.check()?;
            let mut parts = Vec::new();
            for (image, entry, factor) in self.expanded.arrows(*node) {
                let Some(image) = target.find(image) else { continue };
                let block = *numbers.entry((entry, Arc::as_ptr(classes))).or_insert_with(|| {
                    wanted.push((entry, classes, &image.classes));
                    wanted.len() - 1
                });
                parts.push(Placed::<F> { first_column: image.first, block, factor: (factor != one).then_some(factor) });
            }
            parts.sort_by_key(|part| part.first_column);
            segments.push((*first, count, parts));
        }
        let terms = wanted
            .iter()
            .map(|(entry, classes, _)| self.expanded.entries[*entry as usize].terms().len() * classes.len());
        let blocks =
            parallel::map(&wanted, terms.sum(), |&(entry, source, target)| self.block(entry, source, target, at.q));
        let blocks = blocks.into_iter().collect::<Result<Vec<_>>>()?;

        let share = |count: usize, block: &SparseMatrix<F>| count * block.nonzeros() / block.rows().max(1);
        let sizes =
            segments.iter().flat_map(|(_, count, parts)| parts.iter().map(|part| share(*count, &blocks[part.block])));
        let entries: usize = sizes.sum();
        self.context.reserve(entries.saturating_mul(size_of::<(u32, F::Element)>()))?;
        let (blocks, is_kept, stop) = (&blocks, &is_kept, OnceLock::new());
        let matrix = SparseMatrix::from_fn(field.clone(), [rows.len(), target.size], entries, |i| {
            let (first, _, parts) = &segments[segments.partition_point(|segment| segment.0 <= rows[i]) - 1];
            if let Err(reason) = self.context.check() {
                stop.get_or_init(|| reason);
            }
            let parts = if stop.get().is_none() { &parts[..] } else { &[] };
            parts.iter().flat_map(move |Placed { first_column, block, factor }| {
                let entries =
                    blocks[*block].entries((rows[i] - first) as usize).map(move |(j, value)| (first_column + j, value));
                entries.filter(|(j, _)| is_kept[*j as usize]).map(move |(j, value)| match factor {
                    Some(factor) => (j, field.mul(value, factor)),
                    None => (j, value.clone()),
                })
            })
        });
        stop.into_inner().map_or(Ok(matrix), |reason| Err(reason.into()))
    }
}

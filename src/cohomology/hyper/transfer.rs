//! The whole differential of the transferred complex, with its higher maps.
//!
//! Let δ be the differential of the complex of line bundles, and (i, p, h) the contraction of their Čech complexes, with
//! the sign (−1)^level on h. By the perturbation lemma,
//!
//! ```text
//!     D = p δ i − p δ h δ i + p δ h δ h δ i − …
//! ```
//!
//! is a differential on the sum of the cohomology of the terms, and its homology is the hypercohomology. Each term lowers
//! the row by one more. The cochains that occur after t steps are numbered as they come, and a step is a matrix on them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wtate_kernels::SparseMatrix;

use super::layout::Node;
use super::page::{Basis, Page, multiply, pack, unpack};
use super::ranks::Position;
use crate::polynomial::Monomials;
use crate::{Field, Result};

/// A cochain is a node, a cell and a monomial. Its key has this many words before the exponents.
const HEAD: usize = 4;

fn write_head(key: &mut [u32], node: Node, cell: u64) {
    key[..HEAD].copy_from_slice(&[node.summand, node.equations, cell as u32, (cell >> 32) as u32]);
}

fn read_head(key: &[u32]) -> (Node, u64) {
    (Node { summand: key[0], equations: key[1] }, u64::from(key[2]) | u64::from(key[3]) << 32)
}

/// Bounds on the monomials of some classes.
///
/// δ multiplies by monomials, and h keeps the exponents. So a cochain that is past these bounds never leads to one of
/// those classes. For a target such as H^0(O), that is nearly every cochain.
struct Ceiling<'a> {
    weights: &'a [u32],
    exponents: Vec<i32>,
    /// The largest Σ a_i · max(e_i, 0).
    positive_degree: i64,
}

impl<'a> Ceiling<'a> {
    fn of<'b>(bases: impl Iterator<Item = &'b Rc<Basis>>, weights: &'a [u32]) -> Self {
        let mut ceiling = Ceiling { weights, exponents: vec![i32::MIN; weights.len()], positive_degree: 0 };
        let (mut seen, mut exponents) = (FxHashSet::default(), vec![0; weights.len()]);
        // Many nodes share one list of classes.
        let lists = bases.flat_map(|basis| &basis.nodes).map(|(_, _, classes)| classes);
        for classes in lists.filter(|classes| seen.insert(Arc::as_ptr(classes))) {
            for class in (0..classes.len() as u32).map(|number| classes.get(number)) {
                exponents.iter_mut().zip(&class[1..]).for_each(|(e, &packed)| *e = packed as i32);
                ceiling.exponents.iter_mut().zip(&exponents).for_each(|(most, &e)| *most = e.max(*most));
                ceiling.positive_degree = ceiling.positive_degree.max(ceiling.positive_degree_of(&exponents));
            }
        }
        ceiling
    }

    fn positive_degree_of(&self, exponents: &[i32]) -> i64 {
        exponents.iter().zip(self.weights).map(|(&e, &a)| i64::from(e.max(0)) * i64::from(a)).sum()
    }

    #[inline]
    fn allows(&self, exponents: &[i32]) -> bool {
        exponents.iter().zip(&self.exponents).all(|(e, most)| e <= most)
            && self.positive_degree_of(exponents) <= self.positive_degree
    }
}

/// The way from T^total to T^(total + 1).
struct Transfer<'a, 'b, F: Field> {
    page: &'a Page<'b, F>,
    total: i32,
    /// The bases of the rows that are wanted.
    targets: BTreeMap<usize, Rc<Basis>>,
    leads_on: FxHashMap<Node, bool>,
}

impl<F: Field> Transfer<'_, '_, F> {
    /// The row in which a node lies in T^(total + 1).
    fn row(&self, node: Node) -> Option<usize> {
        usize::try_from(self.total + 1 - self.page.expanded.level(node)).ok()
    }

    /// Whether some path of arrows goes from a node to one that has classes in a wanted row. If not, h need not be applied.
    fn leads_on(&mut self, node: Node) -> bool {
        let lowest = self.targets.keys().next().copied();
        if self.row(node) <= lowest {
            return false;
        }
        if let Some(&known) = self.leads_on.get(&node) {
            return known;
        }
        let found = self.page.expanded.arrows(node).any(|(next, _, _)| {
            let basis = self.row(next).and_then(|q| self.targets.get(&q));
            basis.is_some_and(|basis| basis.find(next).is_some()) || self.leads_on(next)
        });
        self.leads_on.insert(node, found);
        found
    }

    /// The map i on some combinations of classes: the cochains that occur, and the combinations of those.
    fn include(&self, at: Position, vectors: &SparseMatrix<F>) -> Result<(Monomials, SparseMatrix<F>)> {
        let (expanded, basis) = (self.page.expanded, self.page.basis(at)?);
        let mut key = vec![0; HEAD + expanded.complex.ring.variables()];
        let (mut cochains, mut values) = (Monomials::new(key.len()), SparseMatrix::new(expanded.field().clone(), 0));
        for vector in 0..vectors.rows() {
            self.page.context.check()?;
            let mut row = Vec::new();
            for (number, value) in vectors.entries(vector) {
                let (node, class) = basis.get(number);
                key[HEAD..].copy_from_slice(&class[1..]);
                expanded.space.include(&unpack(&class[1..]), at.q, class[0], &mut |cell, weight| {
                    write_head(&mut key, node, cell);
                    row.push((cochains.intern(&key), expanded.field().mul(value, &weight)));
                });
            }
            values.push_row(row);
        }
        Ok((cochains, values))
    }

    /// The maps pδ and −hδ on some cochains in the row q, and the cochains that the second one reaches.
    ///
    /// Only those that are `used` get their images.
    fn step(&mut self, cochains: &Monomials, used: &[bool], q: usize) -> Result<([SparseMatrix<F>; 2], Monomials)> {
        let (expanded, context, target) = (self.page.expanded, self.page.context, self.targets.get(&q).cloned());
        let (field, space, variables) = (expanded.field(), &expanded.space, expanded.complex.ring.variables());
        let mut projected = SparseMatrix::new(field.clone(), target.as_ref().map_or(0, |basis| basis.size));
        let (mut lowered, mut next) = (SparseMatrix::new(field.clone(), 0), Monomials::new(HEAD + variables));
        let (mut product, mut key) = (vec![0; variables], vec![0; HEAD + variables]);
        let (mut classes_row, mut cochains_row) = (Vec::new(), Vec::new());
        let below = Ceiling::of(self.targets.range(..q).map(|(_, basis)| basis), expanded.complex.ring.weights());
        let mut useful: FxHashMap<Node, Vec<_>> = FxHashMap::default();
        for (number, &is_used) in (0..).zip(used) {
            context.check()?;
            let cochain = cochains.get(number);
            let (node, cell) = read_head(cochain);
            let arrows = useful.entry(node).or_insert_with(|| {
                let described = expanded.arrows(node).filter_map(|(image, entry, factor)| {
                    let classes = target.as_ref().and_then(|basis| basis.find(image));
                    let sign = field.integer(if expanded.level(image) % 2 == 0 { -1 } else { 1 });
                    let onward = self.leads_on(image).then(|| field.mul(&factor, &sign));
                    (classes.is_some() || onward.is_some()).then_some((image, entry, factor, classes, onward))
                });
                described.collect()
            });
            for (image, entry, factor, classes, onward) in arrows.iter().filter(|_| is_used) {
                for (exponents, coefficient) in expanded.entries[*entry as usize].terms() {
                    multiply(&cochain[HEAD..], exponents, &mut product);
                    if let Some((offset, classes)) = classes {
                        space.project(&product, q, cell, &mut |class, share| {
                            key[HEAD - 1] = class;
                            pack(&product, &mut key[HEAD..]);
                            let value = field.mul(&field.mul(coefficient, factor), &share);
                            classes_row.extend(classes.find(&key[HEAD - 1..]).map(|column| (offset + column, value)));
                        });
                    }
                    if let Some(factor) = onward
                        && below.allows(&product)
                    {
                        space.contract(&product, q, cell, &mut |lower, share| {
                            write_head(&mut key, *image, lower);
                            pack(&product, &mut key[HEAD..]);
                            cochains_row.push((next.intern(&key), field.mul(&field.mul(coefficient, factor), &share)));
                        });
                    }
                }
            }
            projected.push_row(classes_row.drain(..));
            lowered.push_row(cochains_row.drain(..));
        }
        Ok(([projected, lowered], next))
    }
}

impl<F: Field> Page<'_, F> {
    /// D on some combinations of the classes at a position: its part in each of the rows up to `highest` that has any classes.
    pub fn apply(
        &self,
        at: Position,
        vectors: &SparseMatrix<F>,
        highest: usize,
    ) -> Result<BTreeMap<usize, SparseMatrix<F>>> {
        let wanted = self.terms.sizes.positions(at.total + 1).filter(|target| target.q <= highest.min(at.q));
        let targets = wanted.map(|target| Ok((target.q, self.basis(target)?))).collect::<Result<BTreeMap<_, _>>>()?;
        let Some(&lowest) = targets.keys().next() else { return Ok(BTreeMap::new()) };
        let mut transfer = Transfer { page: self, total: at.total, targets, leads_on: FxHashMap::default() };
        let (mut cochains, mut values) = transfer.include(at, vectors)?;
        let mut images = BTreeMap::new();
        for q in (lowest..=at.q).rev() {
            let mut used = vec![false; values.columns()];
            (0..values.rows()).flat_map(|i| values.row(i).0).for_each(|&cochain| used[cochain as usize] = true);
            let ([projected, lowered], next) = transfer.step(&cochains, &used, q)?;
            if transfer.targets.contains_key(&q) {
                images.insert(q, values.product(&projected, self.context)?);
            }
            (cochains, values) = (next, values.product(&lowered, self.context)?);
        }
        Ok(images)
    }

    /// The whole of D_total, on some vectors or on the whole basis. The rows of T follow each other in ascending order.
    pub fn differential(&self, total: i32, vectors: Option<&SparseMatrix<F>>) -> Result<SparseMatrix<F>> {
        let ranges = |total: i32| -> Result<(BTreeMap<usize, Range<u32>>, usize)> {
            let (mut ranges, mut size) = (BTreeMap::new(), 0);
            for position in self.terms.sizes.positions(total) {
                let first = size;
                size += self.basis(position)?.size;
                ranges.insert(position.q, first as u32..size as u32);
            }
            Ok((ranges, size))
        };
        let ((sources, height), (targets, width), field) = (ranges(total)?, ranges(total + 1)?, self.expanded.field());
        let all = SparseMatrix::identity(field.clone(), if vectors.is_some() { 0 } else { height });
        let (vectors, mut parts) = (vectors.unwrap_or(&all), Vec::new());
        for (q, range) in sources {
            parts.extend(self.apply(Position { total, q }, &vectors.select_columns(&range.collect::<Vec<_>>()), q)?);
        }
        let mut whole = SparseMatrix::new(field.clone(), width);
        for i in 0..vectors.rows() {
            whole.push_row(parts.iter().flat_map(|(q, part)| {
                let first = targets[q].start;
                part.entries(i).map(move |(j, value)| (first + j, value.clone()))
            }));
        }
        Ok(whole)
    }
}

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
use super::page::{Basis, Page, Segment, multiply, pack, unpack};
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
        for Segment { classes, .. } in bases.flat_map(|basis| &basis.segments) {
            let is_new = seen.insert(Arc::as_ptr(classes));
            if !is_new {
                continue;
            }
            for number in 0..classes.len() as u32 {
                for (k, &packed) in classes.get(number)[1..].iter().enumerate() {
                    exponents[k] = packed as i32;
                    ceiling.exponents[k] = ceiling.exponents[k].max(exponents[k]);
                }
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

/// An arrow of δ along which a cochain may still reach a wanted class.
struct Useful<'a, F: Field> {
    image: Node,
    entry: u32,
    factor: F::Element,
    /// The classes of the image in this row, if p is to be applied.
    classes: Option<&'a Segment>,
    /// The factor times the sign of −h, if h is to be applied.
    onward: Option<F::Element>,
}

/// Two maps on the cochains of one row.
struct Step<F: Field> {
    /// pδ, into the classes of that row.
    projected: SparseMatrix<F>,
    /// −hδ, into the cochains `reached` of the row below.
    lowered: SparseMatrix<F>,
    reached: Monomials,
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

    /// The arrows from a node that lead to classes in `row`, or on to classes below it.
    fn useful_arrows<'c>(&mut self, node: Node, row: Option<&'c Basis>) -> Vec<Useful<'c, F>> {
        let (expanded, mut useful) = (self.page.expanded, Vec::new());
        let field = expanded.field();
        for (image, entry, factor) in expanded.arrows(node) {
            let classes = row.and_then(|basis| basis.find(image));
            let sign = field.integer(if expanded.level(image) % 2 == 0 { -1 } else { 1 });
            let onward = self.leads_on(image).then(|| field.mul(&factor, &sign));
            if classes.is_some() || onward.is_some() {
                useful.push(Useful { image, entry, factor, classes, onward });
            }
        }
        useful
    }

    /// The step from some cochains in the row q. Only those that are `used` get their images.
    fn step(&mut self, cochains: &Monomials, used: &[bool], q: usize) -> Result<Step<F>> {
        let (expanded, context) = (self.page.expanded, self.page.context);
        let (field, space, ring) = (expanded.field(), &expanded.space, &expanded.complex.ring);
        let target = self.targets.get(&q).cloned();
        let below = Ceiling::of(self.targets.range(..q).map(|(_, basis)| basis), ring.weights());

        let mut projected = SparseMatrix::new(field.clone(), target.as_ref().map_or(0, |basis| basis.size));
        let mut lowered = SparseMatrix::new(field.clone(), 0);
        let mut reached = Monomials::new(HEAD + ring.variables());
        let (mut projected_row, mut lowered_row) = (Vec::new(), Vec::new());
        let (mut product, mut key) = (vec![0; ring.variables()], vec![0; HEAD + ring.variables()]);
        let mut useful: FxHashMap<Node, Vec<Useful<F>>> = FxHashMap::default();
        for (number, &is_used) in (0..).zip(used) {
            context.check()?;
            let cochain = cochains.get(number);
            let (node, cell) = read_head(cochain);
            let arrows: &[Useful<F>] = match is_used {
                true => useful.entry(node).or_insert_with(|| self.useful_arrows(node, target.as_deref())),
                false => &[],
            };
            for arrow in arrows {
                for (exponents, coefficient) in expanded.entries[arrow.entry as usize].terms() {
                    // δ keeps the cell.
                    multiply(&cochain[HEAD..], exponents, &mut product);
                    if let Some(Segment { first, classes, .. }) = arrow.classes {
                        space.project(&product, q, cell, &mut |class, share| {
                            // The key of a class has one word before the exponents.
                            key[HEAD - 1] = class;
                            pack(&product, &mut key[HEAD..]);
                            let value = field.mul(&field.mul(coefficient, &arrow.factor), &share);
                            projected_row.extend(classes.find(&key[HEAD - 1..]).map(|column| (first + column, value)));
                        });
                    }
                    if let Some(factor) = &arrow.onward
                        && below.allows(&product)
                    {
                        space.contract(&product, q, cell, &mut |lower, share| {
                            write_head(&mut key, arrow.image, lower);
                            pack(&product, &mut key[HEAD..]);
                            let value = field.mul(&field.mul(coefficient, factor), &share);
                            lowered_row.push((reached.intern(&key), value));
                        });
                    }
                }
            }
            projected.push_row(projected_row.drain(..));
            lowered.push_row(lowered_row.drain(..));
        }
        Ok(Step { projected, lowered, reached })
    }
}

impl<F: Field> Page<'_, F> {
    /// D on some combinations of the classes at a position: its part in each of the rows up to `highest` that has any classes.
    ///
    /// The part t rows further down is p δ (−h δ)^t i.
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
            for &cochain in (0..values.rows()).flat_map(|i| values.row(i).0) {
                used[cochain as usize] = true;
            }
            let step = transfer.step(&cochains, &used, q)?;
            if transfer.targets.contains_key(&q) {
                images.insert(q, values.product(&step.projected, self.context)?);
            }
            values = values.product(&step.lowered, self.context)?;
            cochains = step.reached;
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
        let (sources, height) = ranges(total)?;
        let (targets, width) = ranges(total + 1)?;
        let field = self.expanded.field();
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

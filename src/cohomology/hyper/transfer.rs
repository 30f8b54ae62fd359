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
//!
//! For a Tate resolution, δ also has the terms ±x_k ⊗ e_k. The coefficient D_I of e_I in D is then the sum over the paths
//! that take each x_k with k in I once, and goes from the twist j to the twist j + deg x_I.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wtate_kernels::SparseMatrix;

use super::layout::Node;
use super::page::{Basis, Page, Segment, multiply, pack, unpack};
use super::ranks::Position;
use crate::polynomial::Monomials;
use crate::{Context, Field, Polynomial, Result};

/// Where a path has come to: a node, and the x_k that it has yet to take, as bits for their places in I.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Stage {
    node: Node,
    left: u32,
}

/// Reading the clock costs as much as a row that is one product of monomials.
const ROWS_BETWEEN_CHECKS: usize = 32;

/// A cochain is a stage, a cell and a monomial. Its key has this many words before the exponents.
const HEAD: usize = 5;

fn write_head(key: &mut [u32], Stage { node, left }: Stage, cell: u64) {
    key[..HEAD].copy_from_slice(&[node.summand, node.equations, left, cell as u32, (cell >> 32) as u32]);
}

fn read_head(key: &[u32]) -> (Stage, u64) {
    let node = Node { summand: key[0], equations: key[1] };
    (Stage { node, left: key[2] }, u64::from(key[3]) | u64::from(key[4]) << 32)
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
    fn of<'b>(bases: impl Iterator<Item = &'b Arc<Basis>>, weights: &'a [u32]) -> Self {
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
    image: Stage,
    entry: &'a Polynomial<F>,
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

/// The way from T^total to T^(total + 1 − |I|), at the twist that lies deg x_I further.
struct Transfer<'a, 'b, F: Field> {
    page: &'a Page<'b, F>,
    total: i32,
    /// The x_k with k in I, by ascending k.
    variables: &'a [Polynomial<F>],
    /// The bases of the rows that are wanted.
    targets: BTreeMap<usize, Arc<Basis>>,
    /// By node, and by the number of variables that are left.
    leads_on: FxHashMap<(Node, u32), bool>,
}

impl<'a, F: Field> Transfer<'a, '_, F> {
    /// The row in which δ arrives at a node, with so many variables left.
    fn row(&self, node: Node, left: u32) -> Option<usize> {
        let taken = self.variables.len() as i32 - left as i32;
        usize::try_from(self.total + 1 - taken - self.page.expanded.level(node)).ok()
    }

    /// Whether a path that arrives at a node can end there, or further on, at classes in a wanted row.
    fn can_end(&mut self, node: Node, left: u32) -> bool {
        let basis = self.row(node, left).and_then(|q| self.targets.get(&q));
        (left == 0 && basis.is_some_and(|basis| basis.find(node).is_some())) || self.leads_on(node, left)
    }

    /// Whether some path goes on from a node to one that has classes in a wanted row. If not, h need not be applied.
    fn leads_on(&mut self, node: Node, left: u32) -> bool {
        let lowest = self.targets.keys().next().map(|lowest| lowest + (left as usize).saturating_sub(1));
        if self.row(node, left) <= lowest {
            return false;
        }
        if let Some(&known) = self.leads_on.get(&(node, left)) {
            return known;
        }
        let found = (left > 0 && self.can_end(node, left - 1))
            || self.page.expanded.arrows(node).any(|(next, _, _)| self.can_end(next, left));
        self.leads_on.insert((node, left), found);
        found
    }

    /// All of I, as the bits of a stage.
    fn all(&self) -> u32 {
        ((1u64 << self.variables.len()) - 1) as u32
    }

    /// The terms of δ from a stage. On a cochain m of total degree t, those with an e_k are (−1)^t x_k m ⊗ e_k, and that
    /// e_k passes the earlier variables that the path has taken.
    fn arrows(&self, Stage { node, left }: Stage) -> Vec<(Stage, &'a Polynomial<F>, F::Element)> {
        let (expanded, taken) = (self.page.expanded, self.all() ^ left);
        let mut arrows = Vec::new();
        for (node, entry, factor) in expanded.arrows(node) {
            arrows.push((Stage { node, left }, &*expanded.entries[entry as usize], factor));
        }
        for (place, variable) in self.variables.iter().enumerate().filter(|(place, _)| left >> place & 1 == 1) {
            let swaps = self.total - taken.count_ones() as i32 + (taken & ((1 << place) - 1)).count_ones() as i32;
            let sign = expanded.field().integer(if swaps % 2 == 0 { 1 } else { -1 });
            arrows.push((Stage { node, left: left ^ 1 << place }, variable, sign));
        }
        arrows
    }

    /// The map i on some combinations of classes: the cochains that occur, and the combinations of those.
    fn include(&self, at: Position, vectors: &SparseMatrix<F>) -> Result<(Monomials, SparseMatrix<F>)> {
        let (expanded, basis) = (self.page.expanded, self.page.basis(at)?);
        let mut key = vec![0; HEAD + expanded.complex.ring.variables()];
        let (mut cochains, mut values) = (Monomials::new(key.len()), SparseMatrix::new(expanded.field().clone(), 0));
        let mut row = Vec::new();
        values.reserve(vectors.rows(), vectors.nonzeros());
        for vector in 0..vectors.rows() {
            if vector % ROWS_BETWEEN_CHECKS == 0 {
                self.page.context.check()?;
            }
            for (number, value) in vectors.entries(vector) {
                let (node, class) = basis.get(number);
                key[HEAD..].copy_from_slice(&class[1..]);
                expanded.space.include(&unpack(&class[1..]), at.q, class[0], &mut |cell, weight| {
                    write_head(&mut key, Stage { node, left: self.all() }, cell);
                    row.push((cochains.intern(&key), expanded.field().mul(value, &weight)));
                });
            }
            values.push_row(row.drain(..));
        }
        Ok((cochains, values))
    }

    /// The arrows from a stage that lead to classes in `row`, or on to classes below it.
    fn useful_arrows<'c>(&mut self, stage: Stage, row: Option<&'c Basis>) -> Vec<Useful<'c, F>>
    where
        'a: 'c,
    {
        let (expanded, mut useful) = (self.page.expanded, Vec::new());
        let field = expanded.field();
        for (image, entry, factor) in self.arrows(stage) {
            let classes = row.filter(|_| image.left == 0).and_then(|basis| basis.find(image.node));
            let sign = field.integer(if expanded.level(image.node) % 2 == 0 { -1 } else { 1 });
            let onward = self.leads_on(image.node, image.left.count_ones()).then(|| field.mul(&factor, &sign));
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
        projected.reserve(used.len(), used.len());
        lowered.reserve(used.len(), 0);
        let mut reached = Monomials::new(HEAD + ring.variables());
        let (mut projected_row, mut lowered_row) = (Vec::new(), Vec::new());
        let (mut product, mut key) = (vec![0; ring.variables()], vec![0; HEAD + ring.variables()]);
        let mut useful: FxHashMap<Stage, Vec<Useful<F>>> = FxHashMap::default();
        for (number, &is_used) in (0..).zip(used) {
            if (number as usize).is_multiple_of(ROWS_BETWEEN_CHECKS) {
                context.check()?;
            }
            let cochain = cochains.get(number);
            let (stage, cell) = read_head(cochain);
            let arrows: &[Useful<F>] = match is_used {
                true => useful.entry(stage).or_insert_with(|| self.useful_arrows(stage, target.as_deref())),
                false => &[],
            };
            for arrow in arrows {
                for (exponents, coefficient) in arrow.entry.terms() {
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

/// The product of two matrices, of which the first is often the identity.
fn combined<F: Field>(values: &SparseMatrix<F>, images: SparseMatrix<F>, context: &Context) -> Result<SparseMatrix<F>> {
    let one = [values.field().one()];
    let is_identity =
        values.rows() == images.rows() && (0..values.rows()).all(|i| values.row(i) == (&[i as u32][..], &one[..]));
    if is_identity { Ok(images) } else { Ok(values.product(&images, context)?) }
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
        self.apply_towards(self, &[], at, vectors, highest)
    }

    /// D_I on some combinations of the classes at a position, by rows. `target` is the page that it goes to.
    fn apply_towards(
        &self,
        target: &Self,
        variables: &[Polynomial<F>],
        at: Position,
        vectors: &SparseMatrix<F>,
        highest: usize,
    ) -> Result<BTreeMap<usize, SparseMatrix<F>>> {
        // Between any two variables, h takes a path one row down.
        let is_reached = |to: &Position| to.q <= highest && to.q + variables.len().saturating_sub(1) <= at.q;
        let wanted = target.terms.sizes.positions(at.total + 1 - variables.len() as i32).filter(is_reached);
        let targets = wanted.map(|to| Ok((to.q, target.basis(to)?))).collect::<Result<BTreeMap<_, _>>>()?;
        let Some(&lowest) = targets.keys().next() else { return Ok(BTreeMap::new()) };
        let mut transfer = Transfer { page: self, total: at.total, variables, targets, leads_on: FxHashMap::default() };
        let (mut cochains, mut values) = transfer.include(at, vectors)?;
        let mut images = BTreeMap::new();
        for q in (lowest..=at.q).rev() {
            let mut used = vec![false; values.columns()];
            for &cochain in (0..values.rows()).flat_map(|i| values.row(i).0) {
                used[cochain as usize] = true;
            }
            let step = transfer.step(&cochains, &used, q)?;
            if transfer.targets.contains_key(&q) {
                images.insert(q, combined(&values, step.projected, self.context)?);
            }
            if q > lowest {
                values = combined(&values, step.lowered, self.context)?;
            }
            cochains = step.reached;
        }
        Ok(images)
    }

    /// The coordinates of each row of T^total, which follow each other in ascending order, and their number.
    fn coordinates(&self, total: i32) -> Result<(BTreeMap<usize, Range<u32>>, usize)> {
        let (mut ranges, mut size) = (BTreeMap::new(), 0);
        for position in self.terms.sizes.positions(total) {
            let first = size;
            size += self.basis(position)?.size;
            ranges.insert(position.q, first as u32..size as u32);
        }
        Ok((ranges, size))
    }

    /// The dimension of T^total, if that is small enough for a matrix.
    pub fn size(&self, total: i32) -> Result<usize> {
        Ok(self.coordinates(total)?.1)
    }

    /// The whole of D_total, on some vectors or on the whole basis.
    pub fn differential(&self, total: i32, vectors: Option<&SparseMatrix<F>>) -> Result<SparseMatrix<F>> {
        self.coefficient(self, &[], total, vectors)
    }

    /// D_I on T^total, for the at most 32 variables x_k with k in I. `target` is the page that it goes to.
    pub fn coefficient(
        &self,
        target: &Self,
        variables: &[Polynomial<F>],
        total: i32,
        vectors: Option<&SparseMatrix<F>>,
    ) -> Result<SparseMatrix<F>> {
        let (sources, height) = self.coordinates(total)?;
        let (targets, width) = target.coordinates(total + 1 - variables.len() as i32)?;
        let field = self.expanded.field();
        let all = SparseMatrix::identity(field.clone(), if vectors.is_some() { 0 } else { height });
        let (vectors, mut parts) = (vectors.unwrap_or(&all), Vec::new());
        for (q, range) in sources {
            let in_row = (range.len() < height).then(|| vectors.select_columns(&range.collect::<Vec<_>>()));
            let in_row = in_row.as_ref().unwrap_or(vectors);
            parts.extend(self.apply_towards(target, variables, Position { total, q }, in_row, q)?);
        }
        if let ([_], 1) = (&parts[..], targets.len()) {
            return Ok(parts.remove(0).1);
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

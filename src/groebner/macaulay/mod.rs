//! Symbolic preprocessing: the matrix that reduces some vectors of one degree by a set of elements.
//!
//! Its columns are the monomials that the reduction can reach, largest first. Each one that a lead
//! divides gets one multiple of an element as its pivot row. Rows borrow their coefficients, and
//! all multiples of one slice by one monomial share one array of columns.

mod quotients;

use std::collections::BTreeMap;
use std::ops::Range;

use wtate_kernels::{Field, Row, SparseMatrix, Triangular};

use super::arrangement::Arrangement;
use super::columns::Columns;
use super::{Coder, Elements, Order};
use crate::polynomial::{Monomials, Vector};
use crate::{Context, Result, limits, parallel};

/// Writes a new key for a monomial. Distinct monomials get distinct keys.
pub(crate) type Rewrite<'a> = &'a (dyn Fn(&[u32], &mut [u32]) + Sync);

const NONE: u32 = u32::MAX;
/// A sparse tail goes through the shared array if it holds at least this fraction of its slice.
const SHARING_RATIO: usize = 16;

/// Shared arrays are filled in batches of about this many places, or a few for each monomial so far.
const BATCH: usize = 4_096;

/// The columns of a slice times a monomial. It is complete from the place `start` on, once filled.
#[derive(Default)]
struct Array {
    columns: Vec<u32>,
    start: usize,
}

/// A row whose columns are `range` in the array `array`.
struct Pending<'a, E> {
    lead: Option<u32>,
    array: usize,
    range: Range<usize>,
    values: &'a [E],
}

pub(crate) struct Macaulay<'a, F: Field> {
    elements: &'a Elements<F>,
    monomials: Columns<'a>,
    /// The codes of each slice's monomials, once some row uses it.
    codes: Vec<Vec<u128>>,
    /// The pairs `[slice, multiplier..]` that have an array; pair k has array k + 1.
    shifts: Monomials,
    /// Array 0 holds the rows that share nothing.
    arrays: Vec<Array>,
    /// The arrays that are not filled yet, each with the place from which on it is.
    unfilled: BTreeMap<usize, usize>,
    rows: Vec<Pending<'a, F::Element>>,
    pivots: Vec<Pending<'a, F::Element>>,
    /// The element that reduces each monomial.
    reducers: Vec<u32>,
    /// The monomial in each column, once they are sorted.
    sorted: Vec<u32>,
    shift: Vec<u32>,
}

/// The key at a place in a slice, times the monomial in `shift[1..]`.
fn product<'k>(keys: &'k [u32], place: usize, shift: &'k [u32]) -> impl Iterator<Item = u32> + Clone + 'k {
    let key = &keys[place * shift.len()..][..shift.len()];
    std::iter::once(key[0]).chain(key[1..].iter().zip(&shift[1..]).map(|(e, t)| e + t))
}

impl<'a, F: Field> Macaulay<'a, F> {
    pub fn new(elements: &'a Elements<F>, order: &'a Order, degree: i64) -> Self {
        Macaulay::coded(elements, order.coder(degree))
    }

    /// The blocks of one heft can share their coder, which takes a pass over all components to make.
    pub fn coded(elements: &'a Elements<F>, coder: Coder<'a>) -> Self {
        let width = elements.leads.variables() + 1;
        Macaulay {
            elements,
            monomials: Columns::new(coder, width),
            codes: Vec::new(),
            shifts: Monomials::new(width),
            arrays: vec![Array::default()],
            unfilled: BTreeMap::new(),
            rows: Vec::new(),
            pivots: Vec::new(),
            reducers: Vec::new(),
            sorted: Vec::new(),
            shift: vec![0; width],
        }
    }

    /// Adds a vector as a row to reduce.
    pub fn push_vector(&mut self, vector: &'a Vector<F>) {
        let own = &mut self.arrays[0].columns;
        let start = own.len();
        own.extend(vector.terms().map(|(key, _)| self.monomials.intern(key)));
        self.rows.push(Pending { lead: None, array: 0, range: start..own.len(), values: vector.coefficients() });
    }

    /// Adds a monomial as a row to reduce.
    pub fn push_monomial(&mut self, key: &[u32]) {
        self.rows.push(Pending { lead: Some(self.monomials.intern(key)), array: 0, range: 0..0, values: &[] });
    }

    /// Adds the multiple of an element with the lead `key` as a row to reduce.
    pub fn push_multiple(&mut self, element: u32, key: &[u32]) {
        let lead = self.monomials.intern(key);
        let row = self.multiple(element, lead);
        self.rows.push(row);
    }

    /// Makes `element` the one that reduces `key`.
    pub fn prefer(&mut self, element: u32, key: &[u32]) {
        let monomial = self.monomials.intern(key);
        self.reducers.resize(self.monomials.len(), NONE);
        self.reducers[monomial as usize] = element;
    }

    fn multiple(&mut self, element: u32, lead: u32) -> Pending<'a, F::Element> {
        let Macaulay { elements, monomials, shifts, arrays, unfilled, shift, codes, .. } = self;
        let (tail, width) = (elements.tail(element), shift.len());
        let keys = elements.slice(tail.slice);
        let length = keys.len() / width;
        shift
            .iter_mut()
            .zip(monomials.key(lead).iter().zip(elements.leads.key(element)))
            .for_each(|(t, (m, l))| *t = m - l);
        let shared = tail.places.is_none() || tail.values.len() >= 8.max(length / SHARING_RATIO);
        let mut array = 0;
        if shared {
            shift[0] = tail.slice;
            array = shifts.intern(shift) as usize + 1;
            if array == arrays.len() {
                arrays.push(Array { columns: Vec::new(), start: length });
            }
        }
        codes.resize(codes.len().max(tail.slice as usize + 1), Vec::new());
        let codes = &mut codes[tail.slice as usize];
        if codes.len() < length {
            *codes = keys.chunks_exact(width).map(|key| monomials.coder.code(key)).collect();
        }
        let moved = monomials.coder.shift(&shift[1..]);
        let Some(places) = &tail.places else {
            let start = length - tail.values.len();
            let end = start + monomials.coder.needed(&codes[start..], |code| code + moved);
            if start < end.min(arrays[array].start) {
                unfilled.entry(array).or_insert(std::mem::replace(&mut arrays[array].start, start).min(end));
            }
            let range = if start < end { start..end } else { 0..0 };
            return Pending { lead: Some(lead), array, values: &tail.values[..range.len()], range };
        };
        let places = &places[..monomials.coder.needed(places, |&place| codes[place as usize] + moved)];
        let mut column =
            |place: usize| monomials.intern_coded(codes[place].wrapping_add(moved), || product(keys, place, shift));
        let (own, others) = arrays.split_at_mut(1);
        let (start, own) = (own[0].columns.len(), &mut own[0].columns);
        if shared {
            let known = &mut others[array - 1].columns;
            known.resize(length, NONE);
            own.extend(places.iter().map(|&place| {
                if known[place as usize] == NONE {
                    known[place as usize] = column(place as usize);
                }
                known[place as usize]
            }));
        } else {
            own.extend(places.iter().map(|&place| column(place as usize)));
        }
        Pending { lead: Some(lead), array: 0, range: start..own.len(), values: &tail.values[..places.len()] }
    }

    /// Fills one batch of arrays. Known monomials are looked up in parallel, and new ones added after that.
    fn fill(&mut self) {
        let Macaulay { elements, monomials, shifts, arrays, unfilled, codes, .. } = self;
        let (mut batch, mut size) = (Vec::new(), 0);
        while size < BATCH.max(8 * monomials.len())
            && let Some((array, end)) = unfilled.pop_first()
        {
            size += end - arrays[array].start;
            batch.push((array, std::mem::take(&mut arrays[array]), end, false));
        }
        parallel::update(&mut batch, size, |(array, Array { columns, start }, end, has_new)| {
            let shift = shifts.get(*array as u32 - 1);
            let (codes, moved) = (&codes[shift[0] as usize], monomials.coder.shift(&shift[1..]));
            columns.resize(codes.len(), NONE);
            // Monomials that are neighbours in a slice were mostly numbered one after the other.
            let mut previous = NONE;
            for (column, code) in columns[*start..*end].iter_mut().zip(&codes[*start..*end]) {
                *column = monomials.find(code.wrapping_add(moved), previous.wrapping_add(1)).unwrap_or(NONE);
                previous = *column;
                *has_new |= *column == NONE;
            }
        });
        for (array, mut filled, end, has_new) in batch {
            let shift = shifts.get(array as u32 - 1);
            let (keys, codes, moved) =
                (elements.slice(shift[0]), &codes[shift[0] as usize], monomials.coder.shift(&shift[1..]));
            let open = filled.columns.iter_mut().zip(codes).enumerate().take(if has_new { end } else { 0 });
            for (place, (column, code)) in open.skip(filled.start).filter(|(_, (column, _))| **column == NONE) {
                *column = monomials.intern_coded(code.wrapping_add(moved), || product(keys, place, shift));
            }
            arrays[array] = filled;
        }
    }

    /// Adds the pivot rows, each from the last element that fits, and sorts the columns. No row may be pushed
    /// after this.
    pub fn close(&mut self, context: &Context) -> Result<()> {
        let leads = &self.elements.leads;
        self.close_by(|key| leads.divisors(key[0], &key[1..]).next_back(), context)
    }

    /// The same with the shortest element that fits. That makes the matrices of F4 about half as large.
    pub fn close_sparsely(&mut self, context: &Context) -> Result<()> {
        let elements = self.elements;
        let length = |&element: &u32| elements.tail(element).values.len();
        self.close_by(|key| elements.leads.divisors(key[0], &key[1..]).min_by_key(length), context)
    }

    fn close_by(&mut self, reducer: impl Fn(&[u32]) -> Option<u32>, context: &Context) -> Result<()> {
        let mut next = 0;
        while next < self.monomials.len() || !self.unfilled.is_empty() {
            if next == self.monomials.len() {
                context.check()?;
                self.fill();
                continue;
            }
            if next % 64 == 0 {
                context.check()?;
            }
            let key = self.monomials.key(next as u32);
            // Every monomial passes here before it is used, so each sum of two exponents fits.
            limits::DEGREE.check(key.iter().copied().max().unwrap_or(0))?;
            self.reducers.resize(self.reducers.len().max(next + 1), NONE);
            if self.reducers[next] == NONE {
                self.reducers[next] = reducer(key).unwrap_or(NONE);
            }
            if self.reducers[next] != NONE {
                let row = self.multiple(self.reducers[next], next as u32);
                self.pivots.push(row);
            }
            next += 1;
        }
        self.sorted = self.monomials.sorted();
        let mut column = vec![0; self.sorted.len()];
        (0..).zip(&self.sorted).for_each(|(j, &monomial)| column[monomial as usize] = j);
        let leads = self.rows.iter_mut().chain(&mut self.pivots).filter_map(|row| row.lead.as_mut());
        let renumber = |monomial: &mut u32| *monomial = column.get(*monomial as usize).copied().unwrap_or(NONE);
        leads.for_each(renumber);
        let size = self.arrays.iter().map(|array| array.columns.len()).sum::<usize>() / 4;
        parallel::update(&mut self.arrays, size, |array| array.columns.iter_mut().for_each(renumber));
        Ok(())
    }

    /// The number of rows to reduce.
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn columns(&self) -> usize {
        self.sorted.len()
    }

    /// Whether every column has a pivot, so that every row reduces to 0.
    pub fn is_saturated(&self) -> bool {
        self.pivots.len() == self.columns()
    }

    pub fn key(&self, column: u32) -> &[u32] {
        self.monomials.key(self.sorted[column as usize])
    }

    /// The element whose multiple is the pivot row of a column, or `NONE` if it has none.
    pub fn reducer(&self, column: u32) -> u32 {
        self.reducers[self.sorted[column as usize] as usize]
    }

    fn borrow(&self, rows: &[Pending<'a, F::Element>]) -> Vec<Row<'_, F::Element>> {
        let columns = |row: &Pending<F::Element>| &self.arrays[row.array].columns[row.range.clone()];
        rows.iter().map(|row| Row { lead: row.lead, columns: columns(row), values: row.values }).collect()
    }

    pub fn rows(&self) -> Vec<Row<'_, F::Element>> {
        self.borrow(&self.rows)
    }

    pub fn pivots(&self, field: &F) -> Result<Triangular<'_, F>> {
        Ok(Triangular::new(field, self.columns(), self.borrow(&self.pivots))?)
    }

    pub fn remainders(&self, field: &F, context: &Context) -> Result<SparseMatrix<F>> {
        Ok(self.pivots(field)?.remainders(&self.rows(), context)?)
    }

    /// The rows of a matrix with these columns, as vectors in so many variables. `rewrite` gives each monomial's key.
    pub fn vectors(&self, matrix: &SparseMatrix<F>, variables: usize, rewrite: Rewrite) -> Vec<Vector<F>> {
        let (mut numbers, mut keys) = (vec![NONE; self.columns()], Vec::new());
        for &j in (0..matrix.rows()).flat_map(|i| matrix.row(i).0) {
            if numbers[j as usize] == NONE {
                let start = keys.len();
                numbers[j as usize] = (start / (variables + 1)) as u32;
                keys.resize(start + variables + 1, 0);
                rewrite(self.key(j), &mut keys[start..]);
            }
        }
        let (arrangement, rows) = (Arrangement::new(&keys, variables), (0..matrix.rows()).collect::<Vec<_>>());
        parallel::map(&rows, matrix.nonzeros(), |&i| {
            arrangement.vector(matrix.field(), matrix.entries(i).map(|(j, value)| (numbers[j as usize], value)))
        })
    }
}

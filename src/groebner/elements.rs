//! Monic homogeneous elements of a free module, stored for reduction.
//!
//! The elements of one degree share one list of tail monomials, their *slice*. A dense tail is a
//! suffix of that list, so a multiple of it costs no work per term: see [`super::Macaulay`].

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use wtate_kernels::{Field, SparseMatrix};

use super::Leads;
use super::arrangement::Arrangement;
use crate::parallel;
use crate::polynomial::Vector;
use crate::tuning::SHORT_TAIL;

/// All but the lead term of an element.
#[derive(Clone, Debug)]
pub(crate) struct Tail<F: Field> {
    pub slice: u32,
    /// The places of the terms in the slice. `None` stands for its last `values.len()` places.
    pub places: Option<Box<[u32]>>,
    /// The coefficients. A suffix may hold zeros.
    pub values: Box<[F::Element]>,
}

/// The tails of some elements of one degree, with their monomials.
pub(crate) struct Slice<F: Field> {
    keys: Vec<u32>,
    tails: Vec<Tail<F>>,
}

impl<F: Field> Slice<F> {
    /// The rows of a matrix without their first `skip` entries. Its columns are monomials, largest first.
    pub fn new(matrix: &SparseMatrix<F>, skip: usize, write_key: impl Fn(u32, &mut Vec<u32>)) -> Self {
        Slice::of_part(matrix, skip, &|_| true, &write_key, F::Element::clone)
    }

    /// The negatives of the rows, in the wanted columns.
    pub fn negated(
        matrix: &SparseMatrix<F>,
        is_wanted: impl Fn(u32) -> bool,
        write_key: impl Fn(u32, &mut Vec<u32>),
    ) -> Self {
        Slice::of_part(matrix, 0, &is_wanted, &write_key, |value| matrix.field().neg(value))
    }

    fn of_part(
        matrix: &SparseMatrix<F>,
        skip: usize,
        is_wanted: &dyn Fn(u32) -> bool,
        write_key: &dyn Fn(u32, &mut Vec<u32>),
        convert: impl Fn(&F::Element) -> F::Element + Sync,
    ) -> Self {
        let (rows, terms) = (matrix.rows(), matrix.nonzeros() / 8);
        let is_used: Vec<AtomicBool> = (0..matrix.columns()).map(|_| AtomicBool::new(false)).collect();
        parallel::tabulate(rows, terms, &|i| {
            let columns = &matrix.row(i).0[skip..];
            if i == 0 || !matrix.row(i - 1).0[skip..].ends_with(columns) {
                let marks = columns.iter().map(|&j| &is_used[j as usize]);
                marks.filter(|mark| !mark.load(Relaxed)).for_each(|mark| mark.store(true, Relaxed));
            }
        });
        let used = (0..).zip(is_used).filter_map(|(j, mark)| mark.into_inner().then_some(j));
        let kept: Vec<u32> = used.filter(|&j| is_wanted(j)).collect();
        // The other columns all get the place after the last.
        let (count, mut keys) = (kept.len() as u32, Vec::new());
        let mut place = vec![count; matrix.columns()];
        for (k, &j) in (0..).zip(&kept) {
            place[j as usize] = k;
            write_key(j, &mut keys);
        }
        let tail = |i: usize| {
            let (columns, values) = matrix.row(i);
            let (columns, values) = (&columns[skip..], &values[skip..]);
            let mut places: Vec<u32> = columns.iter().map(|&j| place[j as usize]).collect();
            let start = places.iter().fold(count, |least, &place| least.min(place));
            let length = places.iter().map(|&place| usize::from(place < count)).sum::<usize>();
            let suffix = (count - start) as usize;
            if length < SHORT_TAIL || 2 * length < suffix {
                let mut kept = Vec::with_capacity(length);
                for (&place, value) in places.iter().zip(values) {
                    if place < count {
                        kept.push(convert(value));
                    }
                }
                places.retain(|&place| place < count);
                return Tail { slice: 0, places: Some(places.into()), values: kept.into() };
            }
            let mut dense = vec![matrix.field().zero(); suffix + 1];
            for (&place, value) in places.iter().zip(values) {
                dense[(place - start) as usize] = convert(value);
            }
            dense.pop();
            Tail { slice: 0, places: None, values: dense.into() }
        };
        Slice { keys, tails: parallel::tabulate(rows, terms, &tail) }
    }

    /// The number of stored terms.
    pub fn size(&self) -> usize {
        self.tails.iter().map(|tail| tail.values.len()).sum()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Elements<F: Field> {
    pub leads: Leads,
    tails: Vec<Tail<F>>,
    /// The keys of each slice, end to end and largest first.
    slices: Vec<Vec<u32>>,
}

impl<F: Field> Elements<F> {
    /// Elements whose tails are empty until [`Self::set_tails`] gives them.
    pub fn new(leads: Leads) -> Self {
        Elements { leads, tails: Vec::new(), slices: vec![Vec::new()] }
    }

    pub fn len(&self) -> usize {
        self.leads.len()
    }

    pub fn set_tails(&mut self, numbers: impl IntoIterator<Item = u32>, slice: Slice<F>) {
        self.tails.resize(self.len(), Tail { slice: 0, places: Some([].into()), values: [].into() });
        for (number, tail) in numbers.into_iter().zip(slice.tails) {
            self.tails[number as usize] = Tail { slice: self.slices.len() as u32, ..tail };
        }
        self.slices.push(slice.keys);
    }

    /// The elements in another order.
    pub fn reordered(self, order: &[u32]) -> Self {
        let mut leads = Leads::new(self.leads.variables(), self.leads.rank());
        order.iter().for_each(|&number| leads.push(self.leads.key(number)));
        let mut tails: Vec<Option<Tail<F>>> = self.tails.into_iter().map(Some).collect();
        let tails = order.iter().filter_map(|&number| tails[number as usize].take()).collect();
        Elements { leads, tails, slices: self.slices }
    }

    /// The elements of a direct sum.
    pub fn direct_sum<'a>(variables: usize, parts: impl Iterator<Item = &'a Self> + Clone) -> Self {
        let mut sum = Elements::new(Leads::new(variables, parts.clone().map(|part| part.leads.rank()).sum()));
        let mut offset = 0;
        for part in parts {
            let moved = |keys: &[u32]| {
                let mut keys = keys.to_vec();
                keys.iter_mut().step_by(variables + 1).for_each(|component| *component += offset);
                keys
            };
            if part.len() > 0 {
                let first = sum.slices.len() as u32;
                part.leads.keys().for_each(|key| sum.leads.push(&moved(key)));
                sum.tails.extend(part.tails.iter().map(|tail| Tail { slice: first + tail.slice, ..tail.clone() }));
                sum.slices.extend(part.slices.iter().map(|keys| moved(keys)));
            }
            offset += part.leads.rank() as u32;
        }
        sum
    }

    /// The images under a map that keeps the order of monomials, into a module with so many variables and such a rank.
    ///
    /// `rewrite` writes the new key of a monomial, or says that it goes to 0. An element goes with its lead.
    pub fn image(
        &self,
        field: &F,
        [variables, rank]: [usize; 2],
        rewrite: impl Fn(&[u32], &mut [u32]) -> bool,
    ) -> Self {
        let (mut leads, mut key) = (Leads::new(variables, rank), vec![0; variables + 1]);
        // For each slice, the old and the new numbers of its elements.
        let mut members = vec![Vec::new(); self.slices.len()];
        for ((old, lead), tail) in (0..).zip(self.leads.keys()).zip(&self.tails) {
            if rewrite(lead, &mut key) {
                members[tail.slice as usize].push((old, leads.len() as u32));
                leads.push(&key);
            }
        }
        let mut image = Elements::new(leads);
        for (slice, numbers) in self.slices.iter().zip(members).filter(|(_, numbers)| !numbers.is_empty()) {
            let old = slice.chunks_exact(self.leads.variables() + 1);
            let mut keys = vec![0; old.len() * key.len()];
            let survives: Vec<bool> = old.zip(keys.chunks_exact_mut(key.len())).map(|(a, b)| rewrite(a, b)).collect();
            let terms = numbers.iter().map(|&(old, _)| self.tail(old).values.len()).sum();
            let matrix = SparseMatrix::from_fn(field.clone(), [numbers.len(), survives.len()], terms, |k| {
                self.places(numbers[k].0).filter(|term| survives[term.0 as usize]).map(|(j, c)| (j, c.clone()))
            });
            let write_key = |j: u32, all: &mut Vec<u32>| all.extend(&keys[j as usize * key.len()..][..key.len()]);
            image.set_tails(numbers.into_iter().map(|(_, new)| new), Slice::new(&matrix, 0, write_key));
        }
        image
    }

    pub fn tail(&self, number: u32) -> &Tail<F> {
        &self.tails[number as usize]
    }

    pub fn slice(&self, slice: u32) -> &[u32] {
        &self.slices[slice as usize]
    }

    fn places(&self, number: u32) -> impl Iterator<Item = (u32, &F::Element)> {
        let tail = self.tail(number);
        let start = self.slice(tail.slice).len() / (self.leads.variables() + 1) - tail.values.len();
        tail.values.iter().enumerate().map(move |(k, c)| (tail.places.as_ref().map_or((start + k) as u32, |p| p[k]), c))
    }

    /// The terms of a tail, some of which may have the coefficient 0.
    pub fn tail_terms(&self, number: u32) -> impl Iterator<Item = (&[u32], &F::Element)> {
        let (keys, width) = (self.slice(self.tail(number).slice), self.leads.variables() + 1);
        self.places(number).map(move |(place, value)| (&keys[place as usize * width..][..width], value))
    }

    /// The number of stored terms.
    pub fn size(&self) -> usize {
        self.tails.iter().map(|tail| 1 + tail.values.len()).sum()
    }

    pub fn vectors(&self, field: &F, numbers: &[u32]) -> Vec<Vector<F>> {
        let mut members = vec![Vec::new(); self.slices.len()];
        (0..).zip(numbers).for_each(|(k, &number)| members[self.tail(number).slice as usize].push((k, number)));
        let mut vectors = vec![Vector::zero(self.leads.variables()); numbers.len()];
        let groups: Vec<_> = self.slices.iter().zip(members).filter(|(_, members)| !members.is_empty()).collect();
        let terms = numbers.iter().map(|&number| self.tail(number).values.len()).sum();
        let found = parallel::map(&groups, terms, |(slice, members)| self.vectors_of_slice(field, slice, members));
        for ((_, members), found) in groups.iter().zip(found) {
            members.iter().zip(found).for_each(|(&(k, _), vector)| vectors[k] = vector);
        }
        vectors
    }

    /// The elements with the second numbers of the pairs, which share a slice.
    fn vectors_of_slice(&self, field: &F, slice: &[u32], members: &[(usize, u32)]) -> Vec<Vector<F>> {
        let (mut keys, one) = (slice.to_vec(), field.one());
        members.iter().for_each(|&(_, number)| keys.extend_from_slice(self.leads.key(number)));
        let arrangement = Arrangement::new(&keys, self.leads.variables());
        let leads = (slice.len() / (self.leads.variables() + 1)) as u32..;
        let numbered: Vec<(u32, u32)> = leads.zip(members.iter().map(|member| member.1)).collect();
        let terms = numbered.iter().map(|&(_, number)| self.tail(number).values.len()).sum();
        parallel::map(&numbered, terms, |&(lead, number)| {
            arrangement.vector(field, [(lead, &one)].into_iter().chain(self.places(number)))
        })
    }
}

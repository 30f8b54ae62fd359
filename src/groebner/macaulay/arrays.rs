//! The columns of the rows, as arrays of the numbers of monomials. All multiples of one slice by one monomial share one.

use std::collections::BTreeSet;
use std::ops::Range;

use hashbrown::HashTable;
use wtate_kernels::Field;

use crate::groebner::Elements;
use crate::groebner::columns::{Columns, hash};
use crate::polynomial::Vector;
use crate::tuning::{BATCH_PER_MONOMIAL, LEAST_BATCH, LONG_VECTOR, SHARING_RATIO, SHORT_TAIL};
use crate::{Context, Result, parallel};

/// No monomial, no column or no element.
pub(super) const NONE: u32 = u32::MAX;

/// A slice times a monomial.
#[derive(Clone, Copy)]
struct Product {
    slice: u32,
    /// What the monomial adds to a code, and where its key starts in `Arrays::multipliers`.
    shift: u128,
    multiplier: usize,
}

enum Source<'a, F: Field> {
    /// Short and sparse rows, end to end.
    Own,
    Product(Product),
    Vector(&'a Vector<F>),
}

struct Array<'a, F: Field> {
    source: Source<'a, F>,
    /// So many places are needed at most.
    length: usize,
    /// Rows need all places from `start` on, and those from `filled` on are known.
    start: usize,
    filled: usize,
}

/// Some consecutive places in an array.
#[derive(Clone)]
pub(super) struct Span {
    pub array: usize,
    pub places: Range<usize>,
}

pub(super) struct Arrays<'a, F: Field> {
    elements: &'a Elements<F>,
    pub monomials: Columns<'a>,
    /// The first is [`Source::Own`].
    arrays: Vec<Array<'a, F>>,
    /// The content of each array. A place that is not known holds `NONE`.
    pub columns: Vec<Vec<u32>>,
    unfilled: BTreeSet<usize>,
    /// The arrays of products, by the hash of the slice and the shift.
    products: HashTable<(u64, u32)>,
    /// The keys of their monomials, end to end, with the component 0.
    multipliers: Vec<u32>,
    /// The codes of each slice's monomials, once some row uses it.
    codes: Vec<Vec<u128>>,
}

/// The places of one array that a batch fills, and those of them whose monomials turned out to be new.
struct Job {
    array: usize,
    columns: Vec<u32>,
    places: Range<usize>,
    missing: Vec<u32>,
}

fn times<'k>(key: &'k [u32], multiplier: &'k [u32]) -> impl Iterator<Item = u32> + Clone + 'k {
    key.iter().zip(multiplier).map(|(e, t)| e + t)
}

impl<F: Field> Drop for Arrays<'_, F> {
    fn drop(&mut self) {
        let size = self.size();
        parallel::discard(std::mem::take(&mut self.columns), size);
    }
}

impl<'a, F: Field> Arrays<'a, F> {
    pub fn new(elements: &'a Elements<F>, monomials: Columns<'a>) -> Self {
        Arrays {
            elements,
            monomials,
            arrays: vec![Array { source: Source::Own, length: 0, start: 0, filled: 0 }],
            columns: vec![Vec::new()],
            unfilled: BTreeSet::new(),
            products: HashTable::new(),
            multipliers: Vec::new(),
            codes: Vec::new(),
        }
    }

    fn width(&self) -> usize {
        self.elements.leads.variables() + 1
    }

    pub fn get(&self, span: &Span) -> &[u32] {
        &self.columns[span.array][span.places.clone()]
    }

    /// The places in all arrays.
    pub fn size(&self) -> usize {
        self.columns.iter().map(Vec::len).sum()
    }

    fn push(&mut self, source: Source<'a, F>, length: usize) -> usize {
        self.arrays.push(Array { source, length, start: length, filled: length });
        self.columns.push(Vec::new());
        self.arrays.len() - 1
    }

    /// The places of an array from `start` on, which the next [`Self::fill`] completes.
    fn suffix(&mut self, number: usize, start: usize) -> Span {
        let array = &mut self.arrays[number];
        if start >= array.length {
            return Span { array: 0, places: 0..0 };
        }
        if start < array.start {
            if array.start == array.filled {
                self.unfilled.insert(number);
            }
            array.start = start;
        }
        Span { array: number, places: start..array.length }
    }

    /// The columns of a vector.
    pub fn of_vector(&mut self, vector: &'a Vector<F>) -> Span {
        if vector.len() >= LONG_VECTOR {
            let array = self.push(Source::Vector(vector), vector.len());
            return self.suffix(array, 0);
        }
        let start = self.columns[0].len();
        self.columns[0].extend(vector.terms().map(|(key, _)| self.monomials.intern(key)));
        Span { array: 0, places: start..self.columns[0].len() }
    }

    /// The columns of the tail of the multiple of an element that has the given lead, as far as the coder needs them.
    pub fn of_multiple(&mut self, element: u32, lead: u32) -> Span {
        let tail = self.elements.tail(element);
        if tail.values.is_empty() {
            return Span { array: 0, places: 0..0 };
        }
        let (product, length) = (self.product(element, lead), self.codes[tail.slice as usize].len());
        let Some(places) = &tail.places else {
            let array = self.array_of(product);
            return self.suffix(array, length - tail.values.len());
        };
        let is_shared = places.len() >= SHORT_TAIL.max(length / SHARING_RATIO);
        let shared = is_shared.then(|| self.array_of(product));
        let span = self.of_places(product, places, shared);
        if !is_shared {
            self.multipliers.truncate(product.multiplier);
        }
        span
    }

    /// The slice of an element, times the quotient of a monomial by its lead. That quotient goes last in `multipliers`.
    fn product(&mut self, element: u32, monomial: u32) -> Product {
        let (slice, width, coder) = (self.elements.tail(element).slice, self.width(), &self.monomials.coder);
        if self.codes.len() <= slice as usize {
            self.codes.resize(slice as usize + 1, Vec::new());
        }
        if self.codes[slice as usize].is_empty() {
            let keys = self.elements.slice(slice);
            let mut codes = vec![0; keys.len() / width];
            let mut parts: Vec<_> = codes.chunks_mut(LONG_VECTOR).zip(keys.chunks(LONG_VECTOR * width)).collect();
            parallel::update(&mut parts, keys.len() / width * 2, |(codes, keys)| {
                codes.iter_mut().zip(keys.chunks_exact(width)).for_each(|(code, key)| *code = coder.code(key));
            });
            self.codes[slice as usize] = codes;
        }
        let (multiplier, lead) = (self.multipliers.len(), self.elements.leads.key(element));
        self.multipliers.extend(self.monomials.key(monomial).iter().zip(lead).map(|(m, l)| m - l));
        Product { slice, shift: coder.shift(&self.multipliers[multiplier + 1..]), multiplier }
    }

    /// The array of a product. If there is one already, the new copy of the multiplier is dropped.
    fn array_of(&mut self, product: Product) -> usize {
        let (width, coder) = (self.width(), &self.monomials.coder);
        let multiplier = |product: &Product| &self.multipliers[product.multiplier..][..width];
        let is_same = |&(_, number): &(u64, u32)| match &self.arrays[number as usize].source {
            Source::Product(known) if (known.slice, known.shift) == (product.slice, product.shift) => {
                coder.is_exact || multiplier(known) == multiplier(&product)
            }
            _ => false,
        };
        let hashed = hash(product.shift ^ u128::from(product.slice) << 96);
        if let Some(&(_, number)) = self.products.find(hashed, is_same) {
            self.multipliers.truncate(product.multiplier);
            return number as usize;
        }
        let length = coder.needed(&self.codes[product.slice as usize], |code| code + product.shift);
        let number = self.push(Source::Product(product), length);
        self.products.insert_unique(hashed, (hashed, number as u32), |entry| entry.0);
        number
    }

    /// Copies some places of a product into the first array. If the product has an array, that remembers them.
    fn of_places(&mut self, mut product: Product, places: &[u32], shared: Option<usize>) -> Span {
        if let Some(Source::Product(known)) = shared.map(|number| &self.arrays[number].source) {
            product = *known;
        }
        let (width, keys, codes) =
            (self.width(), self.elements.slice(product.slice), &self.codes[product.slice as usize]);
        let places = &places[..self.monomials.coder.needed(places, |&place| codes[place as usize] + product.shift)];
        let multiplier = &self.multipliers[product.multiplier..][..width];
        let mut column = |place: usize| {
            let key = || times(&keys[place * width..][..width], multiplier);
            self.monomials.intern_coded(codes[place].wrapping_add(product.shift), key)
        };
        let (own, others) = self.columns.split_first_mut().expect("there is a first array");
        let start = own.len();
        if let Some(number) = shared {
            let known = &mut others[number - 1];
            known.resize(self.arrays[number].length, NONE);
            own.extend(places.iter().map(|&place| {
                if known[place as usize] == NONE {
                    known[place as usize] = column(place as usize);
                }
                known[place as usize]
            }));
        } else {
            own.extend(places.iter().map(|&place| column(place as usize)));
        }
        Span { array: 0, places: start..own.len() }
    }

    /// Completes all arrays, in batches. The threads look up the known monomials, and one of them adds the new ones.
    pub fn fill(&mut self, context: &Context) -> Result<()> {
        while !self.unfilled.is_empty() {
            context.check()?;
            let (mut batch, mut size) = (Vec::new(), 0);
            while size < LEAST_BATCH.max(BATCH_PER_MONOMIAL * self.monomials.len())
                && let Some(number) = self.unfilled.pop_first()
            {
                let (array, columns) = (&mut self.arrays[number], std::mem::take(&mut self.columns[number]));
                batch.push(Job { array: number, columns, places: array.start..array.filled, missing: Vec::new() });
                size += array.filled - array.start;
                array.filled = array.start;
            }
            let is_shared_out = self.monomials.coder.is_exact && batch.len() > 1 && parallel::pays(size / 2);
            if is_shared_out {
                parallel::update(&mut batch, size, |job| self.look_up(job));
            }
            for mut job in batch {
                if is_shared_out {
                    self.intern(job.array, &mut job.columns, job.missing.iter().map(|&place| place as usize));
                } else {
                    job.columns.resize(self.arrays[job.array].length, NONE);
                    self.intern(job.array, &mut job.columns, job.places);
                }
                self.columns[job.array] = job.columns;
            }
        }
        Ok(())
    }

    /// Monomials that are neighbours in one array were mostly numbered one after the other, which makes a good guess.
    fn look_up(&self, job: &mut Job) {
        let (array, monomials, mut guess) = (&self.arrays[job.array], &self.monomials, 0);
        job.columns.resize(array.length, NONE);
        let mut find = |place: usize, code: u128| match monomials.find(code, guess) {
            Some(number) => (job.columns[place], guess) = (number, number + 1),
            None => job.missing.push(place as u32),
        };
        match array.source {
            Source::Own => {}
            Source::Vector(vector) => {
                job.places.clone().for_each(|place| find(place, monomials.coder.code(vector.key(place))));
            }
            Source::Product(Product { slice, shift, .. }) => {
                let codes = &self.codes[slice as usize][job.places.clone()];
                job.places.clone().zip(codes).for_each(|(place, code)| find(place, code.wrapping_add(shift)));
            }
        }
    }

    /// Fills the given places of an array, and adds the monomials that are new.
    fn intern(&mut self, array: usize, columns: &mut [u32], places: impl Iterator<Item = usize>) {
        match self.arrays[array].source {
            Source::Own => {}
            Source::Vector(vector) => {
                places.for_each(|place| columns[place] = self.monomials.intern(vector.key(place)))
            }
            Source::Product(Product { slice, shift, multiplier }) => {
                let (width, keys, codes) = (self.width(), self.elements.slice(slice), &self.codes[slice as usize]);
                let (multiplier, mut guess) = (&self.multipliers[multiplier..][..width], 0);
                for place in places {
                    let code = codes[place].wrapping_add(shift);
                    let key = || times(&keys[place * width..][..width], multiplier);
                    let is_guessed = self.monomials.is_number_of(guess, code);
                    columns[place] = if is_guessed { guess } else { self.monomials.intern_coded(code, key) };
                    guess = columns[place] + 1;
                }
            }
        }
    }
}

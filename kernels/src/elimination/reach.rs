//! A sweep that costs what it touches.
//!
//! In the matrix of a differential, a few neighbouring columns lead to a small part of all slots, since most paths
//! cancel. So a slot that turns out not to be 0 hands its terms to the slots that need it, and no other slot is visited.

use super::schur::Program;
use crate::aligned::Aligned;
use crate::arithmetic::Arithmetic;
use crate::lists::Lists;
use crate::{Context, Stop};

/// The end of a list of terms.
const NONE: u32 = u32::MAX;
/// So many results are summed at once. The context is checked as often.
const WINDOW: usize = 64;

/// A program by its sources. The slots are the inputs, then some that are solved for, and then the results.
pub(super) struct Dependents<W> {
    /// For each slot but the results, the lists of the program in which it occurs, with its factor there.
    lists: Lists<(u32, W)>,
    inputs: usize,
    length: usize,
}

impl<W: Clone> Dependents<W> {
    pub fn new<A: Arithmetic<Word = W>>(arithmetic: &A, program: &Program<A>, inputs: usize, solved: usize) -> Self {
        let of_list =
            |k: usize| program.get(k).iter().map(move |(source, factor)| (*source, (k as u32, factor.clone())));
        let (sources, pairs) = (program.items.iter().map(|term| term.0), (0..program.len()).flat_map(of_list));
        let lists = Lists::group(inputs + solved, sources, pairs, (0, arithmetic.zero()));
        Dependents { lists, inputs, length: program.len() }
    }
}

/// The scratch space of such sweeps. Only the slots that are not 0 are stored, in the order in which they are found.
pub(super) struct Reach<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    dependents: &'a Dependents<A::Word>,
    words: Aligned<A::Word>,
    stored: usize,
    /// For each list of the program, its latest term so far. A bit marks those that have any.
    latest: Vec<u32>,
    marks: Vec<u64>,
    /// The term before in the same list, a stored slot, and its factor.
    terms: Vec<(u32, u32, A::Word)>,
}

impl<'a, A: Arithmetic> Reach<'a, A> {
    pub fn new(arithmetic: &'a A, dependents: &'a Dependents<A::Word>, context: &'a Context) -> Self {
        let (latest, marks) = (vec![NONE; dependents.length], vec![0; dependents.length.div_ceil(64)]);
        Reach { arithmetic, context, dependents, words: Aligned::empty(), stored: 0, latest, marks, terms: Vec::new() }
    }

    /// The next slots, as zeros.
    fn fresh(&mut self, count: usize) -> Result<&mut [A::Word], Stop> {
        let width = self.arithmetic.slot_width();
        let range = self.stored * width..(self.stored + count) * width;
        if range.end > self.words.len() {
            self.words.grow(self.arithmetic.zero(), 2 * range.end, self.context)?;
        }
        let slots = &mut self.words[range];
        slots.fill(self.arithmetic.zero());
        Ok(slots)
    }

    /// Stores the next slot as the value of a source, unless it is 0.
    #[inline]
    fn keep(&mut self, source: usize) {
        let width = self.arithmetic.slot_width();
        if self.arithmetic.all_zero(&self.words[self.stored * width..][..width]) {
            return;
        }
        for (list, factor) in self.dependents.lists.get(source) {
            let before = std::mem::replace(&mut self.latest[*list as usize], self.terms.len() as u32);
            self.terms.push((before, self.stored as u32, factor.clone()));
            self.marks[*list as usize / 64] |= 1 << (list % 64);
        }
        self.stored += 1;
    }

    /// Gives an input its value, which `fill` writes over zeros.
    pub fn set(&mut self, input: usize, fill: impl FnOnce(&mut [A::Word])) -> Result<(), Stop> {
        fill(self.fresh(1)?);
        self.keep(input);
        Ok(())
    }

    /// Whether all results are 0 for the inputs that were set, which are then forgotten.
    /// `None` if that takes more than so many terms.
    pub fn vanishes(&mut self, most_terms: usize) -> Result<Option<bool>, Stop> {
        let verdict = self.run(most_terms.min(NONE as usize / 2))?;
        let mut word = 0;
        while let Some(list) = self.next_list(&mut word) {
            self.latest[list] = NONE;
        }
        self.terms.clear();
        self.stored = 0;
        Ok(verdict)
    }

    /// Takes the first mark, which is not before a word.
    #[inline]
    fn next_list(&mut self, word: &mut usize) -> Option<usize> {
        *word += self.marks[*word..].iter().position(|&marks| marks != 0)?;
        let marks = self.marks[*word];
        self.marks[*word] = marks & (marks - 1);
        Some(64 * *word + marks.trailing_zeros() as usize)
    }

    fn run(&mut self, most_terms: usize) -> Result<Option<bool>, Stop> {
        let (arithmetic, inputs, width) = (self.arithmetic, self.dependents.inputs, self.arithmetic.slot_width());
        let (mut word, mut sums, mut visited) = (0, Lists::new(), 0usize);
        loop {
            let list = self.next_list(&mut word);
            if let Some(list) = list {
                let mut place = std::mem::replace(&mut self.latest[list], NONE);
                while let Some((before, slot, factor)) = self.terms.get(place as usize) {
                    sums.items.push((*slot, factor.clone()));
                    place = *before;
                }
                sums.starts.push(sums.items.len());
            }
            let solved = list.map(|list| inputs + list).filter(|&source| source < self.dependents.lists.len());
            if list.is_some() && solved.is_none() && sums.len() < WINDOW {
                continue;
            }
            self.fresh(sums.len())?;
            arithmetic.sweep(&mut self.words, width, self.stored, &sums.starts, &sums.items);
            match solved {
                Some(source) => self.keep(source),
                None if !arithmetic.all_zero(&self.words[self.stored * width..][..sums.len() * width]) => {
                    return Ok(Some(false));
                }
                None if list.is_none() => return Ok(Some(true)),
                None => {}
            }
            sums.items.clear();
            sums.starts.truncate(1);
            visited += 1;
            if visited % WINDOW == 0 {
                self.context.check()?;
                if self.terms.len() > most_terms {
                    return Ok(None);
                }
            }
        }
    }
}

//! Faugère's F4 for graded submodules: one matrix a degree, in ascending order.
//!
//! After each step the elements are a Gröbner basis up to that degree, and the reduced one unless the run began from
//! another basis. A [`Floor`] under the Hilbert series spares the rows that would reduce to zero.

mod block;
mod floor;
mod pairs;

use std::collections::BTreeMap;

use wtate_kernels::{Field, Progress};

use self::block::{Block, NewElements, Step, Tracking};
use self::floor::{Floor, Room};
pub(crate) use self::floor::{buchsbaum_rim_ranks, expected_numerator};
use self::pairs::Pairs;
pub(crate) use self::pairs::colon;
use super::{Basis, Order};
use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::polynomial::Key;
use crate::sort::Arrange;
use crate::tuning::{FEWEST_F4_ROWS, LEAST_TERMS_FOR_A_FLOOR};
use crate::{Context, Matrix, Result, parallel};

pub(crate) struct F4<'a, F: Field> {
    input: &'a Matrix<F>,
    basis: Basis<F>,
    /// How many of the elements were given, and how many terms all have.
    given: usize,
    terms: usize,
    pairs: Pairs,
    /// Elements that lead in this component or a later one reduce others, but form no pairs.
    paired: usize,
    /// The columns of the input that have not entered yet, by degree.
    waiting: BTreeMap<i64, Vec<usize>>,
    floor: Option<Floor>,
    /// Whether rows may be left out that random combinations show to be dependent, and whether any were.
    is_hasty: bool,
    has_guessed: bool,
    tracking: Tracking,
    tracked: Vec<usize>,
}

impl<'a, F: Field> F4<'a, F> {
    pub fn new(input: &'a Matrix<F>, order: Order) -> Self {
        F4::extending(Basis::empty(input.ring(), input.target_degrees().clone(), order), input)
    }

    /// A run that adds the columns to a Gröbner basis. That needs to be one only up to the degrees that the run reaches.
    pub fn extending(basis: Basis<F>, input: &'a Matrix<F>) -> Self {
        let mut waiting: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        for (j, _) in input.columns().iter().enumerate().filter(|(_, column)| !column.is_zero()) {
            waiting.entry(input.source()[j]).or_default().push(j);
        }
        F4 {
            input,
            given: basis.elements.len(),
            terms: basis.elements.size(),
            basis,
            pairs: Pairs::default(),
            paired: usize::MAX,
            waiting,
            floor: Some(Floor::default()),
            is_hasty: false,
            has_guessed: false,
            tracking: Tracking::Nothing,
            tracked: Vec::new(),
        }
    }

    /// Forms no pairs of the elements that lead in this component or a later one.
    pub fn pairing_before(self, component: usize) -> Self {
        F4 { paired: component, floor: None, ..self }
    }

    /// Takes the numerator of the quotient's Hilbert series as known, or that of a lower bound.
    ///
    /// The bound must hold in the first degree in which the two series differ.
    pub fn driven_by(self, numerator: Laurent) -> Self {
        F4 { floor: Some(Floor::at(numerator)), ..self }
    }

    /// Takes the given basis for that of I·F, where S/I has this numerator.
    pub fn over_ring(self, numerator: Laurent) -> Self {
        F4 { floor: Some(Floor::over_ring(numerator)), ..self }
    }

    /// Lets chance decide which rows reduce to zero. The elements then lie in the span, but may be no Gröbner basis.
    pub fn hasty(self) -> Self {
        F4 { is_hasty: true, ..self }
    }

    /// Whether a hasty run has left out any row without a proof.
    pub fn may_have_missed(&self) -> bool {
        self.has_guessed
    }

    /// Goes on until the leads leave a quotient of finite length, and says whether they do.
    pub fn advance_to_finite_length(&mut self, context: &Context) -> Result<bool> {
        while !self.basis.parameters().is_empty() {
            let Some(degree) = self.next_degree() else { return Ok(false) };
            self.advance(degree, context)?;
        }
        Ok(true)
    }

    /// The numbers of the columns that generate minimally, modulo the given basis. Earlier ones are preferred.
    pub fn minimal_columns(&mut self, context: &Context) -> Result<Vec<usize>> {
        self.tracking = Tracking::Columns;
        self.advance(self.waiting.keys().next_back().copied().unwrap_or(i64::MIN), context)?;
        self.tracked.sort_unstable();
        Ok(self.tracked.clone())
    }

    /// Minimal generators up to a degree, modulo the given basis, of the part of the span that the order keeps.
    ///
    /// They are elements of the reduced basis, so they depend only on the span. The run goes no further than they need.
    pub fn generators(&mut self, up_to: i64, context: &Context) -> Result<Matrix<F>> {
        self.tracking = Tracking::Generators;
        // By Schreyer's theorem, no generator comes from a pair of elements that are kept.
        let is_kept = |run: &Self, element: u32| run.basis.order.keeps(run.basis.leads().key(element));
        while (!self.waiting.is_empty() || self.pairs.elements().any(|element| !is_kept(self, element)))
            && let Some(degree) = self.next_degree().filter(|&degree| degree <= up_to)
        {
            self.advance(degree, context)?;
        }
        Ok(self.basis.columns(&self.tracked.iter().map(|&number| number as u32).collect::<Vec<_>>()))
    }

    /// The lowest degree in which the basis may still grow.
    pub fn next_degree(&self) -> Option<i64> {
        self.pairs.next_degree().into_iter().chain(self.waiting.keys().next().copied()).min()
    }

    /// The degree up to which the elements are a Gröbner basis.
    pub fn reach(&self) -> i64 {
        self.next_degree().map_or(i64::MAX, |degree| degree - 1)
    }

    /// Completes the basis up to a degree.
    pub fn advance(&mut self, up_to: i64, context: &Context) -> Result<()> {
        while let Some(degree) = self.next_degree().filter(|&degree| degree <= up_to) {
            if let Err(error) = self.step(degree, context) {
                self.waiting.entry(degree).or_default();
                return Err(error);
            }
        }
        Ok(())
    }

    /// The elements so far. The lead of a given one may be a multiple of a later lead.
    pub fn basis(&self) -> &Basis<F> {
        &self.basis
    }

    /// The elements, none of whose leads divides another.
    pub fn into_basis(self) -> Basis<F> {
        self.basis.without_redundant(self.given)
    }

    /// What the floor says of the new leads in a degree.
    fn room(&mut self, degree: i64, context: &Context) -> Result<Room> {
        let Some(floor) = self.floor.as_mut().filter(|floor| floor.is_set() || self.terms >= LEAST_TERMS_FOR_A_FLOOR)
        else {
            return Ok(Room::Unknown);
        };
        let room = floor.room(degree, &self.basis, self.given, self.input, context)?;
        if room == Room::Unknown {
            self.floor = None;
        }
        Ok(room)
    }

    fn step(&mut self, degree: i64, context: &Context) -> Result<()> {
        context.report(Progress::new("Gröbner basis").degree(degree));
        let room = match self.room(degree, context)? {
            Room::Unknown => usize::MAX,
            Room::AtMost(room) => room,
            Room::NoneBefore(next) => {
                self.pairs.discard_before(next);
                self.waiting = self.waiting.split_off(&next);
                return Ok(());
            }
        };
        let blocks = self.take_blocks(degree, context)?;
        let F4 { input, tracking, is_hasty, .. } = *self;
        let step = Step { input, basis: &self.basis, degree, room, tracking, is_hasty };
        let found = parallel::map(&blocks, self.terms, |block| step.reduce(block, context));
        let found: Vec<NewElements<F>> = found.into_iter().filter_map(Result::transpose).collect::<Result<_>>()?;
        self.has_guessed |= found.iter().any(|found| found.is_guessed);
        self.insert(found, degree, context)
    }

    /// Removes the pairs and the columns of a degree. Those of different multidegrees share no monomial.
    fn take_blocks(&mut self, degree: i64, context: &Context) -> Result<Vec<Block>> {
        let elements = &self.basis.elements;
        let mut groups = self.pairs.take(degree, &elements.leads, context)?;
        groups.retain(|(_, group)| group.iter().any(|&element| !elements.tail(element).values.is_empty()));
        let columns = self.waiting.remove(&degree).unwrap_or_default();
        if self.basis.ring.grading().rank() == 1 || groups.len() + columns.len() < FEWEST_F4_ROWS {
            return Ok(vec![Block { groups, columns }]);
        }
        let mut blocks: BTreeMap<Degree, Block> = BTreeMap::new();
        for group in groups {
            blocks.entry(self.basis.degree_of(&group.0)).or_default().groups.push(group);
        }
        for j in columns {
            blocks.entry(self.input.source_degrees().at(j)).or_default().columns.push(j);
        }
        Ok(Block::gathered(blocks.into_values(), FEWEST_F4_ROWS))
    }

    /// Adds the new elements of one degree, by descending lead, and their pairs.
    fn insert(&mut self, found: Vec<NewElements<F>>, degree: i64, context: &Context) -> Result<()> {
        let Basis { ring, order, elements, numerator, .. } = &mut self.basis;
        let mut places: Vec<(usize, usize)> = Vec::new();
        for (block, new) in found.iter().enumerate() {
            places.extend((0..new.leads.len()).map(|row| (block, row)));
        }
        if found.len() > 1 {
            places.arrange_by_key(|&(block, row)| order.sort_key(&found[block].leads[row]));
        }
        let first = elements.len() as u32;
        let mut numbers = vec![Vec::new(); found.len()];
        for (number, &(block, row)) in (first..).zip(&places) {
            elements.leads.push(&found[block].leads[row]);
            numbers[block].push(number);
        }
        numerator.take();
        for (new, numbers) in found.into_iter().zip(numbers) {
            let is_by_row = self.tracking == Tracking::Generators;
            self.tracked.extend(new.tracked.iter().map(|&k| if is_by_row { numbers[k] as usize } else { k }));
            self.terms += numbers.len() + new.tails.size();
            elements.set_tails(numbers, new.tails);
        }

        let leads = &elements.leads;
        let mut paired: Vec<u32> = (first..leads.len() as u32).collect();
        paired.retain(|&number| leads.key(number).row() < self.paired);
        let colons = parallel::map(&paired, paired.len() * leads.len() / leads.rank().max(1), |&newer| {
            let older = leads.in_component(leads.key(newer).component()).take_while(|&other| other < newer);
            context.check().map(|()| colon(leads, newer, older))
        });
        for (newer, colon) in paired.into_iter().zip(colons) {
            let colon = colon?;
            self.pairs.add(leads, newer, degree, &colon, ring.weights());
            if let Some(floor) = &mut self.floor {
                floor.add_lead(degree, colon.into_iter().map(|(_, multiplier)| multiplier).collect());
            }
        }
        Ok(())
    }
}

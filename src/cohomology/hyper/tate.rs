//! The Tate resolution on any toric stack, by a second transfer. `docs/tate.md` has the proof.
//!
//! The first transfer gives the differential module ⊕_j T_j ⊗ ω_E(−j; 0), with ∂ = Σ_I D_I ⊗ e_I. Its part D without any
//! e_k is cancelled by a [`Splitting`] (i, p, h) of each T_j. On the classes at one twist and index, the coefficient of
//! e_I in the differential that remains is p V_I, where
//!
//! ```text
//!     V_I = Σ ±D_K W_J  over  e_K e_J = ±e_I with K ≠ ∅,        W_∅ = i,    W_J = −h V_J.
//! ```
//!
//! The sets I are taken by their size. All V_I of one size that lie in one space are found together, so that each D_K
//! is made once for them, and h is one elimination.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rustc_hash::FxHashMap;
use wtate_kernels::block::Sign;
use wtate_kernels::{Progress, SparseMatrix};

use super::Engine;
use super::page::Page;
use super::splitting::{Splitting, Wanted};
use crate::exterior::{Monomial, Term, signed, units};
use crate::polynomial::Degree;
use crate::{Context, Count, Field, Grading, Options, Result, limits, parallel, tuning};

/// The summand H^index(F(twist)) ⊗ ω_E(−twist; index), with the differential of its generators.
#[derive(Clone, Debug)]
pub(crate) struct Piece<F: Field> {
    pub twist: Degree,
    pub index: usize,
    pub rank: usize,
    /// The term with e_I goes to the twist + deg x_I and the index + 1 − |I|.
    pub images: Vec<Term<F>>,
}

/// The space T^total at a twist.
type Place = (Degree, i32);

/// The sets I that have so many variables of each degree.
struct Pattern {
    counts: Vec<usize>,
    size: usize,
    degree: Degree,
}

/// The variables by their degree, and the patterns of the nonempty sets up to some size.
struct Patterns {
    alike: Vec<Vec<usize>>,
    list: Vec<Pattern>,
}

impl Patterns {
    fn new(grading: &Grading, largest: usize) -> Result<Self> {
        let mut by_degree: BTreeMap<&Degree, Vec<usize>> = BTreeMap::new();
        grading.variables().iter().enumerate().for_each(|(k, degree)| by_degree.entry(degree).or_default().push(k));
        let mut list = vec![Pattern { counts: Vec::new(), size: 0, degree: Degree::ZERO }];
        for (&degree, variables) in &by_degree {
            let mut longer = Vec::new();
            for pattern in &list {
                longer.extend((0..=variables.len().min(largest - pattern.size)).map(|count| Pattern {
                    counts: [pattern.counts.as_slice(), &[count]].concat(),
                    size: pattern.size + count,
                    degree: &pattern.degree + degree * count as i64,
                }));
                limits::SUBSETS.check(longer.len() * by_degree.len())?;
            }
            list = longer;
        }
        list.remove(0);
        Ok(Patterns { alike: by_degree.into_values().collect(), list })
    }

    fn monomials(&self, pattern: &Pattern) -> Result<Vec<Monomial>> {
        limits::FACTORS.check(pattern.size)?;
        let mut products = vec![Monomial::default()];
        for (variables, &count) in self.alike.iter().zip(&pattern.counts) {
            let factors = Monomial::all_in(variables, count)?;
            limits::EXTERIOR_MONOMIALS.check(products.len().saturating_mul(factors.len()))?;
            let times = |left: &Monomial, right: &Monomial| Monomial::of(left.variables().chain(right.variables()));
            products = products.iter().flat_map(|left| factors.iter().map(move |right| times(left, right))).collect();
        }
        Ok(products)
    }
}

/// One V_I to find.
struct Task {
    /// The number of the piece whose differential it is part of.
    source: usize,
    monomial: Monomial,
    /// Whether p V_I is a term in the box.
    is_term: bool,
    /// Whether a longer term needs W_I.
    goes_on: bool,
}

/// The nonzero W_J on the classes of a piece.
struct Relay<F: Field> {
    monomial: Monomial,
    place: Place,
    /// The sign and the rows.
    vectors: (Sign, SparseMatrix<F>),
}

/// What is to be done, as far as dimensions tell.
struct Plan<'a, F: Field> {
    pages: BTreeMap<Degree, Page<'a, F>>,
    wanted: BTreeMap<Degree, BTreeMap<i32, Wanted>>,
    /// By |I|, and by the space that V_I lies in.
    tasks: BTreeMap<usize, BTreeMap<Place, Vec<Task>>>,
}

impl<'a, F: Field> Plan<'a, F> {
    fn new(engine: &'a Engine<F>, pieces: &[Piece<F>], context: &'a Context) -> Result<Self> {
        let place = |piece: &Piece<F>| (piece.twist.clone(), piece.index as i32);
        let ranks: FxHashMap<Place, usize> = pieces.iter().map(|piece| (place(piece), piece.rank)).collect();
        let largest = pieces.iter().map(|piece| piece.index + 1).max().unwrap_or(0);
        let patterns = Patterns::new(engine.complex().ring.grading(), largest)?;
        let mut plan = Plan { pages: BTreeMap::new(), wanted: BTreeMap::new(), tasks: BTreeMap::new() };
        for (source, piece) in pieces.iter().enumerate() {
            context.check()?;
            let reached = |by: &Pattern| (&piece.twist + &by.degree, piece.index as i32 + 1 - by.size as i32);
            let short = || patterns.list.iter().filter(|pattern| pattern.size <= piece.index + 1);
            let terms: Vec<&Pattern> = short().filter(|pattern| ranks.contains_key(&reached(pattern))).collect();
            for pattern in short() {
                let divides = |term: &&Pattern| pattern.counts.iter().zip(&term.counts).all(|(own, its)| own <= its);
                let is_term = terms.iter().any(|term| term.counts == pattern.counts);
                let is_on_the_way = terms.iter().any(|term| term.size > pattern.size && divides(term));
                if !is_term && !is_on_the_way {
                    continue;
                }
                let (twist, total) = reached(pattern);
                let sizes = &plan.page(engine, &twist, context)?.terms.sizes;
                let goes_on = is_on_the_way && [total - 1, total].iter().all(|&t| sizes.positions(t).next().is_some());
                if !is_term && !goes_on {
                    continue;
                }
                plan.page(engine, &piece.twist, context)?;
                plan.want(place(piece)).classes = piece.rank;
                let wanted = plan.want((twist.clone(), total));
                wanted.homotopy |= goes_on;
                if is_term {
                    wanted.classes = ranks[&(twist.clone(), total)];
                }
                let tasks = plan.tasks.entry(pattern.size).or_default().entry((twist, total)).or_default();
                let task = |monomial| Task { source, monomial, is_term, goes_on };
                tasks.extend(patterns.monomials(pattern)?.into_iter().map(task));
            }
        }
        Ok(plan)
    }

    fn page(&mut self, engine: &'a Engine<F>, twist: &Degree, context: &'a Context) -> Result<&Page<'a, F>> {
        Ok(match self.pages.entry(twist.clone()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Page::new(&engine.own.expanded, &engine.layout, twist, context)?),
        })
    }

    fn want(&mut self, (twist, total): Place) -> &mut Wanted {
        self.wanted.entry(twist).or_default().entry(total).or_default()
    }

    /// The V_I of some tasks that lie in one space, in turn.
    fn sums(&self, (twist, total): &Place, tasks: &[Task], relays: &[Vec<Relay<F>>]) -> Result<Vec<SparseMatrix<F>>> {
        let target = &self.pages[twist];
        let (ring, field, context) = (&target.expanded.complex.ring, target.expanded.field(), target.context);
        let mut by_factor: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for (number, task) in tasks.iter().enumerate() {
            for relay in &relays[task.source] {
                if let Some((sign, factor)) = task.monomial.over(&relay.monomial) {
                    let sign = if sign == relay.vectors.0 { Sign::Plus } else { Sign::Minus };
                    by_factor.entry(factor).or_default().push((number, sign, relay));
                }
            }
        }
        let mut summands: Vec<Vec<(Sign, SparseMatrix<F>)>> = vec![Vec::new(); tasks.len()];
        for (factor, uses) in by_factor {
            let (twist, total) = &uses[0].2.place;
            let (page, size) = (&self.pages[twist], uses[0].2.vectors.1.columns());
            let used = support(size, uses.iter().map(|(.., relay)| &relay.vectors.1));
            let variables = factor.variables().map(|k| ring.variable(k)).collect::<Result<Vec<_>>>()?;
            let map = page.coefficient(target, &variables, *total, Some(&units(field, &used, size)))?;
            for (number, sign, relay) in uses.into_iter().filter(|_| map.nonzeros() > 0) {
                summands[number].push((sign, relay.vectors.1.select_columns(&used).product(&map, context)?));
            }
        }
        let size = target.size(*total)?;
        let sum = |(task, mut summands): (&Task, Vec<(Sign, SparseMatrix<F>)>)| {
            if let [(Sign::Plus, _)] = summands[..] {
                return summands.remove(0).1;
            }
            let mut sum = SparseMatrix::new(field.clone(), size);
            for i in 0..relays[task.source][0].vectors.1.rows() {
                sum.push_row(
                    summands.iter().flat_map(|(sign, part)| part.entries(i).map(|(j, x)| (j, signed(field, *sign, x)))),
                );
            }
            sum
        };
        Ok(tasks.iter().zip(summands).map(sum).collect())
    }
}

/// The columns, of so many, in which some of these matrices have an entry.
fn support<'a, F: Field>(columns: usize, matrices: impl Iterator<Item = &'a SparseMatrix<F>>) -> Vec<u32> {
    let mut is_used = vec![false; columns];
    for matrix in matrices {
        (0..matrix.rows()).flat_map(|i| matrix.row(i).0).for_each(|&j| is_used[j as usize] = true);
    }
    (0..columns as u32).filter(|&j| is_used[j as usize]).collect()
}

/// The nonzero p V_I and W_I in one space, each with the number of its piece.
struct Outcome<F: Field> {
    terms: Vec<(usize, Term<F>)>,
    relays: Vec<(usize, Relay<F>)>,
}

fn split<F: Field>(
    place: &Place,
    tasks: &[Task],
    sums: Vec<SparseMatrix<F>>,
    splitting: &Splitting<F>,
    context: &Context,
) -> Result<Outcome<F>> {
    let mut outcome = Outcome { terms: Vec::new(), relays: Vec::new() };
    let (mut stack, mut stacked) = (SparseMatrix::new(sums[0].field().clone(), sums[0].columns()), Vec::new());
    for (task, sum) in tasks.iter().zip(sums).filter(|(_, sum)| sum.nonzeros() > 0) {
        if task.is_term {
            let block = sum.product(&splitting.projections[&place.1], context)?;
            if block.nonzeros() > 0 {
                outcome.terms.push((task.source, Term::new(task.monomial.clone(), block)));
            }
        }
        if task.goes_on {
            stacked.push((task, stack.rows() as u32..(stack.rows() + sum.rows()) as u32));
            stack.append(&sum);
        }
    }
    if !stacked.is_empty() {
        let lowered = splitting.homotopies[&place.1].apply(&stack, context)?;
        for (task, rows) in stacked {
            let vectors = (Sign::Minus, lowered.select_rows(&rows.collect::<Vec<_>>()));
            if vectors.1.nonzeros() > 0 {
                let (monomial, place) = (task.monomial.clone(), (place.0.clone(), place.1 - 1));
                outcome.relays.push((task.source, Relay { monomial, place, vectors }));
            }
        }
    }
    Ok(outcome)
}

impl<F: Field> Engine<F> {
    /// The summands at some twists of the Tate resolution of a sheaf, with all the terms of ∂ between them.
    pub fn tate(&self, twists: &[Degree], options: &Options) -> Result<Vec<Piece<F>>> {
        let context = &options.context;
        let (mut pieces, mut generators) = (Vec::new(), 0usize);
        let columns = |twists: &[Degree]| -> Result<BTreeMap<Degree, Vec<Count>>> {
            let columns = self.columns(twists, 0..=self.dimension() as i32, options);
            twists.iter().zip(columns).map(|(twist, column)| Ok((twist.clone(), column?))).collect()
        };
        let mut table = columns(twists)?;
        for twist in twists {
            for (index, h) in table[twist].iter().enumerate().filter(|(_, h)| !h.is_zero()) {
                limits::RANK.check(num_bigint::BigInt::from(h) + generators)?;
                let rank = h.to_u64().unwrap_or_default() as usize;
                generators += rank;
                pieces.push(Piece { twist: twist.clone(), index, rank, images: Vec::new() });
            }
        }
        let plan = Plan::new(self, &pieces, context)?;
        let on_the_way: Vec<Degree> = plan.wanted.keys().filter(|twist| !table.contains_key(twist)).cloned().collect();
        table.extend(columns(&on_the_way)?);
        let terms = generators * tuning::TERMS_PER_LINE_BUNDLE;
        let wanted: Vec<_> = plan.wanted.iter().collect();
        let splittings = parallel::map(&wanted, terms, |&(twist, wanted)| {
            context.report(Progress::new("bases of the cohomology").twist(twist.heft));
            Ok((twist, Splitting::new(&plan.pages[twist], &table[twist], wanted)?))
        });
        let mut splittings = splittings.into_iter().collect::<Result<BTreeMap<_, _>>>()?;

        let mut relays: Vec<Vec<Relay<F>>> = Vec::new();
        for piece in &pieces {
            let place = (piece.twist.clone(), piece.index as i32);
            let cycles = splittings.get_mut(&piece.twist).and_then(|splitting| splitting.cycles.remove(&place.1));
            let start = |cycles| Relay { monomial: Monomial::default(), place, vectors: (Sign::Plus, cycles) };
            relays.push(cycles.map(start).into_iter().collect());
        }
        for (&size, places) in &plan.tasks {
            context.report(Progress::new("terms of the Tate resolution").degree(size as i64));
            let outcomes = parallel::map(&Vec::from_iter(places), terms, |&(place, tasks)| {
                split(place, tasks, plan.sums(place, tasks, &relays)?, &splittings[&place.0], context)
            });
            for outcome in outcomes {
                let outcome = outcome?;
                outcome.terms.into_iter().for_each(|(source, term)| pieces[source].images.push(term));
                outcome.relays.into_iter().for_each(|(source, relay)| relays[source].push(relay));
            }
        }
        Ok(pieces)
    }
}

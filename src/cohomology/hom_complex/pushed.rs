//! Complexes of R-modules of full depth, as complexes of free modules over the subring A.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::algebra::Normalisation;
use crate::cohomology::complex::{Arrow, BundleComplex, Summand};
use crate::error::found;
use crate::groebner::FreeOverSubring;
use crate::polynomial::{Degree, Degrees};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Polynomial, Result, Subquotient, parallel, tuning};

/// A shifted copy of one of the modules.
struct Term {
    level: i32,
    module: usize,
    shift: Degree,
    /// Its generators over R, among those of its level.
    rows: Range<usize>,
}

/// A matrix over A: for each column, its rows with the numbers of their entries.
type Block = Vec<Vec<(u32, u32)>>;

/// A finite complex of such modules.
pub(super) struct Pushed<F: Field> {
    normalisation: Arc<Normalisation<F>>,
    modules: Vec<FreeOverSubring<F>>,
    terms: Vec<Term>,
    /// For each term, the terms that it maps to.
    maps: Vec<Vec<(usize, Block)>>,
    entries: Vec<Arc<Polynomial<F>>>,
}

impl<F: Field> Pushed<F> {
    /// The tensor product with a module of full depth of a complex of free R-modules that ends at the level −1.
    ///
    /// The image of the last map takes the place of that term. It is resolved until a syzygy has full depth, or until
    /// there are too many.
    pub fn new(
        complex: &BundleComplex<F>,
        line: &Subquotient<F>,
        most_syzygies: usize,
        context: &Context,
    ) -> Result<Option<Self>> {
        let (ring, line_relations) = (line.ring(), line.presented(context)?);
        let normalisation = ring.normalisation(context)?;
        let modules = vec![
            found!(normalisation.as_free(line_relations, context)),
            found!(normalisation.free_module(&Degrees::zeros(1), context)),
        ];
        let mut pushed = Pushed { normalisation, modules, terms: Vec::new(), maps: Vec::new(), entries: Vec::new() };

        let (identity, terms) = (Matrix::identity(ring.ambient(), line.cover().clone()), complex.terms());
        let leaving = |level: i32| complex.map(level, context)?.tensor(&identity, context);
        for (&level, degrees) in terms.range(0..).rev() {
            pushed.add_level(level, 0, degrees, &leaving(level)?, context)?;
        }
        let (mut map, mut target) =
            (leaving(-1)?, line_relations.on_each(&terms.get(&0).cloned().unwrap_or_default())?);
        for level in (-(ring.cone_dimension(context)? as i32)..0).rev() {
            let source = ring.span().on_each(map.source_degrees())?;
            let kernel = target.preimage(&map, &source, context)?;
            if let Some(image) = pushed.normalisation.as_free(&kernel, context)? {
                pushed.modules.push(image);
                pushed.add_level(level, 2, &Degrees::zeros(1), &map, context)?;
                return Ok(Some(pushed));
            }
            if kernel.columns().source().len() > most_syzygies {
                break;
            }
            pushed.add_level(level, 1, map.source_degrees(), &map, context)?;
            (map, target) = (kernel.columns().clone(), source);
        }
        Ok(None)
    }

    /// Adds copies of a module, with their map to the level above.
    fn add_level(
        &mut self,
        level: i32,
        module: usize,
        shifts: &Degrees,
        map: &Matrix<F>,
        context: &Context,
    ) -> Result<()> {
        let (map, rank) = (self.normalisation.moved(map, context)?, self.modules[module].cover().len());
        let blocks_of = |k: usize| -> Result<Vec<(usize, Entries<F>)>> {
            let (own, mut blocks) = (map.select_columns(k * rank..(k + 1) * rank), Vec::new());
            for (number, term) in self.terms.iter().enumerate().filter(|(_, term)| term.level == level + 1) {
                let part = own.select_rows(term.rows.clone()).twisted(&term.shift)?;
                if !part.is_zero() {
                    let matrix = self.modules[term.module].map_from(&self.modules[module], &part, context)?;
                    blocks.push((number, Entries::of(&matrix)));
                }
            }
            Ok(blocks)
        };
        let found =
            parallel::tabulate(shifts.len(), map.term_count() * self.modules[module].degrees().len(), &blocks_of);
        for (k, (shift, blocks)) in shifts.each().zip(found).enumerate() {
            self.terms.push(Term { level, module, shift, rows: k * rank..(k + 1) * rank });
            let blocks = blocks?.into_iter().map(|(number, entries)| (number, entries.join(&mut self.entries)));
            self.maps.push(blocks.collect());
        }
        Ok(())
    }

    /// The matrices of some entries of a complex on some of the modules. `None` if they are past the limits.
    fn multiplications(
        &mut self,
        free: &BundleComplex<F>,
        wanted: BTreeSet<(usize, u32)>,
        context: &Context,
    ) -> Result<Option<FxHashMap<(usize, u32), Block>>> {
        let (mut wanted, mut found) = (Vec::from_iter(wanted), FxHashMap::default());
        let entry = |number: u32| &*free.entries[number as usize];
        wanted.arrange_by_key(|&(module, number)| (module, entry(number).homogeneous_degree().ok()));
        let groups = wanted.chunk_by(|a, b| a.0 == b.0).flat_map(|same| same.chunks(tuning::FACTORS_REDUCED_TOGETHER));
        for round in groups.collect::<Vec<_>>().chunks(2 * rayon::current_num_threads()) {
            let terms = round
                .iter()
                .copied()
                .flatten()
                .map(|&(module, number)| entry(number).terms().len() * self.modules[module].degrees().len());
            let matrices = parallel::map(round, terms.sum(), |group| -> Result<Vec<Entries<F>>> {
                let row = Matrix::row(&free.ring, group.iter().map(|&(_, number)| entry(number).clone()).collect())?;
                let factors = self.normalisation.moved(&row, context)?;
                Ok(self.modules[group[0].0].multiplications(&factors, context)?.iter().map(Entries::of).collect())
            });
            for (group, matrices) in round.iter().zip(matrices) {
                found.extend(group.iter().copied().zip(matrices?.into_iter().map(|own| own.join(&mut self.entries))));
            }
            if !BundleComplex::<F>::fits(0, self.entries.len(), context)? {
                return Ok(None);
            }
        }
        Ok(Some(found))
    }

    /// The tensor product over R with a complex of free modules, up to a level. `None` if it is past the limits.
    pub fn tensor(mut self, free: &BundleComplex<F>, top: i32, context: &Context) -> Result<Option<BundleComplex<F>>> {
        let (field, mut product) = (free.ring.field(), BundleComplex::zero(self.modules[0].subring()));
        let degrees: Vec<Degrees> = self.modules.iter().map(FreeOverSubring::degrees).collect();
        // The number of the first summand of each pair, unless it lies above the top.
        let mut firsts: Vec<Vec<Option<u32>>> = Vec::new();
        for Summand { level, degree } in &free.summands {
            let mut add = |term: &Term| {
                product.add_term(level + term.level, &degrees[term.module].clone().shifted(&(degree + &term.shift)))
            };
            firsts.push(self.terms.iter().map(|term| (level + term.level <= top).then(|| add(term) as u32)).collect());
            if !BundleComplex::<F>::fits(product.summands.len(), 0, context)? {
                return Ok(None);
            }
        }

        let mut wanted = BTreeSet::new();
        for (summand, arrows) in free.summands.iter().zip(&free.arrows) {
            let terms = self.terms.iter().filter(|term| summand.level + term.level < top);
            for module in terms.map(|term| term.module).collect::<BTreeSet<_>>() {
                wanted.extend(arrows.iter().map(|arrow| (module, arrow.entry)));
            }
        }
        let (multiplications, mut arrow_count) = (found!(self.multiplications(free, wanted, context)), 0);
        for (a, (summand, arrows)) in free.summands.iter().zip(&free.arrows).enumerate() {
            let sign = field.integer(if summand.level % 2 == 0 { 1 } else { -1 });
            for (b, term) in self.terms.iter().enumerate() {
                let Some(first) = firsts[a][b].filter(|_| summand.level + term.level < top) else { continue };
                let mut add = |block: &Block, target: Option<u32>, factor: &F::Element| {
                    for (leaving, column) in product.arrows[first as usize..].iter_mut().zip(block) {
                        let arrow = |&(row, entry): &(u32, u32)| {
                            Some(Arrow { target: target? + row, entry, factor: factor.clone(), equation: None })
                        };
                        leaving.extend(column.iter().filter_map(arrow));
                        arrow_count += column.len();
                    }
                };
                self.maps[b].iter().for_each(|(target, block)| add(block, firsts[a][*target], &sign));
                for Arrow { target, entry, factor, .. } in arrows {
                    add(&multiplications[&(term.module, *entry)], firsts[*target as usize][b], factor);
                }
            }
            if !BundleComplex::<F>::fits(0, arrow_count, context)? {
                return Ok(None);
            }
        }
        Ok(Some(BundleComplex { entries: self.entries, ..product }))
    }
}

/// The nonzero entries of a matrix over A, by column.
struct Entries<F: Field>(Vec<Vec<(u32, Arc<Polynomial<F>>)>>);

impl<F: Field> Entries<F> {
    fn of(matrix: &Matrix<F>) -> Self {
        let mut columns = vec![Vec::new(); matrix.source().len()];
        matrix.entries().for_each(|(i, j, entry)| columns[j].push((i as u32, Arc::new(entry))));
        Entries(columns)
    }

    /// The matrix as a block, whose entries join a list.
    fn join(self, all: &mut Vec<Arc<Polynomial<F>>>) -> Block {
        let mut number = |(row, entry)| {
            all.push(entry);
            (row, all.len() as u32 - 1)
        };
        self.0.into_iter().map(|column| column.into_iter().map(&mut number).collect()).collect()
    }
}

//! The calls that give the table of a [`Sheaf`], and the choice between its complex and its module.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::atoms::{Atom, Reach, assumptions};
use super::hyper::Engine;
use super::table::Numbers;
use super::{Table, TableSeries, Unfinished, Window, verify};
use crate::polynomial::Provenance;
use crate::resolution::{as_rational, reductions};
use crate::sheaf::expression::Expression;
use crate::sheaf::memo::locked;
use crate::sheaf::variety::stabiliser_period;
use crate::{Count, Field, Method, Options, Result, Sheaf, Space, limits, tuning};

/// The default window of a complex reaches this far to either side.
const MARGIN: i64 = 3;

impl<F: Field> Sheaf<F> {
    /// The table h^i(F(j)) on the weighted projective stack, for a window `lo..=hi` of twists.
    pub fn cohomology(&self, window: impl Into<Window>) -> Result<Table> {
        Ok(self.cohomology_with(window, &Options::default())?)
    }

    /// The table under a context and other options. A run that is stopped keeps its finished twists.
    ///
    /// ```
    /// use wtate::{Context, Method, Options, Rationals, Ring, Sheaf};
    /// let quintic = Ring::new(Rationals, [1; 5])?.ideal(["x_0^5 + x_1^5 + x_2^5 + x_3^5 + x_4^5"])?.quotient_ring()?;
    /// let table = Sheaf::tangent(&quintic, &Context::default())?.cohomology_with(0..=0, &Options::default())?;
    /// assert_eq!((table.row(1), table.method()), (&[101.into()][..], Method::Complex));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
        self.ring().ambient().grading().require_weighted("a table over a window of integer twists")?;
        let table = table(self, window.into().ends()?, &options.clone().verify(false))?;
        if options.verify {
            verify::of_sheaf(self, &table, options)?;
        }
        Ok(table)
    }

    /// The table at all twists, as rational generating functions. This makes the module, and uses local duality.
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        self.to_module(&options.context)?.cohomology_series(options)
    }
}

fn table<F: Field>(sheaf: &Sheaf<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Table, Unfinished> {
    let context = &options.context;
    let as_module = || sheaf.to_module(context)?.cohomology_with(window.map(|(lo, hi)| lo..=hi), options);
    let atoms = Atom::all_of(sheaf, context)?;
    if atoms.is_empty() || options.space == Space::Variety && !is_as_on_stack(sheaf, &atoms, window, options)? {
        return as_module();
    }
    let on_stack = options.clone().space(Space::Stack);
    let Some(ends) = window.map_or_else(|| default_window(sheaf, &atoms, &on_stack), |ends| Ok(Some(ends)))? else {
        return as_module();
    };
    let mut twists = atoms.iter().flat_map(|atom| atom.twists.keys());
    if twists.any(|twist| Window::from(ends.0 + twist.heft..=ends.1 + twist.heft).ends().is_err()) {
        return as_module();
    }
    let relabelled = |table: Table| Table { space: options.space, ..table };
    sum_of_atoms(&atoms, ends, &on_stack).map(relabelled).map_err(|Unfinished { error, finished }| Unfinished {
        error,
        finished: finished.map(|table| Box::new(relabelled(*table))),
    })
}

/// Whether the variety has the table of the stack, as the stabilisers along X act trivially on each O(j) in the window.
///
/// For a module that is given, its own support is smaller and says more.
fn is_as_on_stack<F: Field>(
    sheaf: &Sheaf<F>,
    atoms: &[Atom<F>],
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<bool> {
    if matches!(sheaf.expression(), Expression::Module(_)) {
        return Ok(false);
    }
    for equations in atoms.iter().map(|atom| atom.sheaf.ring().relations()) {
        let period = match as_rational(equations).and_then(|exact| reductions(exact).last()) {
            Some(reduced) => stabiliser_period(&reduced, &options.context)?,
            None => stabiliser_period(equations, &options.context)?,
        };
        let is_multiple = window.is_some_and(|(lo, hi)| lo == hi && (lo.unsigned_abs() % &period).is_zero());
        if period != BigUint::from(1u32) && !is_multiple {
            return Ok(false);
        }
    }
    Ok(true)
}

/// For a sheaf whose module is large, the twists around the one where F(j) has the slope of half the canonical class.
/// There the table passes from H^n to H^0. `None` leaves the window to the module.
fn default_window<F: Field>(sheaf: &Sheaf<F>, atoms: &[Atom<F>], options: &Options) -> Result<Option<(i64, i64)>> {
    if sheaf.known_module().is_some() || sheaf.estimated_generators() <= tuning::FEW_GENERATORS {
        return Ok(None);
    }
    let mut centres = Vec::new();
    for atom in atoms {
        let Some(engine) = chosen_engine(atom, options)? else { return Ok(None) };
        let (complex, equations) = (engine.complex(), engine.equations().source());
        let canonical = equations.iter().sum::<i64>() - complex.ring.total_weight();
        let slope = complex.determinant().heft.checked_div(complex.rank()).unwrap_or(0);
        centres.extend(atom.twists.keys().map(|twist| canonical / 2 + slope - twist.heft));
    }
    let middle = (centres.iter().min().unwrap_or(&0) + centres.iter().max().unwrap_or(&0)) / 2;
    Window::from(middle - MARGIN..=middle + MARGIN).ends()
}

fn sum_of_atoms<F: Field>(atoms: &[Atom<F>], (lo, hi): (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    let shifted = |atom: &Atom<F>, shift: i64| {
        let moved_back = |mut table: Table| {
            table.numbers.lowest -= shift;
            table
        };
        kept_or_new(atom, (lo + shift, hi + shift), options).map(moved_back).map_err(
            |Unfinished { error, finished }| {
                let is_whole = atoms.len() == 1 && atom.twists.values().sum::<u64>() == 1;
                Unfinished { error, finished: finished.filter(|_| is_whole).map(|table| Box::new(moved_back(*table))) }
            },
        )
    };
    let mut sum: Option<Table> = None;
    for atom in atoms {
        // One run serves all the twists of an atom, unless they lie far apart.
        let shifts: Vec<i64> = atom.twists.keys().map(|twist| twist.heft).collect();
        if let &[least, .., most] = shifts.as_slice()
            && most - least <= tuning::WIDEST_GAP_IN_TWISTS * shifts.len() as i64
            && limits::WINDOW.check(hi - lo + 1 + most - least).is_ok()
        {
            kept_or_new(atom, (lo + least, hi + most), options).map_err(|unfinished| unfinished.error)?;
        }
        for (twist, &copies) in &atom.twists {
            let part = shifted(atom, twist.heft)?;
            sum = Some(match sum {
                None if copies == 1 => part,
                None => added(part.clone(), &part, copies - 1)?,
                Some(sum) => added(sum, &part, copies)?,
            });
        }
    }
    Ok(sum.ok_or_else(|| crate::Error::internal("a sum has no summands"))?)
}

/// The table of F ⊕ G^copies. It counts as made by the engine for complexes only if all of it was.
fn added(mut sum: Table, part: &Table, copies: u64) -> Result<Table> {
    for (entry, more) in sum.numbers.rows.iter_mut().flatten().zip(part.rows().iter().flatten()) {
        *entry = Count::from_signed(BigInt::from(&*entry) + BigInt::from(more) * copies)?;
    }
    if sum.method() == Method::Complex {
        sum.numbers.method = part.method();
    }
    sum.provenance.proved &= part.is_proved();
    sum.provenance = sum.provenance.assuming(part.assumed().iter().copied());
    Ok(sum)
}

/// The table of an atom, from those found before if one covers the window.
fn kept_or_new<F: Field>(atom: &Atom<F>, (lo, hi): (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    let labels = (options.method, options.probable, assumptions(options));
    let mut width = None;
    for (_, table) in locked(&atom.kept.tables).iter().filter(|(kept, _)| *kept == labels) {
        if table.twists().contains(&lo) && table.twists().contains(&hi) {
            return Ok(table.cut(lo, hi));
        }
        width = width.max(Some(table.row(0).len() as i64));
    }
    let table = match (chosen_engine(atom, options)?, width) {
        (Some(engine), _) => by_complex(&engine, (lo, hi), options)?,
        (None, None) if lo < hi => by_module(&atom.sheaf, (lo, hi), options)?,
        // A single twist or a second window may be one of many. For a module, high twists cost nothing more, and with the
        // depth grown by a factor each time, all runs together cost a few times the last.
        (None, width) => {
            let reach = width.unwrap_or(0).min(1 << 12);
            let deeper = if width.is_some() { (reach / 8).max(4) } else { 0 };
            by_module(&atom.sheaf, (lo - deeper, hi + reach.max(32)), options)
                .or_else(|_| by_module(&atom.sheaf, (lo, hi), options))?
        }
    };
    let (wanted, mut tables) = (table.cut(lo, hi), locked(&atom.kept.tables));
    if tables.len() == tuning::KEPT_TABLES {
        tables.remove(0);
    }
    tables.push((labels, table));
    Ok(wanted)
}

/// The engine for the complex of an atom, if that is the method asked for or the cheaper one.
///
/// A module that is given has nothing to gain: its complex would be its free resolution, from which duality reads all
/// twists. For a construction, the maps of the complex are far smaller than the presentation of its module, and each of
/// its hypotheses is the finite length of a cokernel on the generators of a single operand.
fn chosen_engine<F: Field>(atom: &Atom<F>, options: &Options) -> Result<Option<std::sync::Arc<Engine<F>>>> {
    let (sheaf, ring) = (&atom.sheaf, atom.sheaf.ring());
    match (options.method, sheaf.expression()) {
        (Method::Complex, _) => atom.any_engine(options).map(Some),
        (Method::Tate | Method::Duality, _) => Ok(None),
        (_, Expression::Module(module)) if module.is_free() || !module.is_cokernel() || ring.is_polynomial_ring() => {
            Ok(None)
        }
        _ => {
            let is_large = sheaf.known_module().is_none() && sheaf.estimated_generators() > tuning::FEW_GENERATORS;
            match atom.engine(Reach::Expression, options)? {
                None if is_large && ring.ambient().variables() <= tuning::MOST_VARIABLES_TO_RESOLVE => {
                    atom.engine(Reach::Parts, options)
                }
                found => Ok(found),
            }
        }
    }
}

fn by_complex<F: Field>(engine: &Engine<F>, window: (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    let provenance = Provenance::new(&engine.complex().ring, true).assuming(engine.assumed().iter().copied());
    let label = |numbers: Numbers| Table { provenance: provenance.clone(), space: Space::Stack, numbers };
    engine.numbers(window, options).map(label).map_err(|stopped| Unfinished {
        error: stopped.error,
        finished: stopped.finished.map(|numbers| Box::new(label(numbers))),
    })
}

/// The table on the stack where no complex serves: by one of the engines for modules.
fn by_module<F: Field>(sheaf: &Sheaf<F>, (lo, hi): (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    super::constructed::table(sheaf, (lo, hi), options)
}

//! The routes to the table of a sheaf that do without a complex: its reduction, the forms on the cone, and a small module.

use num_bigint::BigInt;
use num_traits::Zero;

use super::forms::Forms;
use super::table::{Numbers, relabel};
use super::{Table, Unfinished};
use crate::error::found;
use crate::modular::{Driver, Flat, Primes};
use crate::polynomial::Provenance;
use crate::sheaf::expression::Expression;
use crate::{Context, Count, Field, Module, Options, PrimeField, Reduction, Result, Sheaf, Space, Subquotient, tuning};

/// Some rows as a table of the sheaf. Those that are missing are 0.
pub(super) fn labelled<F: Field>(sheaf: &Sheaf<F>, mut numbers: Numbers, proved: bool) -> Table {
    let ambient = sheaf.ring().ambient();
    numbers.rows.resize(ambient.variables(), vec![Count::ZERO; numbers.rows[0].len()]);
    Table { provenance: Provenance::new(ambient, proved), space: Space::Stack, numbers }
}

/// The table of Ω^p from the forms on the cone, if their hypotheses hold.
pub(super) fn by_forms<F: Field>(sheaf: &Sheaf<F>, window: (i64, i64), options: &Options) -> Result<Option<Table>> {
    let &Expression::Forms(p) = sheaf.expression() else { return Ok(None) };
    let mut forms = found!(Forms::new(sheaf.ring(), window, options));
    let columns = found!(forms.table(p));
    let row = |q: usize| columns.iter().map(|column| Count::from_signed(column[q].clone())).collect();
    let rows = (0..columns[0].len()).map(row).collect::<Result<_>>()?;
    Ok(Some(labelled(sheaf, Numbers { method: forms.method, lowest: window.0, rows }, true)))
}

/// The table of Sym^k Ω from the symmetric differentials on the cone, if their hypotheses hold.
pub(super) fn by_symmetric_forms<F: Field>(
    sheaf: &Sheaf<F>,
    (lo, hi): (i64, i64),
    options: &Options,
) -> Result<Option<Table>> {
    let (ring, context) = (sheaf.ring(), &options.context);
    let Expression::Symmetric(inner, k @ 2..) = sheaf.expression() else { return Ok(None) };
    let applies = matches!(inner.expression(), Expression::Forms(1)) && options.allows(Reduction::FewerVariables);
    if !applies || ring.cone_dimension(context)? < 2 || ring.relations().source().len() < 2 {
        return Ok(None);
    }
    let find = || options.timed("symmetric differentials on the cone", || ring.symmetric_forms(*k, context));
    let table = found!(sheaf.memo().answer(OverSubring, options, find)).cohomology_with(lo..=hi, options)?;
    Ok(Some(labelled(sheaf, table.numbers, true)))
}

/// The table of a small module with the same sheaf, over a subring if there is one.
pub(super) fn by_small_module<F: Field>(
    sheaf: &Sheaf<F>,
    (lo, hi): (i64, i64),
    options: &Options,
) -> Result<Table, Unfinished> {
    let context = &options.context;
    let module = options.timed("construction", || match normal_by_jacobian(sheaf, options)? {
        Some(normal) => Ok(normal),
        None => sheaf.representative(context),
    })?;
    let Some(pushed) = module.memo().answer(OverSubring, options, || over_subring(&module, options))? else {
        return module.to_module(context)?.cohomology_with(lo..=hi, options);
    };
    // The field is finite here, so no step is left to chance.
    relabel(pushed.cohomology_with(lo..=hi, options), |table| labelled(sheaf, table.numbers, true))
}

/// The normal sheaf of a quasi-smooth X with many equations, on as few generators as there are variables.
///
/// There 0 → T_U → ⊕ O(a_i) → N → 0 is exact, and T_U is the kernel of the Jacobian matrix. For few equations Hom is
/// the smaller module, as this one lacks all the sections that deform X.
fn normal_by_jacobian<F: Field>(sheaf: &Sheaf<F>, options: &Options) -> Result<Option<Subquotient<F>>> {
    let (ring, context) = (sheaf.ring(), &options.context);
    let is_conormal = |sheaf: &Sheaf<F>| matches!(sheaf.expression(), Expression::Conormal);
    let is_normal = match sheaf.expression() {
        Expression::Normal => true,
        Expression::Dual(from) => is_conormal(from),
        Expression::Hom(from, to) => is_conormal(from) && to.as_free().is_some_and(|free| free.cover().is_ring()),
        _ => false,
    };
    let has_many = ring.relations().source().len() >= tuning::EQUATIONS_PER_VARIABLE * ring.ambient().variables();
    if !is_normal || !has_many || ring.ambient().field().characteristic().is_zero() {
        return Ok(None);
    }
    // With h^0(O) = 1, X is connected, and so there is no more of it than its largest components.
    let dimension = ring.cone_dimension(context)?;
    let is_connected = || Ok::<_, crate::Error>(ring.to_module().cohomology_with(0..=0, options)?.row(0) == [1]);
    if dimension == 0 || !is_connected()? || !ring.is_smooth_in(dimension, context)? {
        return Ok(None);
    }
    let jacobian = ring.relations().jacobian()?.transpose();
    let target = ring.span().on_each(jacobian.target_degrees())?;
    let source = ring.span().on_each(jacobian.source_degrees())?;
    let fields = target.common_preimage(&jacobian, &source, context)?;
    Subquotient::cokernel(ring, fields.columns().clone()).map(Some)
}

#[derive(PartialEq)]
struct OverSubring;

/// The module in new coordinates, where the given variables have no small subring.
fn over_subring<F: Field>(module: &Subquotient<F>, options: &Options) -> Result<Option<Module<F>>> {
    let (ring, context) = (module.ring(), &options.context);
    let is_finite = !ring.ambient().field().characteristic().is_zero();
    let is_monomial = ring.span().has_at_most(1);
    if !is_finite || is_monomial || module.is_free() || !options.allows(Reduction::FewerVariables) {
        return Ok(None);
    }
    let needed = ring.cone_dimension(context)? + tuning::SAVED_VARIABLES;
    if ring.ambient().variables() < needed || ring.span().basis(context)?.parameters().len() < needed {
        return Ok(None);
    }
    let normalisation = ring.normalisation(context)?;
    let moved = normalisation.moved(module.presentation(context)?, context)?;
    options.timed("presentation in new coordinates", || normalisation.cokernel(moved, context)).map(Some)
}

/// For a sheaf over Q, the table of its reduction, if that must be its own or a probable one will do.
pub(super) fn modulo_a_prime<F: Field>(
    sheaf: &Sheaf<F>,
    (lo, hi): (i64, i64),
    options: &Options,
) -> Result<Option<Table>> {
    // A presentation that nothing is known about is left to the engines, which have their own proof.
    let is_plain = sheaf.known_module().is_some_and(|module| module.is_cokernel() && !module.has_known_series());
    if is_plain {
        return Ok(None);
    }
    let verdict = Driver::new(Flat(sheaf, &options.context), Primes::Fast).tries(1).answer(
        options,
        |reduced| {
            Ok::<_, crate::Error>(reduced.cohomology_with(lo..=hi, &options.clone().without_assumptions())?.numbers)
        },
        |reduced, numbers| is_forced(reduced, numbers, &options.context),
    )?;
    Ok(verdict.map(|verdict| labelled(sheaf, verdict.value, verdict.proved)))
}

/// Whether the table of a flat reduction must be that over Q.
///
/// No entry is larger over Q, and a drop takes two neighbours in a column down together. So it cannot happen where one
/// of the two is as small as it can be.
fn is_forced(sheaf: &Sheaf<PrimeField>, numbers: &Numbers, context: &Context) -> Result<bool> {
    let ((lo, hi), h) = (numbers.ends(), &numbers.rows);
    // Whether h[i][k] meets a lower bound that holds over Q.
    let mut is_least: Vec<Vec<bool>> = h.iter().map(|row| row.iter().map(Count::is_zero).collect()).collect();
    let allows_no_drop = |is_least: &[Vec<bool>]| {
        is_least.windows(2).all(|pair| pair[0].iter().zip(&pair[1]).all(|(&one, &next)| one || next))
    };
    if allows_no_drop(&is_least) {
        return Ok(true);
    }
    match sheaf.expression() {
        // h^p(Ω^p) ≥ 1: in characteristic 0, a power of the class of O(1) is not 0.
        &Expression::Forms(p) if (lo..=hi).contains(&0) => {
            let twist_zero = -lo as usize;
            is_least[p][twist_zero] |= h[p][twist_zero] == 1;
        }
        // h^0(F(j)) ≥ dim (M/H^0_m(M))_j, and M has no more torsion over Q than modulo p.
        Expression::Module(module) => {
            let torsion = module.prune(context)?.torsion(context)?;
            let sections = torsion.inner()?.series(context)?.expand(lo, hi, context)?;
            for (k, least) in sections.iter().enumerate() {
                is_least[0][k] |= BigInt::from(&h[0][k]) == *least;
            }
        }
        _ => {}
    }
    Ok(allows_no_drop(&is_least))
}

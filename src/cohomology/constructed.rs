//! The table of a constructed sheaf by the engines for modules, from as small a presentation as can be had.
//!
//! 1. Over Q, the table modulo a prime, if that must be the same.
//! 2. For Ω^p, the forms on the cone.
//! 3. A small module with the same sheaf, over a subring if there is one.

use num_bigint::BigInt;
use num_traits::Zero;

use super::forms::Forms;
use super::table::{Numbers, relabel};
use super::{Table, Unfinished};
use crate::modular::{Driver, Flat, Primes, Verdict, suggest_probable};
use crate::polynomial::Provenance;
use crate::sheaf::expression::Expression;
use crate::{
    Context, Count, Field, Matrix, Module, Options, PrimeField, Reduction, Result, Sheaf, Space, Subquotient, tuning,
};

/// The table on the stack, in a window.
pub(super) fn table<F: Field>(sheaf: &Sheaf<F>, window: (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    by_best_route(sheaf, window, options)
        .map_err(|Unfinished { error, finished }| Unfinished { error: suggest_probable::<F>(error, options), finished })
}

fn by_best_route<F: Field>(sheaf: &Sheaf<F>, window: (i64, i64), options: &Options) -> Result<Table, Unfinished> {
    let (ambient, context, (lo, hi)) = (sheaf.ring().ambient(), &options.context, window);
    let label = |mut numbers: Numbers, proved: bool| {
        numbers.rows.resize(ambient.variables(), vec![Count::ZERO; numbers.rows[0].len()]);
        Table { provenance: Provenance::new(ambient, proved), space: Space::Stack, numbers }
    };
    if let Some(Verdict { value, proved }) = modulo_a_prime(sheaf, window, options)? {
        return Ok(label(value, proved));
    }
    if let Expression::Forms(p) = sheaf.expression()
        && let Some(mut forms) = Forms::new(sheaf.ring(), window, options)?
        && let Some(columns) = forms.table(*p)?
    {
        let row = |q: usize| columns.iter().map(|column| Count::from_signed(column[q].clone())).collect();
        let rows = (0..columns[0].len()).map(row).collect::<Result<_>>()?;
        return Ok(label(Numbers { method: forms.method, lowest: lo, rows }, true));
    }
    let module = options.timed("construction", || match normal_by_jacobian(sheaf, options)? {
        Some(normal) => Ok(normal),
        None => sheaf.representative(context),
    })?;
    let Some(pushed) = over_subring(&module, options)? else {
        return module.to_module(context)?.cohomology_with(lo..=hi, options);
    };
    // The field is finite here, so no step is left to chance.
    relabel(Module::cokernel(pushed).cohomology_with(lo..=hi, options), |table| label(table.numbers, true))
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
    Subquotient::cokernel(ring, fields.columns().presentation().clone()).map(Some)
}

/// A presentation over a subring in new coordinates, where the given variables have no small one.
fn over_subring<F: Field>(module: &Subquotient<F>, options: &Options) -> Result<Option<Matrix<F>>> {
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
    options.timed("presentation over a subring of new coordinates", || normalisation.push_forward(&moved, context))
}

/// For a sheaf over Q, the table of its reduction, and whether that is proved to be its own.
fn modulo_a_prime<F: Field>(
    sheaf: &Sheaf<F>,
    (lo, hi): (i64, i64),
    options: &Options,
) -> Result<Option<Verdict<Numbers>>> {
    // A presentation that nothing is known about is left to the engines, which have their own proof.
    let is_plain = sheaf.known_module().is_some_and(|module| module.is_cokernel() && !module.has_known_series());
    if is_plain {
        return Ok(None);
    }
    Driver::new(Flat(sheaf, &options.context), Primes::Fast).tries(1).answer(
        options,
        |reduced| Ok(reduced.cohomology_with(lo..=hi, &options.clone().without_assumptions())?.numbers),
        |reduced, numbers| is_forced(reduced, numbers, &options.context),
    )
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

//! Which arithmetic serves which field. For finite fields and the rationals this is the end of generic code:
//! what lies behind it is compiled once, in this crate.

use crate::arithmetic::{Arithmetic, Element, Galois, LargePrime, Packed, Plain};
use crate::elimination::{Elimination, Goal, Reduced, Search, back_substitute};
use crate::triangular::fractions::{self, Wanted};
use crate::triangular::{Accumulator, Reducer};
use crate::vector::{Kernel, Narrow, Wide};
use crate::{Context, Field, Pivots, PrimeField, Rationals, Row, SparseMatrix, Stop, Triangular, lift, parallel};

type Matrix<A> = SparseMatrix<<A as Arithmetic>::Field>;
type Division<F> = (SparseMatrix<F>, SparseMatrix<F>);

/// The algorithms behind a [`Field`], by default on its own operations. Being unnameable, it seals that trait.
pub trait Engine: Sized {
    fn engine_pivots(matrix: &SparseMatrix<Self>, bound: usize, context: &Context) -> Result<Pivots, Stop>
    where
        Self: Field,
    {
        pivots(&Plain(matrix.field().clone()), matrix, bound, context)
    }

    /// The reduced basis of the row space, with the leftmost pivots.
    fn engine_reduce(matrix: &SparseMatrix<Self>, context: &Context) -> Result<Reduced<Self>, Stop>
    where
        Self: Field,
    {
        reduce(&Plain(matrix.field().clone()), matrix, Goal::Leftmost, context)
    }

    /// A basis of `{x : Ax = 0}`, as rows.
    fn engine_null_space(matrix: &SparseMatrix<Self>, context: &Context) -> Result<SparseMatrix<Self>, Stop>
    where
        Self: Field,
    {
        Ok(reduce(&Plain(matrix.field().clone()), matrix, Goal::Basis, context)?.null_space())
    }

    fn engine_product(
        left: &SparseMatrix<Self>,
        right: &SparseMatrix<Self>,
        context: &Context,
    ) -> Result<SparseMatrix<Self>, Stop>
    where
        Self: Field,
    {
        product(&Plain(left.field().clone()), left, right, context)
    }

    fn engine_divide(
        system: &Triangular<Self>,
        rows: &[Row<Self::Element>],
        with_quotients: bool,
        context: &Context,
    ) -> Result<Division<Self>, Stop>
    where
        Self: Field,
    {
        Reducer::new(&Plain(system.field().clone()), system, rows, context)?.sparse(with_quotients)
    }

    fn engine_reduce_remainders(
        system: &Triangular<Self>,
        rows: &[Row<Self::Element>],
        _search: Search,
        context: &Context,
    ) -> Result<Reduced<Self>, Stop>
    where
        Self: Field,
    {
        Self::engine_reduce(&Self::engine_divide(system, rows, false, context)?.1, context)
    }
}

pub(crate) fn pivots<A: Arithmetic>(
    arithmetic: &A,
    matrix: &Matrix<A>,
    bound: usize,
    context: &Context,
) -> Result<Pivots, Stop> {
    Ok(Elimination { arithmetic, goal: Goal::Pivots, context }.run(matrix, bound)?.into_pivots(bound))
}

pub(crate) fn reduce<A: Arithmetic>(
    arithmetic: &A,
    matrix: &Matrix<A>,
    goal: Goal,
    context: &Context,
) -> Result<Reduced<A::Field>, Stop> {
    let basis = Elimination { arithmetic, goal, context }.run(matrix, usize::MAX)?;
    back_substitute(arithmetic, &basis, matrix.columns(), context)
}

pub(crate) fn reduce_remainders<A: Arithmetic>(
    arithmetic: &A,
    system: &Triangular<A::Field>,
    rows: &[Row<Element<A>>],
    search: Search,
    context: &Context,
) -> Result<Reduced<A::Field>, Stop> {
    let basis = Elimination { arithmetic, goal: Goal::Leftmost, context }.run_remainders(system, rows, search)?;
    back_substitute(arithmetic, &basis, system.columns(), context)
}

fn product<A: Arithmetic>(
    arithmetic: &A,
    left: &Matrix<A>,
    right: &Matrix<A>,
    context: &Context,
) -> Result<Matrix<A>, Stop> {
    let cost = 4.0 * left.nonzeros() as f64 * right.nonzeros() as f64 / right.rows().max(1) as f64;
    let step = left.rows().div_ceil(parallel::tasks(cost)).max(1);
    let empty = || SparseMatrix::new(left.field().clone(), right.columns());
    let parts = parallel::map((0..left.rows()).step_by(step), cost, |first| {
        let (mut accumulator, mut part) = (Accumulator::new(arithmetic, right.columns(), context)?, empty());
        for i in first..left.rows().min(first + step) {
            for (k, factor) in left.entries(i) {
                let (columns, values) = right.row(k as usize);
                accumulator.add(factor, columns, values);
            }
            accumulator.drain(|j, value| part.push_entry(j, value), context)?;
            part.end_row();
        }
        Ok(part)
    })?;
    Ok(SparseMatrix::stack(parts).unwrap_or_else(empty))
}

/// Evaluates `$body` with `$arithmetic` bound to the fastest arithmetic of a finite field.
macro_rules! with_arithmetic {
    ($field:expr, $kernel:expr, |$arithmetic:ident| $body:expr) => {{
        let field: PrimeField = $field;
        if let Some(arithmetic) = Galois::new(field) {
            let $arithmetic = &arithmetic;
            $body
        } else if let Some(scheme) = Narrow::new(field.modulus()) {
            let $arithmetic = &Packed::new(field, scheme, $kernel);
            $body
        } else if let Some(scheme) = Wide::new(field.modulus()) {
            let $arithmetic = &Packed::new(field, scheme, $kernel);
            $body
        } else {
            let $arithmetic = &LargePrime(field);
            $body
        }
    }};
}

/// The reduced basis of the row space over a prime field.
pub(crate) fn reduce_modular(
    matrix: &SparseMatrix<PrimeField>,
    goal: Goal,
    context: &Context,
) -> Result<Reduced<PrimeField>, Stop> {
    with_arithmetic!(*matrix.field(), Kernel::selected(), |arithmetic| reduce(arithmetic, matrix, goal, context))
}

/// The pivot columns in their order of elimination, freely chosen, and the reduced basis that belongs to them.
pub(crate) fn reduce_in_order(
    matrix: &SparseMatrix<PrimeField>,
    context: &Context,
) -> Result<(Vec<u32>, Reduced<PrimeField>), Stop> {
    with_arithmetic!(*matrix.field(), Kernel::selected(), |arithmetic| {
        let basis = Elimination { arithmetic, goal: Goal::Basis, context }.run(matrix, usize::MAX)?;
        let reduced = back_substitute(arithmetic, &basis, matrix.columns(), context)?;
        Ok((basis.leads, reduced))
    })
}

impl Engine for PrimeField {
    fn engine_pivots(matrix: &SparseMatrix<Self>, bound: usize, context: &Context) -> Result<Pivots, Stop> {
        with_arithmetic!(*matrix.field(), Kernel::selected(), |arithmetic| pivots(arithmetic, matrix, bound, context))
    }

    fn engine_reduce(matrix: &SparseMatrix<Self>, context: &Context) -> Result<Reduced<Self>, Stop> {
        reduce_modular(matrix, Goal::Leftmost, context)
    }

    fn engine_null_space(matrix: &SparseMatrix<Self>, context: &Context) -> Result<SparseMatrix<Self>, Stop> {
        Ok(reduce_modular(matrix, Goal::Basis, context)?.null_space())
    }

    fn engine_product(
        left: &SparseMatrix<Self>,
        right: &SparseMatrix<Self>,
        context: &Context,
    ) -> Result<SparseMatrix<Self>, Stop> {
        with_arithmetic!(*left.field(), Kernel::selected(), |arithmetic| product(arithmetic, left, right, context))
    }

    fn engine_divide(
        system: &Triangular<Self>,
        rows: &[Row<u64>],
        with_quotients: bool,
        context: &Context,
    ) -> Result<Division<Self>, Stop> {
        with_arithmetic!(*system.field(), Kernel::selected(), |arithmetic| {
            Reducer::new(arithmetic, system, rows, context)?.sparse(with_quotients)
        })
    }

    fn engine_reduce_remainders(
        system: &Triangular<Self>,
        rows: &[Row<u64>],
        search: Search,
        context: &Context,
    ) -> Result<Reduced<Self>, Stop> {
        with_arithmetic!(*system.field(), Kernel::selected(), |arithmetic| reduce_remainders(
            arithmetic, system, rows, search, context
        ))
    }
}

impl Engine for Rationals {
    fn engine_pivots(matrix: &SparseMatrix<Self>, bound: usize, context: &Context) -> Result<Pivots, Stop> {
        lift::pivots(matrix, bound, context)
    }

    fn engine_reduce(matrix: &SparseMatrix<Self>, context: &Context) -> Result<Reduced<Self>, Stop> {
        lift::reduce(matrix, context)
    }

    fn engine_null_space(matrix: &SparseMatrix<Self>, context: &Context) -> Result<SparseMatrix<Self>, Stop> {
        lift::null_space(matrix, context)
    }

    fn engine_product(
        left: &SparseMatrix<Self>,
        right: &SparseMatrix<Self>,
        context: &Context,
    ) -> Result<SparseMatrix<Self>, Stop> {
        product(&Plain(Rationals), left, right, context)
    }

    fn engine_divide(
        system: &Triangular<Self>,
        rows: &[Row<num_rational::BigRational>],
        with_quotients: bool,
        context: &Context,
    ) -> Result<Division<Self>, Stop> {
        if fractions::pays(system, rows) {
            let wanted = if with_quotients { Wanted::QuotientAndRemainder } else { Wanted::Remainder };
            return fractions::divide(system, rows, wanted, context);
        }
        Reducer::new(&Plain(Rationals), system, rows, context)?.sparse(with_quotients)
    }

    fn engine_reduce_remainders(
        system: &Triangular<Self>,
        rows: &[Row<num_rational::BigRational>],
        search: Search,
        context: &Context,
    ) -> Result<Reduced<Self>, Stop> {
        let spanning = fractions::spanning_rows(system, rows, search.bound, context)?;
        let rows = spanning.as_deref().unwrap_or(rows);
        let (_, remainders) = match fractions::pays(system, rows) {
            true => fractions::divide(system, rows, Wanted::Direction, context)?,
            false => Self::engine_divide(system, rows, false, context)?,
        };
        lift::reduce(&remainders, context)
    }
}

#[cfg(feature = "ark-ff")]
impl<T: ark_ff::Field> Engine for crate::ArkField<T> {}

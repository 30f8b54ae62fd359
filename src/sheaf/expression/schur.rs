//! Schur functors of modules, in any characteristic.
//!
//! For a Young diagram with columns of lengths μ_1 ≥ μ_2 ≥ …, the Schur module is Λ^μ_1 M ⊗ Λ^μ_2 M ⊗ … modulo the
//! exchange relations of Akin, Buchsbaum and Weyman. For neighbouring columns of lengths p and q, and t = 1..q, these
//! are the images of Λ^(p+t) ⊗ Λ^(q−t) → Λ^p ⊗ Λ^t ⊗ Λ^(q−t) → Λ^p ⊗ Λ^q.

use crate::polynomial::subsets::{position, subsets};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::{Context, Field, Matrix, Result, Ring, Subquotient, limits};

/// The lengths of the columns of the diagram with the given rows.
pub(super) fn columns(rows: &[usize]) -> Result<Vec<usize>> {
    limits::MINOR_SIZE.check(rows[0].max(rows.len())).map_err(|_| {
        crate::Error::limit(format!("a partition may have at most {} rows and columns", limits::MINOR_SIZE.most))
    })?;
    Ok((0..rows[0]).map(|column| rows.partition_point(|&row| row > column)).collect())
}

pub(super) fn of_module<F: Field>(
    module: &Subquotient<F>,
    columns: &[usize],
    context: &Context,
) -> Result<Subquotient<F>> {
    let (ring, cover) = (module.ring().ambient(), module.cover());
    if module.is_free() {
        return Subquotient::free_on(module.ring(), tableau_degrees(cover, columns, context)?);
    }
    let presented = Subquotient::cokernel(module.ring(), module.presentation(context)?.clone())?;
    let powers = columns.iter().map(|&p| presented.exterior_power(p, context)).collect::<Result<Vec<_>>>()?;
    let mut product = Subquotient::free(module.ring(), [0])?;
    for power in &powers {
        product = product.tensor(power, context)?;
    }
    let identity = |factors: &[Subquotient<F>]| -> Result<Matrix<F>> {
        let degrees = factors.iter().try_fold(Degrees::zeros(1), |all, factor| all.tensor(factor.cover()))?;
        Ok(Matrix::identity(ring, degrees))
    };
    for (k, pair) in columns.windows(2).enumerate() {
        for t in 1..=pair[1] {
            let exchange = exchange(ring, cover, pair[0], pair[1], t, context)?;
            let placed = identity(&powers[..k])?.tensor(&exchange, context)?;
            product = product.modulo(&placed.tensor(&identity(&powers[k + 2..])?, context)?)?;
        }
    }
    Ok(product)
}

/// The degrees of the semistandard tableaux, which are a basis of the Schur module of a free module.
fn tableau_degrees(free: &Degrees, columns: &[usize], context: &Context) -> Result<Degrees> {
    // Each filling of the columns so far, by its last column and its degree.
    let mut fillings = vec![(Vec::new(), Degree::ZERO)];
    for &length in columns {
        let choices = subsets(free.len(), length, limits::RANK)?;
        let (degrees, mut longer) = (free.products(&choices), Vec::new());
        for (last, degree) in &fillings {
            context.check()?;
            let keeps_rows_ascending = |column: &[usize]| last.iter().zip(column).all(|(left, right)| left <= right);
            let fitting = choices.iter().zip(degrees.each()).filter(|(column, _)| keeps_rows_ascending(column));
            longer.extend(fitting.map(|(column, own)| (column.clone(), own + degree)));
            limits::RANK.check(longer.len())?;
        }
        fillings = longer;
    }
    Ok(fillings.into_iter().map(|(_, degree)| degree).collect())
}

/// The map Λ^(p+t) ⊗ Λ^(q−t) → Λ^p ⊗ Λ^q of a free module:
///
/// ```text
///     e_I ⊗ e_J ↦ Σ ± e_(I − T) ⊗ e_T ∧ e_J,    over the subsets T of I with t elements, where e_I = ± e_(I − T) ∧ e_T.
/// ```
fn exchange<F: Field>(
    ring: &Ring<F>,
    free: &Degrees,
    p: usize,
    q: usize,
    t: usize,
    context: &Context,
) -> Result<Matrix<F>> {
    let basis = |size: usize| subsets(free.len(), size, limits::RANK);
    let (longer, shorter, right) = (basis(p + t)?, basis(q - t)?, basis(q)?);
    let source = free.products(&longer).tensor(&free.products(&shorter))?;
    let target = free.products(&basis(p)?).tensor(&free.products(&right))?;
    let choices = if source.is_empty() { Vec::new() } else { subsets(p + t, t, limits::RANK)? };
    limits::MATRIX_TERMS.check(source.len() * choices.len())?;
    let (field, one) = (ring.field(), vec![0; ring.variables()]);
    let mut columns = Vec::with_capacity(source.len());
    for (long, short) in longer.iter().flat_map(|long| shorter.iter().map(move |short| (long, short))) {
        context.check()?;
        let mut terms = Vec::new();
        for places in &choices {
            let moved: Vec<usize> = places.iter().map(|&place| long[place]).collect();
            if moved.iter().any(|element| short.contains(element)) {
                continue;
            }
            let kept: Vec<usize> = long.iter().copied().filter(|element| !moved.contains(element)).collect();
            let mut joined = [&moved[..], short].concat();
            joined.sort_unstable();
            let is_negative = (inversions(&kept, &moved) + inversions(&moved, short)) % 2 == 1;
            let row = position(&kept) * right.len() + position(&joined);
            terms.push(Vector::term(field, row as u32, &one, field.integer(if is_negative { -1 } else { 1 })));
        }
        columns.push(Vector::sum(field, ring.variables(), &terms));
    }
    Matrix::checked(ring, target, source, columns)
}

/// The transpositions that sort one ascending list followed by another.
fn inversions(first: &[usize], second: &[usize]) -> usize {
    first.iter().map(|a| second.partition_point(|b| b < a)).sum()
}

//! Generators in the form that Macaulay2 gives them, so that a script sees the same matrices with wtate as without.
//!
//! Macaulay2 compares two terms of a column by their monomials, degree first, and gives ties to the later row. Its
//! Gröbner bases are the reduced ones, and its minimal generators are those of their elements that lower degrees do not
//! lead to. So both depend only on the submodule.

use std::cmp::{Ordering, Reverse};

use super::coefficients::Coefficients;
use crate::groebner::F4;
use crate::polynomial::monomial;
use crate::sort::Arrange;
use crate::{Context, Error, Field, Matrix, Result, Subquotient};

/// A term without its coefficient.
#[derive(Clone, PartialEq)]
pub(super) struct Term {
    row: usize,
    exponents: Vec<u32>,
}

/// Macaulay2's order on a free module.
#[derive(Clone, Copy)]
struct TermOrder<'a> {
    weights: &'a [u32],
    /// The degree in this many first variables is compared before all else.
    eliminated: usize,
}

impl TermOrder<'_> {
    fn compare(&self, a: &Term, b: &Term) -> Ordering {
        let by = |weights| monomial::degree(weights, &a.exponents).cmp(&monomial::degree(weights, &b.exponents));
        by(&self.weights[..self.eliminated])
            .then_with(|| by(self.weights))
            .then_with(|| monomial::revlex(&b.exponents, &a.exponents))
            .then(a.row.cmp(&b.row))
    }
}

/// A nonzero column with the lead coefficient that Macaulay2 gives it.
struct Column<F: Field> {
    number: usize,
    lead: Term,
    factor: F::Element,
}

/// The nonzero columns. Each row may have a term that multiplies its monomials before they are compared.
fn columns_of<F: Coefficients>(matrix: &Matrix<F>, order: TermOrder, offsets: &[Term]) -> Vec<Column<F>> {
    let mut columns: Vec<Column<F>> = Vec::new();
    for (row, number, entry) in matrix.entries() {
        // Without elimination, the first term of an entry is its largest.
        for (exponents, coefficient) in entry.terms().take(if order.eliminated == 0 { 1 } else { usize::MAX }) {
            let mut lead = Term { row, exponents: exponents.to_vec() };
            if let Some(offset) = offsets.get(row) {
                lead.exponents.iter_mut().zip(&offset.exponents).for_each(|(sum, e)| *sum += e);
            }
            let column = Column { number, lead, factor: coefficient.clone() };
            match columns.last_mut().filter(|last| last.number == number) {
                Some(last) if order.compare(&column.lead, &last.lead).is_gt() => *last = column,
                Some(_) => {}
                None => columns.push(column),
            }
        }
    }
    for column in &mut columns {
        column.factor =
            matrix.ring().field().normaliser(&column.factor, matrix.columns()[column.number].coefficients());
    }
    columns
}

/// The matrix with these columns of another.
fn gathered<F: Field>(matrix: &Matrix<F>, columns: &[Column<F>]) -> Matrix<F> {
    let scaled = |column: &Column<F>| matrix.columns()[column.number].scaled(matrix.ring().field(), &column.factor);
    let source = matrix.source_degrees().select(columns.iter().map(|column| column.number));
    Matrix::from_columns(matrix.ring(), matrix.target_degrees().clone(), source, columns.iter().map(scaled).collect())
}

/// The nonzero columns, with the lead coefficients that Macaulay2 gives them.
pub(super) fn normalised<F: Coefficients>(matrix: &Matrix<F>) -> Matrix<F> {
    gathered(matrix, &columns_of(matrix, TermOrder { weights: matrix.ring().weights(), eliminated: 0 }, &[]))
}

/// The order of the columns of `mingens`: by degree, and then term by term from the last row up.
fn as_mingens_sorts<F: Coefficients>(matrix: &Matrix<F>) -> Vec<usize> {
    let mut entries = vec![Vec::new(); matrix.source().len()];
    matrix.entries().for_each(|(row, column, entry)| entries[column].push((row, entry)));
    let terms = |column: usize| {
        entries[column].iter().rev().flat_map(|(row, entry)| {
            entry.terms().map(move |(exponents, c)| ((row, Reverse(exponents.iter().rev().collect::<Vec<_>>())), c))
        })
    };
    let mut order: Vec<usize> = (0..entries.len()).collect();
    let by_terms = |a: usize, b: usize| {
        let mut orders = terms(a).zip(terms(b)).map(|(a, b)| a.0.cmp(&b.0).then_with(|| F::compare(a.1, b.1)));
        let length = |column: usize| matrix.columns()[column].len();
        orders.find(|order| order.is_ne()).unwrap_or_else(|| length(a).cmp(&length(b)))
    };
    order.arrange_by(|&a, &b| matrix.source()[a].cmp(&matrix.source()[b]).then_with(|| by_terms(a, b)));
    order
}

/// Our orders give ties to the earlier row.
fn upside_down<F: Field>(matrix: &Matrix<F>) -> Matrix<F> {
    matrix.select_rows((0..matrix.target().len()).rev())
}

/// A run of F4 in Macaulay2's order on the generators of a submodule of a free module, upside down. It starts from the
/// basis of the ring's relations.
fn start<'a, F: Field>(
    submodule: &Subquotient<F>,
    generators: &'a Matrix<F>,
    eliminated: usize,
    context: &Context,
) -> Result<F4<'a, F>> {
    let (ring, target) = (submodule.ring(), generators.target());
    if eliminated > 0 && !(ring.is_polynomial_ring() && target.len() == 1 && eliminated < ring.ambient().variables()) {
        return Err(Error::input("an elimination order is supported only for an ideal of a polynomial ring"));
    }
    // Terms of one degree have monomials of one degree, unless the rows differ in theirs.
    let is_level = target.windows(2).all(|pair| pair[0] == pair[1]);
    let order = generators.order().comparing_first(if is_level { eliminated } else { ring.ambient().variables() });
    let run = if ring.is_polynomial_ring() {
        F4::new(generators, order)
    } else {
        let numerator = ring.span().basis(context)?.heft_numerator(context)?.clone();
        let killed = ring.span().on_each(generators.target_degrees())?.basis(context)?;
        F4::extending((*killed).clone().in_order(order), generators).over_ring(numerator)
    };
    let span = submodule.inner()?;
    Ok(if span.has_known_series() { run.driven_by(span.numerator(context)?.clone()) } else { run })
}

/// The minimal generators of a submodule of a free module.
pub(super) fn minimal_generators<F: Coefficients>(submodule: &Subquotient<F>, context: &Context) -> Result<Matrix<F>> {
    let given = upside_down(&submodule.generators());
    let minimal = upside_down(&start(submodule, &given, 0, context)?.generators(i64::MAX, context)?);
    let minimal = normalised(&minimal);
    Ok(minimal.select_columns(as_mingens_sorts(&minimal)))
}

/// The reduced Gröbner basis by ascending lead, and the places in it of the minimal generators, in their own order.
pub(super) fn groebner_basis<F: Coefficients>(
    submodule: &Subquotient<F>,
    eliminated: usize,
    context: &Context,
) -> Result<(Matrix<F>, Vec<usize>)> {
    let given = upside_down(&submodule.generators());
    let mut run = start(submodule, &given, eliminated, context)?;
    let of_the_ring = run.basis().leads().len();
    let minimal = upside_down(&run.generators(i64::MAX, context)?);
    run.advance(i64::MAX, context)?;
    submodule.inner()?.set_numerator(run.basis().heft_numerator(context)?.clone());
    let all = run.basis().to_matrix();
    let basis = upside_down(&all.select_columns(of_the_ring..all.source().len()));

    let order = TermOrder { weights: basis.ring().weights(), eliminated };
    let (mut columns, generators) = (columns_of(&basis, order, &[]), columns_of(&minimal, order, &[]));
    columns.arrange_by(|a, b| order.compare(&a.lead, &b.lead));
    let place = |k: usize| columns.partition_point(|column| order.compare(&column.lead, &generators[k].lead).is_lt());
    let places = as_mingens_sorts(&gathered(&minimal, &generators)).into_iter().map(place).collect();
    Ok((gathered(&basis, &columns), places))
}

/// A map of a resolution with the order and the signs of Schreyer's, given the leads of the map before. Also its own leads.
pub(super) fn differential<F: Coefficients>(map: &Matrix<F>, before: &[Term]) -> (Matrix<F>, Vec<Term>) {
    let order = TermOrder { weights: map.ring().weights(), eliminated: 0 };
    let mut columns = columns_of(map, order, before);
    let place = |column: &Column<F>| (map.source()[column.number], column.lead.row);
    columns.arrange_by(|a, b| place(a).cmp(&place(b)).then_with(|| order.compare(&b.lead, &a.lead)));
    (gathered(map, &columns), columns.into_iter().map(|column| column.lead).collect())
}

//! Polynomials of a given ring, each from a text of its own.

use std::any::Any;
use std::sync::Arc;

use super::eval::Evaluator;
use super::session::Session;
use super::syntax::{Bracket, Kind, Parser, Source, Span};
use super::values::{self, AnyField, Over};
use crate::{Context, Error, Field, FiniteField, Options, Polynomial, Rationals, Result, Ring};

/// Reads over the ring's field. For one from ark-ff it reads over the prime field, or over QQ if that is too large.
pub(crate) struct Reader<F: Field> {
    ring: Ring<F>,
    over: values::Ring,
    evaluator: Evaluator<'static>,
}

/// The value of a text that is one expression with no effect.
fn read(evaluator: &mut Evaluator, source: Source, ring: &values::Ring) -> Result<values::Poly> {
    if let Some(start) = source.text().find("--") {
        let error = Error::input("`--` would start a comment in Macaulay2").with_help("write `+` in its place");
        return Err(source.locate(error, Span::new(start, start + 2)));
    }
    let expr = Parser::new(&source)?.sole_expression()?;
    if expr.any(&mut |part| matches!(part.kind, Kind::Assign(..) | Kind::Group(Bracket::Square, _))) {
        let error = Error::input("a polynomial has no `=` and no `[`").with_help("write an equation f = g as f - (g)");
        return Err(source.locate(error, expr.span));
    }
    let source = Arc::new(source);
    evaluator.close_from(0);
    evaluator.open(source.clone());
    let value = evaluator.evaluate(&expr).and_then(|value| evaluator.polynomial(&value, ring));
    value.map_err(|error| source.locate(error, expr.span))
}

impl<F: Field> Reader<F> {
    pub fn new(ring: &Ring<F>, context: &Context) -> Result<Self> {
        let finite = (ring.field() as &dyn Any).downcast_ref::<FiniteField>().map(|&field| Ok(field.into()));
        let over = match finite.unwrap_or_else(|| AnyField::modulo(&ring.field().characteristic().into())) {
            Ok(AnyField::Prime(field) | AnyField::Galois(field)) => Over::Prime(Arc::new((&ring.over(field)).into())),
            _ => Over::Rational(Arc::new((&ring.over(Rationals)).into())),
        };
        let mut evaluator = Evaluator::new(Session::new(Options::default().context(context.clone()), None, 0));
        evaluator.use_ring(&values::Ring::of_field(over.field()))?;
        evaluator.use_ring(&over)?;
        Ok(Reader { ring: ring.clone(), over, evaluator })
    }

    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    pub fn read(&mut self, source: Source) -> Result<Polynomial<F>> {
        match read(&mut self.evaluator, source, &self.over)? {
            Over::Prime(f) => self.moved(Arc::unwrap_or_clone(f)),
            Over::Rational(f) => self.moved(Arc::unwrap_or_clone(f)),
        }
    }

    fn moved<G: Field>(&self, f: Polynomial<G>) -> Result<Polynomial<F>> {
        let mut f = Some(f);
        if let Some(same) = (&mut f as &mut dyn Any).downcast_mut::<Option<Polynomial<F>>>().and_then(Option::take) {
            return Ok(Polynomial::new(&self.ring, same.into_vector()));
        }
        let field = self.ring.field();
        let vector =
            f.and_then(|f| f.vector().map_coefficients(field, |c| field.rational(&f.ring().field().to_rational(c)?)));
        vector.map(|vector| Polynomial::new(&self.ring, vector)).ok_or_else(|| values::not_invertible(&field.name()))
    }
}

pub(crate) fn polynomials<F: Field>(
    sources: impl IntoIterator<Item = Source>,
    ring: &Ring<F>,
) -> Result<Vec<Polynomial<F>>> {
    let mut reader = Reader::new(ring, &Context::default())?;
    sources.into_iter().map(|source| reader.read(source)).collect()
}

//! The rings R = S/I, among them S itself.

use std::fmt;
use std::sync::Arc;

use super::{Matrices, Span};
use crate::memo::{Memo, Shelf};
use crate::modular::{Driver, Flat, Primes};
use crate::polynomial::{Degrees, Key, Vector};
use crate::sort::Arrange;
use crate::{Context, Error, Field, Matrix, Module, Polynomial, PrimeField, Result, Ring, tuning};

/// A graded ring R = S/I: the homogeneous coordinate ring of X = Proj R. Cloning it is cheap.
///
/// Its elements are given by polynomials of S that represent them.
///
/// ```
/// use wtate::{Ideal, QuotientRing, Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 1, 2])?;
/// let curve = Ideal::new(&QuotientRing::from(&ring), vec![ring.parse("x_0^4 + x_1^4 + x_2^2")?])?.quotient_ring()?;
/// assert_eq!(curve.relations().source(), [4]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone)]
pub struct QuotientRing<F: Field>(Arc<Data<F>>);

struct Data<F: Field> {
    /// A span of columns alone, with which the ring shares all that is found about I.
    span: Span<F>,
    /// The ring that this was made a quotient of, and the row that was divided out. `None` stands for S and all relations.
    origin: Option<(QuotientRing<F>, Matrix<F>)>,
    /// The spans of the latest modules over it.
    recent: Shelf<Matrices<F>, Span<F>>,
}

impl<F: Field> fmt::Debug for QuotientRing<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("QuotientRing").field(self.relations()).finish()
    }
}

/// Two rings are equal if they have the same variables and the same list of relations.
impl<F: Field> PartialEq for QuotientRing<F> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.relations() == other.relations()
    }
}

impl<F: Field> From<&Ring<F>> for QuotientRing<F> {
    fn from(ring: &Ring<F>) -> Self {
        QuotientRing::with_span(Span::zero(ring, Degrees::zeros(1)))
    }
}

/// The ring S/I, from the module S/I.
impl<F: Field> TryFrom<&Module<F>> for QuotientRing<F> {
    type Error = Error;

    fn try_from(module: &Module<F>) -> Result<Self> {
        if !module.presentation().target_degrees().is_ring() {
            return Err(Error::input("this needs a variety, but the module is not presented as S/I")
                .with_help("give an ideal, a quotient ring or its Proj; `--of NAME` picks one from a script"));
        }
        let (span, relations) = (module.span()?, module.presentation());
        Ok(QuotientRing::with_span(if span.is_span_of(relations) {
            span.clone()
        } else {
            Span::of_columns(relations.clone())
        }))
    }
}

impl<F: Field> QuotientRing<F> {
    fn of_parts(span: Span<F>, origin: Option<(Self, Matrix<F>)>) -> Self {
        QuotientRing(Arc::new(Data { span, origin, recent: Shelf::default() }))
    }

    /// The ring S/I for a span of columns alone.
    pub(crate) fn with_span(span: Span<F>) -> Self {
        QuotientRing::of_parts(span, None)
    }

    /// An equal ring, with none of the work that has been done on this one.
    pub(crate) fn fresh(&self) -> Self {
        QuotientRing::of_parts(Span::of_columns(self.span().shared_columns().clone()), self.0.origin.clone())
    }

    /// The span of some generators and relations. If one of the latest modules had the same, it is that module's span.
    ///
    /// A loop often makes its module anew in each round, as in `hilbertFunction(d, coker f)`.
    pub(super) fn recent_span(&self, matrices: Matrices<F>, make: impl FnOnce() -> Span<F>) -> Span<F> {
        let recent = &self.0.recent;
        recent.answer_to(&matrices).unwrap_or_else(|| {
            let span = make();
            recent.retain(|earlier| earlier.columns().term_count() + earlier.kept_terms() <= tuning::MOST_RECENT_TERMS);
            recent.keep(matrices, span.clone(), tuning::RECENT_MODULES);
            span
        })
    }

    /// The ideal I.
    pub(crate) fn span(&self) -> &Span<F> {
        &self.0.span
    }

    /// The ring with the same relations modulo a prime, if the field is Q.
    pub(crate) fn modulo_prime(&self, field: PrimeField) -> Option<QuotientRing<PrimeField>> {
        self.span().modulo(field).map(QuotientRing::with_span)
    }

    /// The reduction at the first of a few primes at which R is flat.
    pub(crate) fn flat_reduction(&self, context: &Context) -> Result<Option<QuotientRing<PrimeField>>> {
        Driver::new(Flat(self, context), Primes::Fast).first()
    }

    /// This ring modulo a row of further relations.
    pub(crate) fn modulo(&self, row: &Matrix<F>) -> Result<Self> {
        if row.is_zero() {
            return Ok(self.clone());
        }
        let relations = self.relations().joined(&row.without_zero_columns())?;
        Ok(QuotientRing::of_parts(Span::of_columns(relations), Some((self.clone(), row.clone()))))
    }

    /// The ring that this was made a quotient of.
    pub(crate) fn parent(&self) -> Self {
        match &self.0.origin {
            Some((parent, _)) => parent.clone(),
            None if self.is_polynomial_ring() => self.clone(),
            None => self.ambient().into(),
        }
    }

    /// The relations that it has beyond those of its parent, as they were given.
    pub(crate) fn own_relations(&self) -> &Matrix<F> {
        self.0.origin.as_ref().map_or(self.relations(), |(_, row)| row)
    }

    /// The relations that it has beyond a ring that it is a quotient of. As in Macaulay2, the latest come first.
    pub(crate) fn relations_beyond(&self, earlier: &Self) -> Result<Matrix<F>> {
        let (mut ring, mut row) = (self.clone(), self.relations().without_columns());
        while ring.relations().source().len() > earlier.relations().source().len() {
            row = row.joined(ring.own_relations())?;
            ring = ring.parent();
        }
        Ok(row)
    }

    /// Whether two rings are equal, were made in the same steps, and have one monomial order.
    pub(crate) fn is_made_alike(&self, other: &Self) -> bool {
        self == other
            && self.ambient().notation() == other.ambient().notation()
            && (self.is_polynomial_ring() || self.parent().is_made_alike(&other.parent()))
    }

    /// What the layers above have found out about this ring.
    pub(crate) fn memo(&self) -> &Memo {
        self.span().memo()
    }

    /// The polynomial ring S.
    pub fn ambient(&self) -> &Ring<F> {
        self.span().ring()
    }

    /// The generators of I, as a row.
    pub fn relations(&self) -> &Matrix<F> {
        self.span().columns()
    }

    /// R as an S-module, whose sheaf is the structure sheaf of X.
    pub fn to_module(&self) -> Module<F> {
        Module::with_span(self.span().shared_columns().clone(), self.span().clone())
    }

    pub(crate) fn is_polynomial_ring(&self) -> bool {
        self.relations().source().is_empty()
    }

    /// Whether this was made from `other` by dividing out further relations, or none.
    pub(crate) fn is_quotient_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.ambient() == other.ambient()
                && self.relations().columns().starts_with(other.relations().columns()))
    }

    pub(crate) fn require(&self, other: &Self) -> Result<()> {
        self.ambient().require(other.ambient())?;
        if self == other {
            return Ok(());
        }
        Err(Error::input(format!("the rings differ: they are two different quotients of {}", self.ambient())))
    }

    /// The relations I·F of the free module with the given degrees.
    pub(crate) fn relations_on(&self, degrees: &Degrees, context: &Context) -> Result<Matrix<F>> {
        self.relations().on_each(degrees, context)
    }

    /// The normal form of a polynomial, which need not be homogeneous.
    pub fn reduce(&self, polynomial: &Polynomial<F>, context: &Context) -> Result<Polynomial<F>> {
        self.ambient().require(polynomial.ring())?;
        Ok(self.reduce_all(&[polynomial], context)?.pop().flatten().unwrap_or_else(|| polynomial.clone()))
    }

    /// The normal form of each polynomial, or `None` where its degree shows it to be one already.
    pub(crate) fn reduce_all(&self, all: &[&Polynomial<F>], context: &Context) -> Result<Vec<Option<Polynomial<F>>>> {
        let (ring, least) = (self.ambient(), self.relations().source().iter().copied().min().unwrap_or(i64::MAX));
        let (mut owners, mut source, mut parts) = (Vec::new(), Degrees::default(), Vec::new());
        for (k, polynomial) in all.iter().enumerate().filter(|(_, f)| least < i64::MAX && f.top_degree() >= least) {
            let mut terms: Vec<_> = polynomial.vector().terms().collect();
            let degree = |term: &(&[u32], _)| ring.grading().of_monomial(term.0.exponents());
            terms.arrange_by_key(degree);
            for run in terms.chunk_by(|a, b| degree(a) == degree(b)) {
                let keys = run.iter().flat_map(|term| term.0).copied().collect();
                let coefficients = run.iter().map(|term| term.1.clone()).collect();
                parts.push(Vector::from_flat(ring.field(), ring.variables(), keys, coefficients));
                source.push(degree(&run[0]));
                owners.push(k);
            }
        }
        let mut reduced = vec![None; all.len()];
        if parts.is_empty() {
            return Ok(reduced);
        }
        let top = source.iter().copied().max().unwrap_or(0);
        let parts = Matrix::from_columns(ring, Degrees::zeros(1), source, parts);
        let forms = match ring.chosen_order() {
            Some(order) => self.span().basis_in(order, top, context)?.normal_form(&parts, context)?,
            None => self.span().normal_form(&parts, context)?,
        };
        let mut forms = forms.columns().iter();
        for run in owners.chunk_by(|a, b| a == b) {
            let sum = Vector::sum(ring.field(), ring.variables(), forms.by_ref().take(run.len()));
            reduced[run[0]] = Some(Polynomial::new(ring, sum));
        }
        Ok(reduced)
    }
}

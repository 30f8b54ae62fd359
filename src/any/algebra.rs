//! The small calls on rings, polynomials and modules that many built-in functions make, over either field.

use std::sync::Arc;

use num_rational::BigRational;

use super::field::AnyField;
use super::over::{Ideal, Module, Over, Poly, Ring, Sheaf, ask, over};
use crate::exterior::left::Skew;
use crate::polynomial::{Degree, Degrees, MonomialOrder, Notation, Vector};
use crate::{Context, Error, Field, Grading, Polynomial, QuotientRing, Rationals, Result, Subquotient};

/// The exponents of a term, and its coefficient.
pub type Term = (Vec<u32>, Coefficient);

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Coefficient {
    /// An element of QQ or of the prime field, which any field can read.
    Number(BigRational),
    /// Any other element of GF(q), by its coordinates in the powers of the generator.
    Galois(Vec<i64>),
}

pub(crate) fn not_invertible(field: &str) -> Error {
    Error::raised(format!("division by zero: the denominator is not invertible in {field}"))
}

impl Ring {
    /// A field, as a ring with no variables.
    pub fn of_field(field: AnyField) -> Self {
        match field {
            AnyField::Prime(field) | AnyField::Galois(field) => {
                Over::Prime(Arc::new((&crate::Ring::without_variables(field)).into()))
            }
            AnyField::Rational => Over::Rational(Arc::new((&crate::Ring::without_variables(Rationals)).into())),
        }
    }

    /// The ring Z. Only a script has it, for its matrices of integers.
    pub fn integers() -> Self {
        let notation = Notation { is_integers: true, ..Notation::default() };
        Over::Rational(Arc::new((&crate::Ring::without_variables(Rationals).with_notation(notation)).into()))
    }

    pub fn is_integers(&self) -> bool {
        self.notation().is_integers
    }

    pub(crate) fn notation(&self) -> &Notation {
        let ring = self;
        ask!(ring => ring.ambient().notation())
    }

    /// The polynomial ring with the same variables.
    pub(crate) fn with_notation(&self, notation: Notation) -> Self {
        let ring = self;
        over!(ring => QuotientRing::from(&ring.ambient().with_notation(notation)))
    }

    pub(crate) fn monomial_order(&self) -> Arc<MonomialOrder> {
        let ring = self;
        ask!(ring => ring.ambient().monomial_order())
    }

    /// The factor by which a script's `Heft` exceeds the heft of the grading.
    pub fn heft_factor(&self) -> i64 {
        self.notation().heft_factor.unwrap_or(1)
    }

    /// Whether two rings are equal, were made in the same steps, and have one monomial order.
    pub fn is_made_alike(&self, other: &Self) -> bool {
        match (self, other) {
            (Over::Prime(ring), Over::Prime(other)) => ring.is_made_alike(other),
            (Over::Rational(ring), Over::Rational(other)) => ring.is_made_alike(other),
            _ => false,
        }
    }

    pub fn field(&self) -> AnyField {
        match self {
            Over::Prime(ring) => (*ring.ambient().field()).into(),
            Over::Rational(_) => AnyField::Rational,
        }
    }

    /// The polynomial ring over its field with the given variables.
    pub fn with_variables(&self, grading: Grading, names: Vec<String>) -> Result<Self> {
        let ring = self;
        Ok(over!(ring => QuotientRing::from(&crate::Ring::graded(*ring.ambient().field(), grading).with_names(names)?)))
    }

    pub fn grading(&self) -> &Grading {
        let ring = self;
        ask!(ring => ring.ambient().grading())
    }

    /// The degree with these coordinates in Z^r.
    pub fn degree(&self, multidegree: &[i64]) -> Result<Degree> {
        self.grading().degree(multidegree)
    }

    /// The coordinates of a degree in Z^r.
    pub fn multidegree(&self, degree: &Degree) -> Vec<i64> {
        self.grading().multidegree(degree)
    }

    pub fn names(&self) -> &[String] {
        let ring = self;
        ask!(ring => ring.ambient().names())
    }

    /// Whether it has no variables. That holds of a field, and of Z.
    pub fn is_field(&self) -> bool {
        self.names().is_empty()
    }

    /// The number of its relations.
    pub fn depth(&self) -> usize {
        let ring = self;
        ask!(ring => ring.relations().source().len())
    }

    /// The polynomial ring that it is a quotient of.
    pub fn ambient(&self) -> Self {
        let ring = self;
        over!(ring => QuotientRing::from(ring.ambient()))
    }

    pub fn is_quotient_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Over::Prime(ring), Over::Prime(other)) => ring.is_quotient_of(other),
            (Over::Rational(ring), Over::Rational(other)) => ring.is_quotient_of(other),
            _ => false,
        }
    }

    pub fn require(&self, other: &Self) -> Result<()> {
        let ring = self;
        ask!(ring, other => ring.require(other))
    }

    /// Macaulay2 source of the polynomial ring.
    pub fn source(&self) -> String {
        let ring = self;
        ask!(ring => ring.ambient().to_string())
    }

    pub fn variable(&self, k: usize) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring => ring.ambient().variable(k)?))
    }

    pub fn integer(&self, n: i64) -> Poly {
        let ring = self;
        over!(ring => ring.ambient().constant(ring.ambient().field().integer(n)))
    }

    pub fn constant(&self, number: &BigRational) -> Result<Poly> {
        self.polynomial(&[(vec![0; self.names().len()], Coefficient::Number(number.clone()))])
    }

    pub fn monomial(&self, exponents: &[u32]) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring => ring.ambient().monomial(exponents)?))
    }

    /// The generator of its field, unless that is a prime field.
    pub fn generator(&self) -> Option<Poly> {
        let (Over::Prime(ring), AnyField::Galois(field)) = (self, self.field()) else { return None };
        Some(Over::Prime(Arc::new(ring.ambient().constant(field.element(&[0, 1])))))
    }

    pub fn polynomial(&self, terms: &[Term]) -> Result<Poly> {
        fn read<F: Field>(
            ring: &crate::Ring<F>,
            terms: &[Term],
            galois: impl Fn(&[i64]) -> Option<F::Element>,
        ) -> Result<Arc<Polynomial<F>>> {
            let value = |term: &Term| match &term.1 {
                Coefficient::Number(number) => {
                    ring.field().rational(number).ok_or_else(|| not_invertible(&ring.field().name()))
                }
                Coefficient::Galois(coordinates) => galois(coordinates).ok_or_else(super::over::different_fields),
            };
            let values = terms.iter().map(value).collect::<Result<Vec<_>>>()?;
            ring.from_terms(terms.iter().map(|term| &term.0).zip(values)).map(Arc::new)
        }
        Ok(match self {
            Over::Prime(ring) => {
                Over::Prime(read(ring.ambient(), terms, |own| Some(ring.ambient().field().element(own)))?)
            }
            Over::Rational(ring) => Over::Rational(read(ring.ambient(), terms, |_| None)?),
        })
    }

    /// The sum of polynomials of this ring, sorted once.
    pub fn sum(&self, parts: &[Poly]) -> Result<Poly> {
        fn add<'a, F: Field>(ring: &crate::Ring<F>, parts: impl Iterator<Item = &'a Polynomial<F>>) -> Polynomial<F> {
            Polynomial::new(ring, Vector::sum(ring.field(), ring.variables(), parts.map(Polynomial::vector)))
        }
        Ok(match self {
            Over::Prime(ring) => Over::Prime(Arc::new(add(ring.ambient(), parts.iter().filter_map(Poly::prime)))),
            Over::Rational(ring) => {
                Over::Rational(Arc::new(add(ring.ambient(), parts.iter().filter_map(Poly::rational))))
            }
        })
    }

    /// The normal form.
    pub fn reduce(&self, f: &Poly, context: &Context) -> Result<Poly> {
        let ring = self;
        Ok(if ring.depth() == 0 { f.clone() } else { over!(ring, f => ring.reduce(f, context)?) })
    }

    pub fn free(&self, degrees: Degrees) -> Result<Module> {
        let ring = self;
        Ok(over!(ring => Subquotient::free_on(ring, degrees)?))
    }

    /// The ideal of homogeneous polynomials.
    pub fn ideal(&self, generators: &[Poly]) -> Result<Ideal> {
        let (ring, generators) = (self, Poly::gather(self, generators)?);
        Ok(match (ring, generators) {
            (Over::Prime(ring), Over::Prime(all)) => {
                Over::Prime(crate::Ideal::new(ring, Arc::unwrap_or_clone(all))?.into())
            }
            (Over::Rational(ring), Over::Rational(all)) => {
                Over::Rational(crate::Ideal::new(ring, Arc::unwrap_or_clone(all))?.into())
            }
            _ => return Err(super::over::different_fields()),
        })
    }
}

impl Poly {
    pub fn prime(&self) -> Option<&Polynomial<crate::PrimeField>> {
        if let Over::Prime(f) = self { Some(f) } else { None }
    }

    pub fn rational(&self) -> Option<&Polynomial<Rationals>> {
        if let Over::Rational(f) = self { Some(f) } else { None }
    }

    /// The number of terms.
    pub fn size(&self) -> usize {
        let f = self;
        ask!(f => f.terms().len())
    }

    pub fn is_zero(&self) -> bool {
        self.size() == 0
    }

    /// The terms, largest first.
    pub fn terms(&self) -> Vec<Term> {
        fn view<F: Field>(f: &Polynomial<F>, coordinates: impl Fn(&F::Element) -> Vec<i64>) -> Vec<Term> {
            let coefficient = |value| match f.ring().field().to_rational(value) {
                Some(number) => Coefficient::Number(number),
                None => Coefficient::Galois(coordinates(value)),
            };
            f.ordered_terms().into_iter().map(|(exponents, value)| (exponents.to_vec(), coefficient(value))).collect()
        }
        match self {
            Over::Prime(f) => view(f, |&value| f.ring().field().coordinates(value)),
            Over::Rational(f) => view(f, |_| Vec::new()),
        }
    }

    pub fn is_constant(&self) -> bool {
        let f = self;
        ask!(f => f.as_constant().is_some())
    }

    /// The name of the generator of GF(q), if it is that element of the field itself.
    pub fn as_generator(&self) -> Option<&'static str> {
        let f = self.prime().filter(|f| f.ring().variables() == 0)?;
        f.ring().field().generator().filter(|_| f.as_constant() == Some(f.ring().field().element(&[0, 1])))
    }

    /// Its value, if it is a constant of QQ or of the prime field.
    pub fn as_number(&self) -> Option<BigRational> {
        let f = self;
        ask!(f => f.ring().field().to_rational(&f.as_constant()?))
    }

    pub fn as_variable(&self) -> Option<usize> {
        let f = self;
        ask!(f => f.as_variable())
    }

    pub fn lead_degree(&self) -> Degree {
        let f = self;
        ask!(f => f.lead_degree())
    }

    pub(crate) fn degree_bound(&self) -> Degree {
        let f = self;
        ask!(f => f.degree_bound())
    }

    pub fn degree(&self) -> Result<Option<Degree>> {
        let f = self;
        ask!(f => f.homogeneous_degree())
    }

    pub fn negated(&self) -> Self {
        let f = self;
        over!(f => f.neg())
    }

    pub fn plus(&self, g: &Self) -> Result<Self> {
        let f = self;
        Ok(over!(f, g => f.add(g)?))
    }

    pub fn times(&self, g: &Self, context: &Context) -> Result<Self> {
        let f = self;
        Ok(over!(f, g => match f.ring().notation().is_skew {
            true => f.ring().require(g.ring()).and_then(|()| Skew::new(f.ring())?.times(f, g, context))?,
            false => f.mul_in(g, context)?,
        }))
    }
}

impl Ideal {
    pub fn ring(&self) -> Ring {
        let ideal = self;
        over!(ideal => ideal.ring().clone())
    }

    pub fn polynomials(&self) -> Vec<Poly> {
        let ideal = self;
        over!(ideal => ideal.polynomials()).spread()
    }

    pub fn degrees(&self) -> &Degrees {
        let ideal = self;
        ask!(ideal => ideal.generators().source_degrees())
    }
}

impl Module {
    pub fn ring(&self) -> Ring {
        let module = self;
        over!(module => module.ring().clone())
    }

    /// The degrees of its generators.
    pub fn cover(&self) -> &Degrees {
        let module = self;
        ask!(module => module.cover())
    }

    pub fn is_free(&self) -> bool {
        let module = self;
        ask!(module => module.is_free())
    }

    pub fn is_cokernel(&self) -> bool {
        let module = self;
        ask!(module => module.is_cokernel())
    }

    /// Whether the two are written alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Over::Prime(module), Over::Prime(other)) => module.is_same(other),
            (Over::Rational(module), Over::Rational(other)) => module.is_same(other),
            _ => false,
        }
    }

    /// What all clones of one module have in common, for as long as one lives.
    pub fn identity(&self) -> usize {
        let module = self;
        ask!(module => std::ptr::from_ref(module.relations()).addr())
    }

    pub fn twisted(&self, twist: &Degree) -> Result<Self> {
        let module = self;
        Ok(if *twist == Degree::ZERO { module.clone() } else { over!(module => module.twisted(twist)?) })
    }

    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let module = self;
        Ok(over!(module, other => module.tensor(other, context)?))
    }

    pub fn dual(&self, context: &Context) -> Result<Self> {
        let module = self;
        Ok(over!(module => module.dual(context)?))
    }

    pub fn sheaf(&self) -> Sheaf {
        let module = self;
        over!(module => crate::Sheaf::from(module.clone()))
    }
}

impl Sheaf {
    pub fn ring(&self) -> Ring {
        let sheaf = self;
        over!(sheaf => sheaf.ring().clone())
    }

    /// The module, which is made now if it has not been.
    pub fn module(&self, context: &Context) -> Result<Module> {
        let sheaf = self;
        Ok(over!(sheaf => sheaf.module(context)?.clone()))
    }
}

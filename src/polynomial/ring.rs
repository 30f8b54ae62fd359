//! The ring S = k[x_0..x_n] with a grading by Z^r, mostly a positive weight on each variable.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use wtate_kernels::Field;

use super::{Grading, MonomialOrder, braces};
use crate::text::separated;
use crate::{Error, Result, limits};

/// A graded polynomial ring. Cloning it is cheap.
///
/// ```
/// use wtate::{PrimeField, Ring};
/// let ring = Ring::new(PrimeField::new(101)?, [1, 1, 2])?.with_names(["x", "y", "z"])?;
/// assert_eq!(ring.to_string(), "ZZ/101[x, y, z, Degrees => {1, 1, 2}]");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ring<F: Field>(Arc<Data<F>>);

#[derive(Debug)]
struct Data<F> {
    field: F,
    grading: Grading,
    names: Vec<String>,
    notation: Notation,
}

/// What a script has said of a ring beyond its field and its variables. No engine reads it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notation {
    /// The order of terms, normal forms and Gröbner bases, unless it is weighted reverse lexicographic.
    pub order: Option<Arc<MonomialOrder>>,
    /// The heft that the script gave, if that is a multiple of the heft of the grading.
    pub heft_factor: Option<i64>,
    /// Whether the ring stands for Z, whose matrices are stored as those over Q.
    pub is_integers: bool,
    /// Whether it stands for the exterior algebra on its variables.
    pub is_skew: bool,
    /// For a ring A[x] over a graded ring A, what the x and the variables of A are on their own.
    pub tower: Option<Arc<Tower>>,
}

/// The first variables and the first coordinates of a degree are those of the top, and the others those of the base.
#[derive(Debug, PartialEq)]
pub(crate) struct Tower {
    pub top: (Grading, Notation),
    pub base: (Grading, Notation),
}

impl<F: Field> PartialEq for Ring<F> {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.0, &other.0);
        Arc::ptr_eq(ours, theirs)
            || ((&ours.field, &ours.grading, &ours.names) == (&theirs.field, &theirs.grading, &theirs.names)
                && ours.notation.is_integers == theirs.notation.is_integers
                && (ours.notation.is_skew, &ours.notation.tower) == (theirs.notation.is_skew, &theirs.notation.tower))
    }
}

/// Whether Macaulay2 reads `name` as one variable: `x`, `g2'`, `x_3` or `x_(1,2)`.
fn is_variable_name(name: &str) -> bool {
    let is_index = |text: &str| text.parse::<u32>().is_ok_and(|k| k.to_string() == text);
    let (stem, index) = name.split_once('_').map_or((name, None), |(stem, index)| (stem, Some(index)));
    let index_fits = index.is_none_or(|index| match index.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(list) => list.split(',').all(|k| is_index(k.strip_prefix('-').unwrap_or(k))),
        None => is_index(index),
    });
    index_fits && stem.starts_with(char::is_alphabetic) && stem.chars().all(|c| c.is_alphanumeric() || c == '\'')
}

impl<F: Field> Ring<F> {
    /// The ring with variables `x_0`, `x_1`, … of the given weights, which may come in any order.
    pub fn new(field: F, weights: impl IntoIterator<Item = u32>) -> Result<Self> {
        let weights: Vec<u32> = weights.into_iter().take(limits::VARIABLES.most as usize + 1).collect();
        limits::VARIABLES.check(weights.len())?;
        limits::WEIGHT.check(*weights.iter().max().ok_or_else(|| Error::input("a ring needs a variable"))?)?;
        if let Some(k) = weights.iter().position(|&a| a == 0) {
            return Err(Error::input(format!("variable {k} has weight 0, but every weight must be at least 1")));
        }
        Ok(Ring::graded(field, Grading::of_weights(&weights)))
    }

    /// The ring with variables `x_0`, `x_1`, … of the given degrees in Z^r.
    ///
    /// ```
    /// use wtate::{Grading, Rationals, Ring};
    /// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
    /// assert_eq!(ring.parse("x_0^2*x_2 + x_1^2*x_3")?.multidegree()?, Some(vec![2, 1]));
    /// assert!(ring.parse("x_0*x_1 + x_2*x_3")?.multidegree().is_err());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn graded(field: F, grading: Grading) -> Self {
        let names = (0..grading.weights().len()).map(|k| format!("x_{k}")).collect();
        Ring(Arc::new(Data { field, grading, names, notation: Notation::default() }))
    }

    /// This ring with other names for its variables, each of which Macaulay2 must be able to read.
    pub fn with_names(&self, names: impl IntoIterator<Item = impl Into<String>>) -> Result<Self> {
        let names: Vec<String> = names.into_iter().map(Into::into).collect();
        if names.len() != self.variables() {
            return Err(Error::input(format!("there are {} names for {} weights", names.len(), self.variables())));
        }
        let mut seen = HashSet::new();
        for name in &names {
            if !is_variable_name(name) {
                return Err(Error::input(format!("{name:?} cannot name a variable"))
                    .with_help("write names such as x, g2, x_3 or x_(1,2)"));
            }
            if !seen.insert(name) {
                return Err(Error::input(format!("two variables are named {name}")));
            }
        }
        let (field, grading, notation) = (self.field().clone(), self.grading().clone(), self.notation().clone());
        Ok(Ring(Arc::new(Data { field, grading, names, notation })))
    }

    pub(crate) fn with_notation(&self, notation: Notation) -> Self {
        let (field, grading, names) = (self.field().clone(), self.grading().clone(), self.names().to_vec());
        Ring(Arc::new(Data { field, grading, names, notation }))
    }

    pub(crate) fn notation(&self) -> &Notation {
        &self.0.notation
    }

    /// The monomial order, unless it is the default one.
    pub(crate) fn chosen_order(&self) -> Option<&Arc<MonomialOrder>> {
        self.notation().order.as_ref()
    }

    pub(crate) fn monomial_order(&self) -> Arc<MonomialOrder> {
        self.chosen_order().cloned().unwrap_or_else(|| Arc::new(MonomialOrder::grevlex(self.weights())))
    }

    /// The ring on some of the variables, in the given order. It may have none.
    pub(crate) fn on_variables(&self, variables: &[usize]) -> Self {
        Ring(Arc::new(Data {
            field: self.field().clone(),
            grading: self
                .grading()
                .for_variables(variables.iter().map(|&k| self.grading().variables()[k].clone()).collect()),
            names: variables.iter().map(|&k| self.0.names[k].clone()).collect(),
            notation: Notation {
                order: self.chosen_order().map(|order| Arc::new(order.on_variables(variables))),
                tower: None,
                ..*self.notation()
            },
        }))
    }

    /// The field itself, as a ring.
    pub(crate) fn without_variables(field: F) -> Self {
        Ring::graded(field, Grading::of_weights(&[]))
    }

    /// These variables over another field.
    pub(crate) fn over<G: Field>(&self, field: G) -> Ring<G> {
        let (grading, names, notation) = (self.grading().clone(), self.names().to_vec(), self.notation().clone());
        Ring(Arc::new(Data { field, grading, names, notation }))
    }

    /// The coefficient field.
    pub fn field(&self) -> &F {
        &self.0.field
    }

    /// The grading.
    pub fn grading(&self) -> &Grading {
        &self.0.grading
    }

    /// The weight of each variable. With several gradings, that is its heft.
    pub fn weights(&self) -> &[u32] {
        self.0.grading.weights()
    }

    /// The name of each variable.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    /// The number of variables, n + 1.
    pub fn variables(&self) -> usize {
        self.0.names.len()
    }

    /// The sum a of the weights.
    pub fn total_weight(&self) -> i64 {
        self.weights().iter().map(|&a| i64::from(a)).sum()
    }

    /// Whether all variables have one weight. Otherwise their order decides the size of a Gröbner basis.
    pub(crate) fn has_equal_weights(&self) -> bool {
        self.weights().windows(2).all(|pair| pair[0] == pair[1])
    }

    /// Symonds' constant σ = a − (n + 1).
    pub fn symonds_constant(&self) -> i64 {
        self.total_weight() - self.variables() as i64
    }

    /// Refuses to mix two rings.
    pub(crate) fn require(&self, other: &Self) -> Result<()> {
        if self == other { Ok(()) } else { Err(Error::input(format!("the rings {self} and {other} differ"))) }
    }
}

/// Macaulay2 source.
impl<F: Field> fmt::Display for Ring<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.notation().is_integers {
            return out.write_str("ZZ");
        }
        let (grading, names) = (self.grading(), self.names().join(", "));
        let degrees = separated(grading.variables().iter().map(|degree| grading.show(degree)), ", ");
        write!(out, "{}[{names}, Degrees => {{{degrees}}}", self.field().name())?;
        if grading.has_torsion() {
            write!(out, ", DegreeGroup => {}", grading.group_source())?;
        }
        if grading.rank() > 1 {
            write!(out, ", Heft => {}", braces(grading.heft()))?;
        }
        out.write_str("]")
    }
}

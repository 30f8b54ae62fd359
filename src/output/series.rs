//! Rational generating functions: the Hilbert series with its quasi-polynomial, and a table at all twists.

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::table;
use super::value::{Fields, Value};
use crate::polynomial::Provenance;
use crate::text::separated;
use crate::{Field, MultigradedSeries, QuasiPolynomial, Ring, Series, TableSeries};

/// A numerator with more terms is not set as a fraction, so that LaTeX can break its line.
const FRACTION_TERMS: usize = 8;

pub fn number(value: &BigRational) -> Phrase {
    match value.is_integer() {
        true => Phrase::math(value),
        false => Phrase::formula(value, format!("\\frac{{{}}}{{{}}}", value.numer(), value.denom())),
    }
}

/// What stands before a term of a sum.
fn sign(is_first: bool, is_negative: bool) -> &'static str {
    match (is_first, is_negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    }
}

/// The sum of the terms (exponent, coefficient), as text and for LaTeX's mathematics mode.
fn polynomial(variable: char, terms: impl Iterator<Item = (i64, BigRational)>) -> (String, String) {
    let (mut text, mut latex) = (String::new(), String::new());
    for (exponent, coefficient) in terms.filter(|term| !term.1.is_zero()) {
        let sign = sign(text.is_empty(), coefficient.is_negative());
        let size =
            if coefficient.abs().is_one() && exponent != 0 { Phrase::default() } else { number(&coefficient.abs()) };
        let (power, raised) = match exponent {
            0 => Default::default(),
            1 => (variable.to_string(), variable.to_string()),
            _ => (format!("{variable}^{exponent}"), format!("{variable}^{{{exponent}}}")),
        };
        text.extend([sign, &size.text, if size.text.is_empty() || exponent == 0 { "" } else { "*" }, &power]);
        latex.extend([sign, size.latex.trim_matches('$'), &raised]);
    }
    if text.is_empty() { ("0".into(), "0".into()) } else { (text, latex) }
}

pub fn formula(series: &Series) -> Phrase {
    let top = polynomial('t', series.numerator().iter().map(|(e, c)| (*e, c.clone().into()))).1;
    let raised = |exponent: usize| if exponent == 1 { String::new() } else { format!("^{{{exponent}}}") };
    let factor = |run: &[u32]| format!("(1 - t{}){}", raised(run[0] as usize), raised(run.len()));
    let bottom = separated(series.denominator().chunk_by(u32::eq).map(factor), "");
    let latex = match series.numerator().len() {
        terms if terms == 0 || bottom.is_empty() => top,
        ..=FRACTION_TERMS => format!("\\displaystyle\\frac{{{top}}}{{{bottom}}}"),
        _ => format!("\\displaystyle\\frac{{1}}{{{bottom}}}({top})"),
    };
    Phrase::formula(series, latex)
}

/// The series in t_1, …, t_r.
pub fn in_several_variables(series: &MultigradedSeries) -> Phrase {
    let written = |is_latex: bool| {
        let power = |(k, &e): (usize, &i64)| match (e, is_latex) {
            (0, _) => None,
            (1, false) => Some(format!("t_{}", k + 1)),
            (1, true) => Some(format!("t_{{{}}}", k + 1)),
            (_, false) => Some(format!("t_{}^{e}", k + 1)),
            (_, true) => Some(format!("t_{{{}}}^{{{e}}}", k + 1)),
        };
        let times = if is_latex { "" } else { "*" };
        let powers = |exponents: &[i64]| exponents.iter().enumerate().filter_map(power).collect::<Vec<_>>();
        let mut top = String::new();
        for (exponents, c) in series.numerator() {
            let mut factors = powers(&exponents);
            if factors.is_empty() || !c.abs().is_one() {
                factors.insert(0, c.abs().to_string());
            }
            top += sign(top.is_empty(), c.is_negative());
            top += &factors.join(times);
        }
        let factor = |run: &[Vec<i64>]| match (format!("(1 - {})", powers(&run[0]).join(times)), run.len()) {
            (base, 1) => base,
            (base, count) if is_latex => format!("{base}^{{{count}}}"),
            (base, count) => format!("{base}^{count}"),
        };
        let bottom = separated(series.denominator().chunk_by(PartialEq::eq).map(factor), times);
        match is_latex {
            _ if top.is_empty() => "0".to_owned(),
            true => format!("\\displaystyle\\frac{{1}}{{{bottom}}}({top})"),
            false => format!("({top})/({bottom})"),
        }
    };
    Phrase::formula(written(false), written(true))
}

pub fn value(series: &Series) -> Value<'static> {
    let terms = series.numerator().iter().map(|(e, c)| Value::list([Value::number(e), Value::number(c)]));
    Value::Object(vec![
        ("numerator", Value::list(terms)),
        ("denominator", Value::numbers(series.denominator())),
        ("text", Value::text(series)),
    ])
}

pub fn multigraded_value(series: &MultigradedSeries) -> Value<'static> {
    let terms = series.numerator().into_iter().map(|(e, c)| Value::list([Value::numbers(e), Value::number(c)]));
    Value::Object(vec![
        ("numerator", Value::list(terms)),
        ("denominator", Value::list(series.denominator().iter().map(Value::numbers))),
        ("text", Value::text(in_several_variables(series).text)),
    ])
}

pub fn fraction(value: &BigRational) -> Value<'static> {
    Value::numbers([value.numer(), value.denom()])
}

/// The Hilbert series of a module, with its dimension, its degree and its quasi-polynomial.
///
/// ```
/// use wtate::output::{Format, Hilbert, Render, Style};
/// use wtate::{Options, Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let report = Hilbert::new(curve.ring(), curve.hilbert_series_with(&Options::default())?, None);
/// assert!(report.render(Format::Json, &Style::default())?.contains("\"degree\": [2, 1]"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Hilbert {
    provenance: Provenance,
    series: Series,
    quasi_polynomial: Option<QuasiPolynomial>,
    multigraded: Option<MultigradedSeries>,
}

impl Hilbert {
    /// The series of a module over `ring`, with its quasi-polynomial if that is to be shown.
    pub fn new<F: Field>(ring: &Ring<F>, series: Series, quasi_polynomial: Option<QuasiPolynomial>) -> Self {
        Hilbert { provenance: Provenance::new(ring, true), series, quasi_polynomial, multigraded: None }
    }

    /// The series in Z^r. The one in the heft is shown beside it, and nothing that speaks of a sheaf.
    pub fn multigraded<F: Field>(ring: &Ring<F>, series: MultigradedSeries) -> Self {
        let in_heft = Hilbert::new(ring, series.by_heft(), None);
        Hilbert { multigraded: Some(series), ..in_heft }
    }
}

impl Report for Hilbert {
    fn heading(&self) -> Heading {
        Heading::new(Phrase::words("Hilbert series of "), &self.provenance)
    }

    fn blocks(&self) -> Vec<Block> {
        if let Some(series) = &self.multigraded {
            return vec![Block::Facts(vec![
                (Phrase::words("series"), in_several_variables(series)),
                (Phrase::words("in the heft"), formula(&self.series)),
                (
                    Phrase::words("Krull dimension"),
                    self.series.dimension().map_or(Phrase::words("none (the module is 0)"), Phrase::math),
                ),
            ])];
        }
        let (reduced, dimension) = (self.series.reduced(), self.series.dimension());
        let mut facts = vec![(Phrase::words("series"), formula(&self.series))];
        facts.extend(
            (reduced != self.series && !reduced.is_zero()).then(|| (Phrase::words("reduced"), formula(&reduced))),
        );
        let described = match dimension {
            None => Phrase::words("none (the module is 0)"),
            Some(0) => Phrase::math(0).then_words(" (the sheaf is 0)"),
            Some(d) => Phrase::math(d).then_words(&format!(" (the sheaf has dimension {})", d - 1)),
        };
        facts.extend([
            (Phrase::words("Krull dimension"), described),
            (Phrase::words("degree"), number(&self.series.degree())),
        ]);
        let mut blocks = vec![Block::Facts(facts)];
        if let Some(quasi) = &self.quasi_polynomial {
            let (period, euler) = (quasi.period(), Phrase::formula("chi(F(j))", "\\chi(F(j))"));
            let line = |residue: usize| {
                let terms =
                    quasi.polynomial(residue as i64).iter().enumerate().rev().map(|(e, c)| (e as i64, c.clone()));
                let (text, latex) = polynomial('j', terms);
                let class = format!("j = {residue} mod {period}");
                let class = Phrase::formula(class, format!("j \\equiv {residue} \\bmod {period}"));
                (
                    if period == 1 { euler.clone() } else { euler.clone().then_words(" for ").then(class) },
                    Phrase::formula(text, latex),
                )
            };
            blocks.push(Block::Facts((0..period).map(line).collect()));
        }
        blocks
    }

    fn fields(&self) -> Fields<'_> {
        let classes = |quasi: &QuasiPolynomial| {
            Value::list((0..quasi.period()).map(|k| Value::list(quasi.polynomial(k as i64).iter().map(fraction))))
        };
        let mut fields = vec![
            ("series", value(&self.series)),
            ("dimension", Value::optional(self.series.dimension())),
            ("degree", fraction(&self.series.degree())),
            ("quasi_polynomial", self.quasi_polynomial.as_ref().map_or(Value::Null, classes)),
        ];
        fields.extend(self.multigraded.as_ref().map(|series| ("multigraded", multigraded_value(series))));
        fields
    }

    fn records(&self) -> Records<'_> {
        let dimension = self.series.dimension().map(|d| d.to_string()).unwrap_or_default();
        let row = vec![self.series.to_string(), dimension, self.series.degree().to_string()];
        let finer = self.multigraded.as_ref().map(|series| in_several_variables(series).text);
        let header = ["series", "dimension", "degree", "multigraded"];
        Records::new(&header[..3 + usize::from(finer.is_some())], [row.into_iter().chain(finer).collect()])
    }
}

impl Report for TableSeries {
    fn heading(&self) -> Heading {
        Heading::new(table::title(), &self.provenance).on(self.space())
    }

    fn blocks(&self) -> Vec<Block> {
        let rows = self.descending();
        let shown = &rows[..=rows.iter().rposition(|row| !row.is_zero()).unwrap_or(0)];
        let name = |i: usize| Phrase::formula(format!("D_{i}"), format!("D_{{{i}}}"));
        let lines = shown.iter().enumerate().rev().map(|(i, row)| (name(i), formula(row)));
        let key = (Phrase::math("h^i(F(j))").then_words(" is the coefficient of "))
            .then(Phrase::formula("t^-j", "t^{-j}"))
            .then_words(" in ")
            .then(Phrase::math("D_i"))
            .then_words(", plus, for ")
            .then(Phrase::math("i = 0"))
            .then_words(", that of ")
            .then(Phrase::math("t^j"))
            .then_words(" in ")
            .then(Phrase::math("A"))
            .then_words(".");
        vec![
            Block::Facts(lines.chain([(Phrase::math("A"), formula(self.ascending()))]).collect()),
            Block::Sentence(key),
        ]
    }

    fn fields(&self) -> Fields<'_> {
        vec![
            ("method", Value::text(crate::Method::Duality)),
            ("ascending", value(self.ascending())),
            ("descending", Value::list(self.descending().iter().map(value))),
        ]
    }

    fn records(&self) -> Records<'_> {
        let row =
            |i: usize, direction: &str, series: &Series| vec![i.to_string(), direction.into(), series.to_string()];
        let descending = self.descending().iter().enumerate().map(move |(i, series)| row(i, "descending", series));
        Records::new(
            &["i", "direction", "series"],
            [row(0, "ascending", self.ascending())].into_iter().chain(descending),
        )
    }
}

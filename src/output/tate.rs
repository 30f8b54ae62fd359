//! Tate resolutions: the summands by flag degree, and the differential as a matrix over E.

use std::fmt::Write;
use std::ops::RangeInclusive;

use wtate_kernels::Field;

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::tate_pictures;
use super::value::{Fields, Value};
use crate::polynomial::braces;
use crate::text::{outside_prime_field, separated};
use crate::{Error, Grading, Result, Space, TateBox, TateSummand};

pub(super) fn omega(summand: &TateSummand) -> Phrase {
    let shift = format!("({};{})", separated(summand.multitwist.iter().map(|j| -j), ","), summand.index);
    match summand.generators.len() {
        1 => Phrase::formula(format!("omega{shift}"), format!("\\omega_E{shift}")),
        rank => Phrase::formula(format!("omega{shift}^{rank}"), format!("\\omega_E{shift}^{{\\oplus {rank}}}")),
    }
}

/// A number for one grading, and else a list.
pub(super) fn twist_value(twist: &[i64]) -> Value<'static> {
    if let [single] = twist { Value::number(single) } else { Value::numbers(twist) }
}

/// The two ends for one grading, and else those of each.
pub(super) fn twists_value(ranges: &[RangeInclusive<i64>]) -> Value<'static> {
    let ends = |range: &RangeInclusive<i64>| Value::numbers([range.start(), range.end()]);
    if let [single] = ranges { ends(single) } else { Value::list(ranges.iter().map(ends)) }
}

fn inequalities(ranges: &[RangeInclusive<i64>]) -> Phrase {
    let one = |(range, k): (&RangeInclusive<i64>, usize)| {
        let (text, latex) = if ranges.len() == 1 { Default::default() } else { (k.to_string(), format!("_{{{k}}}")) };
        let (lo, hi) = (range.start(), range.end());
        Phrase::formula(format!("{lo} <= j{text} <= {hi}"), format!("{lo} \\le j{latex} \\le {hi}"))
    };
    ranges.iter().zip(1..).map(one).reduce(|all, next| all.then_words(", ").then(next)).unwrap_or_default()
}

/// The degree (Σ deg x_k + j; n + 1 − i) of the generators of a summand.
fn generator(grading: &Grading, summand: &TateSummand) -> Vec<i64> {
    let degrees = grading.multidegrees();
    let shifted = summand.multitwist.iter().enumerate().map(|(c, j)| j + degrees.iter().map(|d| d[c]).sum::<i64>());
    let reduced = shifted.zip(grading.orders()).map(|(part, &order)| if order == 0 { part } else { part % order });
    reduced.chain([degrees.len() as i64 - summand.index as i64]).collect()
}

/// Each term of the differential as [row, column, variables, [numerator, denominator]].
fn terms<F: Field>(tate: &TateBox<F>) -> Value<'static> {
    let (field, mut out) = (tate.algebra().field(), String::from("["));
    tate.for_each_column(&mut |column, entries| {
        for entry in entries {
            _ = write!(out, "{}[{}, {column}, [", if out.len() > 1 { ", " } else { "" }, entry.row);
            for (place, k) in entry.monomial.variables().enumerate() {
                _ = write!(out, "{}{k}", if place > 0 { ", " } else { "" });
            }
            _ = match field.to_rational(&entry.coefficient) {
                Some(x) => write!(out, "], [{}, {}]]", x.numer(), x.denom()),
                None => {
                    write!(out, "], {}]", serde_json::Value::from(outside_prime_field(field, &entry.coefficient, &[])))
                }
            };
        }
    });
    Value::Json(out + "]")
}

impl<F: Field> Report for TateBox<F> {
    fn heading(&self) -> Heading {
        let title = Phrase::words("Tate resolution of the sheaf ").then(Phrase::math("F")).then_words(" of ");
        Heading::new(title, &self.provenance).on(Space::Stack)
    }

    fn blocks(&self) -> Vec<Block> {
        let line = |step: &[TateSummand]| {
            let plus = |sum: Phrase, next| {
                sum.then_words(" ").then(Phrase::formula("+", "\\oplus")).then_words(" ").then(next)
            };
            let name =
                Phrase::formula(format!("T_{}", step[0].flag()), format!("\\mathbf{{T}}_{{{}}}", step[0].flag()));
            (name, step.iter().map(omega).reduce(plus).unwrap_or_default())
        };
        let steps: Vec<_> = self.summands().chunk_by(|a, b| a.flag() == b.flag()).map(line).collect();
        let window = inequalities(self.twists());
        if steps.is_empty() {
            return vec![Block::Sentence(Phrase::words("There is no summand with ").then(window).then_words("."))];
        }
        let flag = match self.grading().is_weighted() {
            true => Phrase::math("-i-j"),
            false => {
                let heft = separated(self.grading().heft(), ",");
                Phrase::formula(format!("-i-({heft}).j"), format!("-i-({heft}) \\cdot j"))
            }
        };
        let key = (Phrase::formula("omega(-j;i)", "\\omega_E(-j;i)").then_words(" occurs "))
            .then(Phrase::math("h^i(F(j))"))
            .then_words(" times, in flag degree ")
            .then(flag)
            .then_words(". Shown for ")
            .then(window)
            .then_words(".");
        let mut blocks = vec![Block::Facts(steps), Block::Sentence(key)];
        if !self.is_subquotient() {
            let (start, whole) = ("The box lacks twists that lie between two of its own. ", self.exact_twists());
            let start =
                Phrase::words(start).then_words("The differential squares to 0 on the strands that it holds whole");
            blocks.push(Block::Sentence(match whole.iter().any(RangeInclusive::is_empty) {
                true => start.then_words(", and it is too small for any."),
                false => start.then_words(": ").then(inequalities(&whole)).then_words("."),
            }));
        }
        blocks
    }

    fn fields(&self) -> Fields<'_> {
        let summand = |summand: &TateSummand| {
            Value::Object(vec![
                ("flag", Value::number(summand.flag())),
                ("twist", twist_value(&summand.multitwist)),
                ("i", Value::number(summand.index)),
                ("rank", Value::number(summand.generators.len())),
            ])
        };
        let generators = self.summands().iter().flat_map(|summand| {
            let degree = format!("[{}]", separated(generator(self.grading(), summand), ", "));
            summand.generators.clone().map(move |_| Value::Json(degree.clone()))
        });
        let mut fields = vec![("twists", twists_value(self.twists()))];
        if !self.grading().is_weighted() {
            fields.push(("exact_twists", twists_value(&self.exact_twists())));
            fields.push(("subquotient", Value::Bool(self.is_subquotient())));
        }
        fields.extend([
            ("summands", Value::list(self.summands().iter().map(summand))),
            ("generators", Value::list(generators)),
            ("differential", terms(self)),
        ]);
        fields
    }

    fn records(&self) -> Records<'_> {
        let rows = self.summands().iter().map(|summand| {
            let last = [summand.index as i64, summand.generators.len() as i64];
            [&[summand.flag()][..], &summand.multitwist, &last].concat().iter().map(i64::to_string).collect()
        });
        let mut records = Records::new(&["flag", "twist", "i", "rank"], rows);
        if self.twists().len() > 1 {
            records.header.splice(1..2, (1..=self.twists().len()).map(|k| format!("twist{k}")));
        }
        records
    }

    /// Macaulay2's modules are left modules, so each entry has its factors reversed.
    fn macaulay2(&self) -> Option<String> {
        let (algebra, grading) = (self.algebra(), self.grading());
        let negated = |degree: &[i64]| braces(&degree.iter().map(|part| -part).collect::<Vec<_>>());
        let degrees = grading.multidegrees().iter().map(|degree| negated(&[degree.as_slice(), &[1]].concat()));
        let shifts = (self.summands().iter())
            .map(|summand| format!("{} : {}", summand.generators.len(), negated(&generator(grading, summand))));
        let mut entries = Vec::new();
        self.for_each_column(&mut |column, terms| {
            for alike in terms.chunk_by(|a, b| a.row == b.row) {
                let entry = algebra.sum(alike.iter().map(|term| (term.monomial.clone(), term.coefficient.clone())));
                entries.push(format!("  ({}, {column}) => {}", alike[0].row, entry.reversed()));
            }
        });
        let entries = if entries.is_empty() { "0".to_owned() } else { format!("{{\n{}}}", separated(entries, ",\n")) };
        let group = match grading.has_torsion() {
            true => format!(", DegreeGroup => {} ++ ZZ^1", grading.group_source()),
            false => String::new(),
        };
        let reservation = match self.is_subquotient() {
            true => "",
            false => "-- The square of this map is 0 only on the strands that the box holds whole.\n",
        };
        Some(format!(
            "{reservation}e = symbol e;\n\
             E = {}[e_0..e_{}, SkewCommutative => true, Degrees => {{{}}}{group}];\n\
             T = E^(splice {{{}}});\n\
             map(T, T, {entries}, Degree => {{{}-1}})\n",
            algebra.field().name(),
            grading.weights().len() - 1,
            separated(degrees, ", "),
            separated(shifts, ", "),
            "0, ".repeat(grading.rank()),
        ))
    }

    fn picture(&self, caption: &[String]) -> Result<String> {
        match self.twists() {
            [_] => tate_pictures::flag(self.summands(), &self.arrows(), caption),
            [across, upwards] => {
                tate_pictures::plane(&[across.clone(), upwards.clone()], self.summands(), &self.arrows(), caption)
            }
            _ => Err(Error::input("a Tate resolution can be drawn only for one or two gradings")
                .with_help("draw its cohomology table instead")),
        }
    }
}

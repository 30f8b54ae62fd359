//! The description of a variety, with the cheap lines first. What a stopped run did not reach is left out.

use super::page::{Block, Heading, Phrase, weight_list};
use super::report::{Records, Report};
use super::series::{self, fraction, number};
use super::value::{Fields, Value};
use crate::describe::Canonical;
use crate::text::separated;
use crate::{BasketEntry, Description, Kind, QuotientSingularity, SingularLocus, Singularities, Space, Stratum};

fn yes_or_no(holds: bool) -> Phrase {
    Phrase::words(if holds { "yes" } else { "no" })
}

fn listed(phrases: impl IntoIterator<Item = Phrase>, separator: &str) -> Phrase {
    let joined = phrases.into_iter().reduce(|list, next| list.then_words(separator).then(next));
    joined.unwrap_or_else(|| Phrase::words("none"))
}

fn cyclic(order: i64, weights: &[i64]) -> String {
    format!("\\frac{{1}}{{{order}}}({})", separated(weights, ","))
}

fn points(entry: &BasketEntry) -> Phrase {
    let count = if entry.count == 1 { String::new() } else { format!("{} \\times ", entry.count) };
    Phrase::formula(entry, count + &cyclic(entry.order, &entry.weights))
}

/// As "2 curves of type 1/3(1,2), of degree 4".
fn stratum(stratum: &Stratum) -> Phrase {
    let Stratum { dimension, components, degree, transverse } = stratum;
    let name =
        ["point", "curve", "surface"].get(*dimension).map_or_else(|| format!("{dimension}-fold"), |&name| name.into());
    let start = Phrase::words(&format!("{components} {name}{}", if *components == 1 { "" } else { "s" }));
    let latex = separated(transverse.factors().iter().map(|(order, weights)| cyclic(*order, weights)), " \\times ");
    let line = match transverse.dimension() {
        0 => start.then_words(&format!(" with a general stabiliser of order {}", transverse.order())),
        _ => start.then_words(" of type ").then(Phrase::formula(transverse, latex)),
    };
    match degree {
        Some(degree) if *dimension > 0 => line.then_words(" and degree ").then(number(degree)),
        _ => line,
    }
}

impl Description {
    /// A degree as an integer, or as a list.
    fn degree_value(&self, degree: &[i64]) -> Value<'static> {
        if self.grading().is_weighted() { Value::number(degree[0]) } else { Value::numbers(degree) }
    }

    /// As "X_(12,14) in P(2,3,4,5,6,7)".
    fn intersection(&self, degrees: &[Vec<i64>]) -> Phrase {
        if !self.grading().is_weighted() {
            let degrees = degrees.iter().map(|degree| Phrase::math(format!("({})", separated(degree, ","))));
            return Phrase::words("of degrees ").then(listed(degrees, ", "));
        }
        let ((text, latex), list) = (weight_list(self.weights()), separated(degrees.concat(), ","));
        let subscript = if degrees.len() == 1 { list.clone() } else { format!("({list})") };
        Phrase::formula(format!("X_{subscript} in P({text})"), format!("X_{{{list}}} \\subset \\mathbf{{P}}({latex})"))
    }

    fn canonical_line(&self, canonical: &Canonical) -> Phrase {
        let class = match canonical {
            Canonical::Twist(class) => separated(class, ","),
            Canonical::Other => return Phrase::words("no twist of ").then(Phrase::formula("O", "\\mathcal{O}")),
            Canonical::Undecided => return Phrase::words("not decided"),
        };
        let line = Phrase::formula(format!("K = O({class})"), format!("K = \\mathcal{{O}}({class})"));
        match self.canonical_volume() {
            Some(volume) => line.then_words(", ").then(self.top_power('K')).then(number(&volume)),
            None => line,
        }
    }

    fn top_power(&self, class: char) -> Phrase {
        let n = self.dimension();
        Phrase::formula(format!("{class}^{n}"), format!("{class}^{{{n}}}")).then_words(" = ")
    }

    fn singular_lines(&self, locus: &SingularLocus) -> [(&'static str, Phrase); 2] {
        let mut size = Phrase::words(&format!("dimension {}", locus.dimension));
        if let Some(degree) = &locus.degree {
            size = size.then_words(", degree ").then(number(degree));
        }
        let stratum = |(vanishing, order): &(Vec<usize>, i64)| {
            let names = separated(vanishing.iter().map(|&k| &self.names[k]), " = ");
            let place = if vanishing.is_empty() { "the whole space".to_owned() } else { format!("{names} = 0") };
            Phrase::words(&format!("{place} (stabiliser of order {order})"))
        };
        [("singular locus", size), ("strata that it meets", listed(locus.strata.iter().map(stratum), "; "))]
    }

    fn kind_line(&self) -> Phrase {
        let is_ample =
            self.grading().is_weighted_quotient() && self.canonical().is_some_and(|k| self.grading().heft_of(k) > 0);
        Phrase::words(&match self.kind() {
            Some(Kind::GeneralType) => "general type, with ample canonical class".to_owned(),
            Some(kind) => kind.to_string(),
            None if is_ample && self.is_well_formed() == Some(true) => {
                "not decided: K is ample, but not canonical".to_owned()
            }
            None => "not decided by the canonical degree".to_owned(),
        })
    }

    fn lines(&self) -> Vec<(&'static str, Phrase)> {
        let mut lines = vec![("dimension", Phrase::math(self.dimension()))];
        let equations = self.equations().filter(|degrees| !degrees.is_empty());
        lines.extend(equations.map(|degrees| ("complete intersection", self.intersection(degrees))));
        lines.extend(self.degree().map(|degree| ("degree", self.top_power('A').then(number(&degree)))));
        let by_character = || self.multigraded_series().map(series::in_several_variables);
        lines.extend(
            self.hilbert_series()
                .map(|own| series::formula(&own))
                .or_else(by_character)
                .map(|line| ("Hilbert series", line)),
        );
        lines.extend(self.is_well_formed().map(|holds| ("well formed", yes_or_no(holds))));
        lines.extend(self.canonical.as_ref().map(|class| ("canonical class", self.canonical_line(class))));
        lines.extend(self.is_quasi_smooth().map(|holds| ("quasi-smooth", yes_or_no(holds))));
        lines.extend(self.singular_locus().into_iter().flat_map(|locus| self.singular_lines(locus)));
        lines.extend(self.basket().map(|basket| ("basket", listed(basket.iter().map(points), ", "))));
        lines.extend(self.strata().iter().flatten().map(|own| ("stratum", stratum(own))));
        if let Some(class) = self.singularities() {
            let words = match class {
                Singularities::Smooth => "none",
                Singularities::Terminal => "terminal",
                Singularities::Canonical => "canonical, not terminal",
                Singularities::LogTerminal => "log terminal, not canonical",
            };
            lines.extend([("singularities", Phrase::words(words)), ("kind", self.kind_line())]);
        }
        lines
    }
}

fn type_value(transverse: &QuotientSingularity) -> Value<'static> {
    let factor = |(order, weights): &(i64, Vec<i64>)| Value::list([Value::number(order), Value::numbers(weights)]);
    Value::list(transverse.factors().iter().map(factor))
}

impl Report for Description {
    fn heading(&self) -> Heading {
        let title = if self.is_general() { "Description of the general member of " } else { "Description of " };
        Heading { subject: "X", ..Heading::new(Phrase::words(title), &self.provenance).on(Space::Stack) }
    }

    fn parts(&self) -> &'static str {
        "lines"
    }

    fn blocks(&self) -> Vec<Block> {
        let mut blocks =
            vec![Block::Facts(self.lines().into_iter().map(|(name, value)| (Phrase::words(name), value)).collect())];
        blocks.extend(self.hodge().into_iter().flat_map(Report::blocks));
        if let Some(h) = self.tangent_cohomology() {
            blocks.push(Block::Facts(vec![(Phrase::math("h^i(T)"), Phrase::math(separated(h, ", ")))]));
        } else if self.is_general() && self.hodge().is_some() {
            blocks.push(Block::Facts(vec![(
                Phrase::math("h^i(T)"),
                Phrase::words("not decided for the general member"),
            )]));
        }
        blocks
    }

    fn fields(&self) -> Fields<'_> {
        let optional_fraction = |value: Option<&_>| value.map_or(Value::Null, fraction);
        let mut fields = Fields::from_iter(self.is_general().then_some(("general", Value::Bool(true))));
        let equations =
            self.equations().map(|degrees| Value::list(degrees.iter().map(|degree| self.degree_value(degree))));
        fields.extend([
            ("dimension", Value::number(self.dimension())),
            ("equations", equations.unwrap_or(Value::Null)),
            ("degree", optional_fraction(self.degree().as_ref())),
            ("series", self.hilbert_series().map_or(Value::Null, |own| series::value(&own))),
        ]);
        let by_character = self.multigraded_series().filter(|_| !self.grading().is_weighted());
        fields.extend(by_character.map(|own| ("multigraded", series::multigraded_value(own))));
        fields.extend(self.is_well_formed().map(|holds| ("well_formed", Value::Bool(holds))));
        if self.canonical.is_some() {
            fields.push(("canonical", self.canonical().map_or(Value::Null, |class| self.degree_value(class))));
        }
        fields.extend(self.is_quasi_smooth().map(|holds| ("quasi_smooth", Value::Bool(holds))));
        if let Some(locus) = self.singular_locus() {
            let stratum = |(vanishing, order): &(Vec<usize>, i64)| {
                Value::Object(vec![("vanishing", Value::numbers(vanishing)), ("order", Value::number(order))])
            };
            let parts = vec![
                ("dimension", Value::number(locus.dimension)),
                ("degree", optional_fraction(locus.degree.as_ref())),
                ("strata", Value::list(locus.strata.iter().map(stratum))),
            ];
            fields.push(("singular_locus", Value::Object(parts)));
        }
        if let (Some(basket), Some(strata), Some(class)) = (self.basket(), self.strata(), self.singularities()) {
            let triple = |entry: &BasketEntry| {
                Value::list([Value::number(entry.order), Value::numbers(&entry.weights), Value::number(&entry.count)])
            };
            let stratum = |stratum: &Stratum| {
                Value::Object(vec![
                    ("dimension", Value::number(stratum.dimension)),
                    ("components", Value::number(&stratum.components)),
                    ("degree", stratum.degree.as_ref().map_or(Value::Null, fraction)),
                    ("type", type_value(&stratum.transverse)),
                ])
            };
            fields.extend([
                ("basket", Value::list(basket.iter().map(triple))),
                ("strata", Value::list(strata.iter().map(stratum))),
                ("singularities", Value::text(class)),
                ("kind", self.kind().map_or(Value::Null, Value::text)),
            ]);
        }
        fields.extend(
            self.hodge().map(|hodge| ("hodge", Value::list(hodge.rows().iter().map(|row| Value::Counts(row))))),
        );
        fields.extend(self.tangent_cohomology().map(|h| ("tangent", Value::Counts(h))));
        fields
    }

    /// One record. In a cell, spaces part the numbers of a list and semicolons part lists.
    fn records(&self) -> Records<'_> {
        fn cell(value: Option<impl ToString>) -> String {
            value.map(|value| value.to_string().replace(',', " ")).unwrap_or_default()
        }
        let cells = [
            ("general", cell(Some(self.is_general()))),
            ("dimension", cell(Some(self.dimension()))),
            ("degree", cell(self.degree())),
            ("series", cell(self.hilbert_series())),
            ("well_formed", cell(self.is_well_formed())),
            ("canonical", cell(self.canonical().map(|class| separated(class, " ")))),
            ("quasi_smooth", cell(self.is_quasi_smooth())),
            ("singular_dimension", cell(self.singular_locus().map(|locus| locus.dimension))),
            ("singular_degree", cell(self.singular_locus().and_then(|locus| locus.degree.as_ref()))),
            ("basket", cell(self.basket().map(|basket| separated(basket, "; ")))),
            ("strata", cell(self.strata().map(|strata| separated(strata.iter().map(|own| stratum(own).text), "; ")))),
            ("singularities", cell(self.singularities())),
            ("kind", cell(self.kind())),
            (
                "hodge",
                cell(self.hodge().map(|hodge| separated(hodge.rows().iter().map(|row| separated(row, " ")), "; "))),
            ),
            ("tangent", cell(self.tangent_cohomology().map(|h| separated(h, " ")))),
        ];
        let (header, row): (Vec<&str>, Vec<String>) = cells.into_iter().unzip();
        Records::new(&header, [row])
    }
}

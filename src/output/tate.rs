//! Tate resolutions: the summands by flag degree, and the differential as a matrix over E.

use wtate_kernels::Field;

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::svg::{CHARACTER, Canvas, FAINT, shade, signed, superscript};
use super::value::{Fields, Value};
use crate::polynomial::Provenance;
use crate::text::separated;
use crate::{Result, Space, TateResolution, TateSummand, limits};

/// The colours of arrows that keep the row and of those that descend.
const ARROWS: [&str; 2] = ["#52606d", "#cb6e17"];

fn omega(summand: &TateSummand) -> Phrase {
    let (shift, rank) = (format!("({};{})", -summand.twist, summand.index), summand.generators.len());
    match rank {
        1 => Phrase::formula(format!("omega{shift}"), format!("\\omega_E{shift}")),
        _ => Phrase::formula(format!("omega{shift}^{rank}"), format!("\\omega_E{shift}^{{\\oplus {rank}}}")),
    }
}

fn numbers(summand: &TateSummand) -> [(&'static str, i64); 4] {
    let TateSummand { twist, index, generators, .. } = summand;
    [("flag", summand.flag()), ("twist", *twist), ("i", *index as i64), ("rank", generators.len() as i64)]
}

/// Each term of the differential as [row, column, variables, [numerator, denominator]].
fn terms<F: Field>(tate: &TateResolution<F>) -> Value<'static> {
    let (field, mut terms) = (tate.module().algebra().field(), Vec::new());
    for (row, column, entry) in tate.module().differential().entries() {
        terms.extend(entry.terms().map(|(monomial, x)| {
            let coefficient = field.to_rational(x).map_or_else(
                || Value::text(crate::text::outside_prime_field(field, x, &[])),
                |x| super::series::fraction(&x),
            );
            Value::list([Value::number(row), Value::number(column), Value::numbers(monomial.variables()), coefficient])
        }));
    }
    Value::List(terms)
}

impl<F: Field> Report for TateResolution<F> {
    fn heading(&self) -> Heading {
        let ring = self.module().algebra().ring();
        let title = Phrase::words("Tate resolution of the sheaf ").then(Phrase::math("F")).then_words(" of ");
        Heading::new(title, &Provenance::new(ring, true)).on(Space::Stack)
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
        let (lo, hi) = self.twists().into_inner();
        let window = Phrase::formula(format!("{lo} <= j <= {hi}"), format!("{lo} \\le j \\le {hi}"));
        if steps.is_empty() {
            return vec![Block::Sentence(Phrase::words("There is no summand with ").then(window).then_words("."))];
        }
        let key = (Phrase::formula("omega(-j;i)", "\\omega_E(-j;i)").then_words(" occurs "))
            .then(Phrase::math("h^i(F(j))"))
            .then_words(" times, in flag degree ")
            .then(Phrase::math("-i-j"))
            .then_words(". Shown for ")
            .then(window)
            .then_words(".");
        vec![Block::Facts(steps), Block::Sentence(key)]
    }

    fn fields(&self) -> Fields<'_> {
        let summand =
            |summand| Value::Object(numbers(summand).map(|(key, number)| (key, Value::number(number))).into());
        let generators = self.module().generators().iter().map(|at| Value::numbers([at.degree, at.homological]));
        vec![
            ("twists", Value::numbers([self.twists().start(), self.twists().end()])),
            ("summands", Value::list(self.summands().iter().map(summand))),
            ("generators", Value::list(generators)),
            ("differential", terms(self)),
        ]
    }

    fn records(&self) -> Records<'_> {
        let rows = self.summands().iter().map(|summand| numbers(summand).map(|(_, number)| number.to_string()).into());
        Records::new(&["flag", "twist", "i", "rank"], rows)
    }

    /// Macaulay2's modules are left modules, so each entry has its factors reversed.
    fn macaulay2(&self) -> Option<String> {
        let ring = self.module().algebra().ring();
        let degrees = separated(ring.weights().iter().map(|a| format!("{{-{a}, -1}}")), ", ");
        let shifts = self.summands().iter().map(|summand| {
            let at = self.module().generators()[summand.generators.start];
            format!("{} : {{{}, {}}}", summand.generators.len(), -at.degree, -at.homological)
        });
        let differential = self.module().differential();
        let entries = differential.entries().map(|(i, j, entry)| format!("  ({i}, {j}) => {}", entry.reversed()));
        let entries =
            if differential.is_zero() { "0".to_owned() } else { format!("{{\n{}}}", separated(entries, ",\n")) };
        Some(format!(
            "e = symbol e;\n\
             E = {}[e_0..e_{}, SkewCommutative => true, Degrees => {{{degrees}}}];\n\
             T = E^(splice {{{}}});\n\
             map(T, T, {entries}, Degree => {{0, -1}})\n",
            ring.field().name(),
            ring.variables() - 1,
            separated(shifts, ", "),
        ))
    }

    /// The flag degree falls from left to right, and each i has a row.
    fn picture(&self, caption: &[String]) -> Result<String> {
        let (summands, arrows, mut canvas) = (self.summands(), self.arrows(), Canvas::default());
        let (first, last) =
            (summands.first().map_or(0, TateSummand::flag), summands.last().map_or(1, TateSummand::flag));
        let columns = (first + 1 - last) as usize;
        limits::PICTURE.check(columns + summands.len() + arrows.len())?;
        let rows = summands.iter().map(|summand| summand.index + 1).max().unwrap_or(0);
        let largest = summands.iter().map(|summand| summand.generators.len()).max().unwrap_or(1);
        let letters = summands.iter().map(|summand| omega(summand).text.len() - "omega".len()).max().unwrap_or(0);
        let (width, height) = (CHARACTER * letters as f64 + 22.0, 30.0);
        let (left, top, across, down) = (44.0, 84.0, width + 40.0, 104.0);
        let column = |flag: i64| left + across * (first - flag) as f64 + width / 2.0;
        let row = |index: usize| top + down * (rows - 1 - index) as f64;

        for (k, colour) in ARROWS.iter().enumerate() {
            canvas.push(format_args!(
                r#"<marker id="head{k}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 1L10 5L0 9z" fill="{colour}"/></marker>"#
            ));
        }
        canvas.label(14.0, 10.0, FAINT, "flag");
        (last..=first).for_each(|flag| canvas.label(column(flag), 10.0, FAINT, signed(flag)));
        (0..rows).for_each(|i| canvas.label(14.0, row(i), FAINT, format!("H{}", superscript(i))));
        for (from, to) in arrows.into_iter().map(|(from, to)| (&summands[from], &summands[to])) {
            let (x, y, u, v) = (column(from.flag()), row(from.index), column(to.flag()), row(to.index));
            let (jump, descends) = (from.flag() - to.flag(), usize::from(from.index != to.index));
            let path = if descends == 1 {
                format!("M{:.1} {:.1}L{:.1} {:.1}", x + 10.0, y + height / 2.0, u - width / 2.0 + 8.0, v - height / 2.0)
            } else if jump == 1 {
                format!("M{:.1} {y}H{:.1}", x + width / 2.0, u - width / 2.0)
            } else {
                // A jump arches over its row, or under the lowest one, which other arrows enter from above.
                let side = if from.index == 0 { 1.0 } else { -1.0 };
                let (edge, bulge) = (y + side * height / 2.0, side * (80.0 - 70.0 / jump as f64));
                format!("M{:.1} {edge}Q{:.1} {:.1} {:.1} {edge}", x + 12.0, (x + u) / 2.0, edge + bulge, u - 12.0)
            };
            canvas.push(format_args!(
                r#"<path d="{path}" fill="none" stroke="{}" stroke-width="1.2" marker-end="url(#head{descends})"/>"#,
                ARROWS[descends]
            ));
        }
        for summand in summands {
            let (x, y, rank) = (column(summand.flag()), row(summand.index), summand.generators.len());
            let (fill, ink) = shade((rank as f64).ln() / (largest as f64).ln_1p());
            canvas.push(format_args!(
                r#"<rect x="{:.1}" y="{:.1}" width="{width:.1}" height="{height}" rx="6" fill="{fill}"/>"#,
                x - width / 2.0,
                y - height / 2.0
            ));
            let shift = format!("ω({}; {})", -summand.twist, summand.index).replace('-', "−");
            canvas.label(x, y, ink, shift + &if rank > 1 { superscript(rank) } else { String::new() });
        }
        Ok(canvas.finish(caption, left + across * columns as f64 - 40.0, top + down * rows as f64 - 54.0))
    }
}

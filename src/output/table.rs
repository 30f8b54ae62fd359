//! Cohomology tables: twists along the top, the highest i first, and the Euler characteristic below.

use num_traits::ToPrimitive;

use super::page::{Block, Heading, Phrase, Row};
use super::report::{Records, Report};
use super::svg::{CHARACTER, Canvas, EMPTY, FAINT, INK, label_step, shade, signed, superscript};
use super::value::{Fields, Value};
use crate::{Count, Result, Table, limits};

/// A heat map of more twists than this has no room for its numbers.
const NUMBERED: usize = 60;
/// The width in pixels of a heat map without numbers.
const STRIP: f64 = 1200.0;

/// The title of anything that gives h^i(F(j)).
pub fn title() -> Phrase {
    Phrase::math("h^i(F(j))").then_words(" for the sheaf ").then(Phrase::math("F")).then_words(" of ")
}

pub fn row_label(i: usize) -> Phrase {
    Phrase::formula(format!("h^{i}"), format!("h^{{{i}}}"))
}

/// The rows up to the last that is not 0.
pub fn shown(rows: &[Vec<Count>]) -> &[Vec<Count>] {
    let last = rows.iter().rposition(|row| !row.iter().all(Count::is_zero));
    &rows[..=last.unwrap_or(0)]
}

/// log(1 + h), which sets the colour.
fn magnitude(count: &Count) -> f64 {
    let big = count.as_big();
    big.to_f64().filter(|h| h.is_finite()).map_or(big.bits() as f64 * std::f64::consts::LN_2, f64::ln_1p)
}

impl Report for Table {
    fn heading(&self) -> Heading {
        Heading::new(title(), &self.provenance).on(self.space())
    }

    fn blocks(&self) -> Vec<Block> {
        let (shown, mut rows) = (shown(self.rows()), vec![Row::header(Phrase::math("j"), self.twists())]);
        rows.extend(
            shown.iter().enumerate().rev().map(|(i, row)| Row::new(row_label(i), row).ruled(i + 1 == shown.len())),
        );
        rows.push(Row::new(Phrase::formula("chi", "\\chi"), self.euler_characteristics()).ruled(true));
        vec![Block::Grid(rows)]
    }

    fn fields(&self) -> Fields<'_> {
        vec![
            ("method", Value::text(self.method())),
            ("twists", Value::numbers([self.twists().start(), self.twists().end()])),
            ("h", Value::list(self.rows().iter().map(|row| Value::Counts(row)))),
            ("euler", Value::numbers(self.euler_characteristics())),
        ]
    }

    fn records(&self) -> Records<'_> {
        let rows = self.twists().zip(self.euler_characteristics()).enumerate().map(|(k, (twist, euler))| {
            let numbers = self.rows().iter().map(|row| row[k].to_string());
            [twist.to_string()].into_iter().chain(numbers).chain([euler.to_string()]).collect()
        });
        let mut records = Records::new(&["twist", "euler"], rows);
        records.header.splice(1..1, (0..self.rows().len()).map(|i| format!("h{i}")));
        records
    }

    fn picture(&self, caption: &[String]) -> Result<String> {
        let (rows, columns) = (shown(self.rows()), self.row(0).len());
        limits::PICTURE.check(rows.len() * columns)?;
        let digits = |number: &dyn ToString| CHARACTER * number.to_string().len() as f64 + 12.0;
        let label = digits(self.twists().start()).max(digits(self.twists().end()));
        let largest = rows.iter().flatten().max().cloned().unwrap_or_default();
        let numbered = columns <= NUMBERED;
        let width = if numbered { digits(&largest).max(label).max(40.0) } else { STRIP / columns as f64 };
        let (left, top, height, gap) = (30.0, 24.0, 36.0, if numbered { 2.0 } else { 0.0 });
        let step = label_step(width, label);

        let mut canvas = Canvas::default();
        canvas.label(10.0, 10.0, FAINT, "j");
        for (k, twist) in self.twists().enumerate().filter(|(_, twist)| twist % step == 0) {
            canvas.label(left + (k as f64 + 0.5) * width, 10.0, FAINT, signed(twist));
        }
        for (i, row) in rows.iter().enumerate() {
            let y = top + height * (rows.len() - 1 - i) as f64;
            canvas.label(10.0, y + height / 2.0, INK, format!("h{}", superscript(i)));
            for (k, count) in row.iter().enumerate() {
                let x = left + k as f64 * width;
                let (fill, ink) =
                    if count.is_zero() { (EMPTY.into(), FAINT) } else { shade(magnitude(count) / magnitude(&largest)) };
                canvas.push(format_args!(
                    r#"<rect x="{x:.2}" y="{y}" width="{:.2}" height="{}" fill="{fill}" shape-rendering="crispEdges"><title>h^{i}(F({})) = {count}</title></rect>"#,
                    width - gap,
                    height - 2.0,
                    self.twists().start() + k as i64
                ));
                if numbered && !count.is_zero() {
                    canvas.label(x + (width - gap) / 2.0, y + height / 2.0 - 1.0, ink, count);
                }
            }
        }
        Ok(canvas.finish(caption, left + width * columns as f64, top + height * rows.len() as f64))
    }
}

//! What each kind of result tells the formats. A new result implements [`Report`]; a new format reads it.

use super::format::{Format, Style};
use super::page::{Block, Heading};
use super::value::{Fields, Value};
use super::{latex, text};
use crate::{Error, Result};

/// The header and the records of a CSV file. No cell holds a comma, a quote or a user's text.
pub struct Records<'a> {
    pub header: Vec<String>,
    pub rows: Box<dyn Iterator<Item = Vec<String>> + 'a>,
}

impl<'a> Records<'a> {
    pub fn new(header: &[&str], rows: impl IntoIterator<Item = Vec<String>> + 'a) -> Self {
        Records { header: header.iter().map(|&name| name.into()).collect(), rows: Box::new(rows.into_iter()) }
    }
}

pub trait Report {
    /// What it is, and over what.
    fn heading(&self) -> Heading;

    /// What a stopped run has finished some of.
    fn parts(&self) -> &'static str {
        "twists"
    }

    /// The body of the text and of the LaTeX.
    fn blocks(&self) -> Vec<Block>;

    /// The keys of the JSON object, after the common ones.
    fn fields(&self) -> Fields<'_>;

    fn records(&self) -> Records<'_>;

    /// Source for a native Macaulay2 value. Without one, the value is a hash table with the JSON keys.
    fn macaulay2(&self) -> Option<String> {
        None
    }

    /// A picture under the given lines of text.
    fn picture(&self, _caption: &[String]) -> Result<String> {
        Err(Error::input("only cohomology tables and Tate resolutions can be drawn"))
    }
}

fn object<'a>(report: &'a dyn Report, heading: &Heading, style: &Style) -> Value<'a> {
    let mut fields = Fields::new();
    fields.extend(style.subject.as_deref().map(|subject| ("subject", Value::text(subject))));
    if let Some(grading) = &heading.grading {
        fields.push(("weights", Value::numbers(grading.weights())));
        if !grading.is_weighted() {
            fields.push(("degrees", Value::list(grading.multidegrees().iter().map(Value::numbers))));
            if grading.has_torsion() {
                fields.push(("orders", Value::numbers(grading.orders())));
            }
            fields.push(("heft", Value::numbers(grading.heft())));
        }
    }
    fields.push(("field", Value::text(&heading.field)));
    fields.extend(heading.space.map(|space| ("space", Value::text(space))));
    fields.extend([("proved", Value::Bool(heading.proved)), ("partial", Value::Bool(style.partial))]);
    if !heading.assumed.is_empty() {
        fields.push(("assumed", Value::list(heading.assumed.iter().map(Value::text))));
    }
    fields.extend(report.fields());
    Value::Object(fields)
}

fn csv(records: Records, heading: &Heading, style: &Style) -> String {
    let (mut header, mut marks) = ("proved,partial".to_owned(), format!("{},{}", heading.proved, style.partial));
    if !heading.assumed.is_empty() {
        header += ",assumed";
        marks += &format!(",{}", crate::text::separated(&heading.assumed, " "));
    }
    let mut out = format!("{},{header}\n", records.header.join(","));
    out.extend(records.rows.map(|row| format!("{},{marks}\n", row.join(","))));
    out
}

pub fn render(report: &dyn Report, format: Format, style: &Style) -> Result<String> {
    let heading = report.heading();
    let caption = heading.caption(style, report.parts());
    let plain: Vec<String> = caption.iter().map(|line| line.text.clone()).collect();
    Ok(match format {
        Format::Text => text::page(&plain, &report.blocks(), style.width),
        Format::Latex => latex::page(&caption, &report.blocks()),
        Format::Json => object(report, &heading, style).json(),
        Format::Csv => csv(report.records(), &heading, style),
        Format::Svg => report.picture(&plain)?,
        Format::Macaulay2 => {
            let comments: String = plain.iter().map(|line| format!("-- {line}\n")).collect();
            comments + &report.macaulay2().unwrap_or_else(|| object(report, &heading, style).macaulay2())
        }
    })
}

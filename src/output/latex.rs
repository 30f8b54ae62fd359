//! LaTeX for the body of a document, in commands that need no package.

use std::fmt::Write;

use super::page::{Block, Phrase, Row, fold, widths};

/// About this many digits fit across the text of a standard class.
const LINE: usize = 58;
/// The space between two columns, in digits.
const GUTTER: usize = 2;
/// A longer grid is cut, so that it can break across pages.
const ROWS: usize = 40;

fn grid(out: &mut String, rows: &[Row]) {
    let widths: Vec<usize> = widths(rows).into_iter().map(|width| width + GUTTER).collect();
    let Some((header, body)) = rows.split_first() else { return };
    for run in fold(&widths, LINE) {
        for part in body.chunks(ROWS) {
            _ = writeln!(out, "\\begin{{center}}\n\\begin{{tabular}}{{r|{}}}", "r".repeat(run.len()));
            for row in std::iter::once(header).chain(part) {
                out.extend([if row.ruled { "\\hline\n" } else { "" }, &row.label.latex]);
                for cell in &row.cells[run.clone()] {
                    _ = write!(out, " & ${}$", if cell.is_empty() { "\\cdot" } else { cell });
                }
                out.push_str(" \\\\\n");
            }
            out.push_str("\\end{tabular}\n\\end{center}\n");
        }
    }
}

fn lines(out: &mut String, lines: impl IntoIterator<Item = String>) {
    out.push_str("\\begin{flushleft}\n");
    out.extend(lines.into_iter().map(|line| line + "\\par\n"));
    out.push_str("\\end{flushleft}\n");
}

pub fn page(caption: &[Phrase], blocks: &[Block]) -> String {
    let mut out = String::new();
    lines(&mut out, caption.iter().map(|line| format!("{}.", line.latex)));
    for block in blocks {
        match block {
            Block::Grid(rows) => grid(&mut out, rows),
            Block::Diamond(cells) => {
                _ = writeln!(out, "\\[\n\\begin{{array}}{{{}}}", "c".repeat(cells.len()));
                out.extend(cells.iter().map(|row| format!("{} \\\\\n", row.join(" & "))));
                out.push_str("\\end{array}\n\\]\n");
            }
            Block::Sentence(sentence) => lines(&mut out, [sentence.latex.clone()]),
            Block::Facts(facts) => {
                lines(&mut out, facts.iter().map(|(name, value)| format!("{}: {}", name.latex, value.latex)));
            }
        }
    }
    out
}

//! The chambers of a table over a box: each twist has the colour of the set of i for which h^i is not 0.
//!
//! The first twist grows to the right and the second upwards. Further gradings give a panel for each of their values.

use std::collections::BTreeSet;

use super::svg::{CHARACTER, Canvas, EMPTY, FAINT, INK, label_step, signed, superscript};
use crate::sort::gathered;
use crate::text::separated;
use crate::{BoxTable, Result, limits};

/// Light colours that differ also for readers who confuse red and green. Further chambers get hues in between.
const COLOURS: [&str; 8] = ["#8ecae6", "#ffc971", "#95d5b2", "#e5a9cb", "#f4ec7b", "#b8b5f0", "#f59e80", "#c5c9ce"];
/// Panels that are wider than this many pixels together have no room for their numbers.
const WIDEST: f64 = 1600.0;
/// The room for labels to the left of a panel and below it, and the height of a line of the legend.
const LEFT: f64 = 56.0;
const BELOW: f64 = 48.0;
const LINE: f64 = 22.0;

fn colour(number: usize) -> String {
    COLOURS.get(number).map_or_else(|| format!("hsl({}, 55%, 72%)", number * 137 % 360), |&colour| colour.into())
}

/// The i with h^i ≠ 0 at the k-th twist.
fn chamber(table: &BoxTable, k: usize) -> Vec<usize> {
    (0..table.rows().len()).filter(|&i| !table.row(i)[k].is_zero()).collect()
}

/// Those h^i, by ascending i.
fn numbers(table: &BoxTable, k: usize) -> String {
    separated(chamber(table, k).into_iter().map(|i| &table.row(i)[k]), ", ")
}

/// Where things go, in pixels.
struct Layout {
    /// The twists along the first two axes.
    axes: [Vec<i64>; 2],
    panels: usize,
    panels_across: usize,
    cell: [f64; 2],
    is_numbered: bool,
}

impl Layout {
    fn new(table: &BoxTable) -> Self {
        let axis = |k: usize| table.twists().get(k).map_or(vec![0], |range| range.clone().collect());
        let (axes, count) = ([axis(0), axis(1)], table.row(0).len());
        let panels = count / (axes[0].len() * axes[1].len());
        // With four gradings or more, the last one runs across and the others down.
        let panels_across = if table.twists().len() > 3 { axis(table.twists().len() - 1).len() } else { panels.min(4) };
        let longest = (0..count).map(|k| numbers(table, k).len()).max().unwrap_or(0);
        let (wanted, room) = (CHARACTER * longest.max(3) as f64 + 8.0, WIDEST / (panels_across * axes[0].len()) as f64);
        let is_numbered = wanted <= room;
        let plain = room.min(WIDEST / axes[1].len() as f64).min(18.0);
        Layout { axes, panels, panels_across, cell: if is_numbered { [wanted, 30.0] } else { [plain; 2] }, is_numbered }
    }

    /// The size of a panel without its labels.
    fn panel(&self) -> [f64; 2] {
        [0, 1].map(|k| self.cell[k] * self.axes[k].len() as f64)
    }

    fn corner(&self, panel: usize) -> [f64; 2] {
        let ([width, height], above) = (self.panel(), if self.panels > 1 { LINE } else { 0.0 });
        let (column, row) = ((panel % self.panels_across) as f64, (panel / self.panels_across) as f64);
        [LEFT + column * (width.max(120.0) + LEFT), above + row * (height + BELOW + above)]
    }

    fn label_axes(&self, canvas: &mut Canvas, panel: usize, has_second: bool) {
        let ([left, top], [width, height]) = (self.corner(panel), self.panel());
        let labelled = |axis: usize, room: f64| {
            let step = label_step(self.cell[axis], room);
            let chosen = self.axes[axis].iter().enumerate().filter(move |(_, twist)| *twist % step == 0);
            chosen.map(move |(k, &twist)| ((k as f64 + 0.5) * self.cell[axis], signed(twist)))
        };
        let digits = self.axes[0].iter().map(|twist| twist.to_string().len()).max().unwrap_or(1);
        for (x, text) in labelled(0, CHARACTER * digits as f64 + 6.0) {
            canvas.label(left + x, top + height + 10.0, FAINT, text);
        }
        canvas.label(left + width / 2.0, top + height + 28.0, INK, "j₁");
        if has_second {
            labelled(1, 16.0).for_each(|(y, text)| canvas.label(left - 16.0, top + height - y, FAINT, text));
            canvas.label(left - 42.0, top + height / 2.0, INK, "j₂");
        }
    }
}

pub fn draw(table: &BoxTable, caption: &[String]) -> Result<String> {
    let count = table.row(0).len();
    limits::PICTURE.check(count)?;
    let (layout, mut canvas) = (Layout::new(table), Canvas::default());
    let chambers: BTreeSet<(usize, Vec<usize>)> = gathered((0..count).map(|k| chamber(table, k)).map(|c| (c.len(), c)));
    let chambers: Vec<Vec<usize>> = chambers.into_iter().map(|(_, set)| set).filter(|set| !set.is_empty()).collect();
    let ([width, height], [cell_width, cell_height]) = (layout.panel(), layout.cell);
    let gap = if cell_height >= 8.0 { 1.5 } else { 0.0 };
    for (k, twist) in table.points().enumerate() {
        let (panel, cell) = (k % layout.panels, k / layout.panels);
        let (column, row) = (cell / layout.axes[1].len(), cell % layout.axes[1].len());
        let [left, top] = layout.corner(panel);
        if cell == 0 {
            layout.label_axes(&mut canvas, panel, twist.len() > 1);
        }
        if cell == 0 && twist.len() > 2 {
            let rest = separated(twist[2..].iter().map(|&j| signed(j)), ", ");
            canvas.label(left + width / 2.0, top - 12.0, INK, format!("(j₁, j₂, {rest})"));
        }
        let (x, y) = (left + column as f64 * cell_width, top + height - (row + 1) as f64 * cell_height);
        let own = chamber(table, k);
        let fill = chambers.iter().position(|set| *set == own).map_or_else(|| EMPTY.into(), colour);
        canvas.push(format_args!(
            r#"<rect x="{x:.2}" y="{y:.2}" width="{:.2}" height="{:.2}" fill="{fill}" shape-rendering="crispEdges"><title>h(F({})) = ({})</title></rect>"#,
            cell_width - gap,
            cell_height - gap,
            separated(&twist, ","),
            separated(table.rows().iter().map(|row| &row[k]), ", ")
        ));
        if layout.is_numbered && !own.is_empty() {
            canvas.label(x + (cell_width - gap) / 2.0, y + (cell_height - gap) / 2.0, INK, numbers(table, k));
        }
    }
    let right = layout.corner(layout.panels_across - 1)[0] + width.max(120.0);
    let bottom = layout.corner(layout.panels - 1)[1] + height + BELOW;
    let legend = legend(&mut canvas, &chambers, right + 24.0);
    Ok(canvas.finish(caption, right + 24.0 + legend, bottom.max(LINE * chambers.len() as f64)))
}

/// Draws a line for each chamber, and returns the width.
fn legend(canvas: &mut Canvas, chambers: &[Vec<usize>], left: f64) -> f64 {
    const NAME: f64 = 22.0;
    for (number, set) in chambers.iter().enumerate() {
        let y = LINE * number as f64;
        canvas.push(format_args!(r#"<rect x="{left:.1}" y="{y}" width="16" height="16" fill="{}"/>"#, colour(number)));
        for (k, i) in set.iter().enumerate() {
            canvas.label(left + 32.0 + NAME * k as f64, y + 8.0, INK, format!("h{}", superscript(i)));
        }
    }
    24.0 + NAME * chambers.iter().map(Vec::len).max().unwrap_or(0) as f64
}

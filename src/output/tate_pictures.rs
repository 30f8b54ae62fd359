//! Pictures of a Tate resolution: a tile for each summand, and an arrow for each pair that the differential joins.

use std::ops::RangeInclusive;

use super::svg::{CHARACTER, Canvas, EMPTY, FAINT, INK, shade, signed, superscript};
use super::tate::omega;
use crate::{Result, TateSummand, limits};

/// The colours of arrows that keep the index i and of those that lower it.
const ARROWS: [&str; 2] = ["#52606d", "#cb6e17"];

fn with_arrowheads() -> Canvas {
    let mut canvas = Canvas::default();
    for (k, colour) in ARROWS.iter().enumerate() {
        canvas.push(format_args!(
            r#"<marker id="head{k}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 1L10 5L0 9z" fill="{colour}"/></marker>"#
        ));
    }
    canvas
}

fn arrow(canvas: &mut Canvas, path: &str, kind: usize) {
    canvas.push(format_args!(
        r#"<path d="{path}" fill="none" stroke="{}" stroke-width="1.2" marker-end="url(#head{kind})"/>"#,
        ARROWS[kind]
    ));
}

/// Draws a tile around a point, shaded by its rank. Returns a colour for its label.
fn tile(canvas: &mut Canvas, [x, y]: [f64; 2], [width, height]: [f64; 2], rank: usize, largest: usize) -> &'static str {
    let (fill, ink) = shade((rank as f64).ln() / (largest as f64).ln_1p());
    canvas.push(format_args!(
        r#"<rect x="{:.1}" y="{:.1}" width="{width:.1}" height="{height}" rx="6" fill="{fill}"/>"#,
        x - width / 2.0,
        y - height / 2.0
    ));
    ink
}

/// For one grading. The flag degree falls from left to right, and each i has a row.
pub fn flag(summands: &[TateSummand], arrows: &[(usize, usize)], caption: &[String]) -> Result<String> {
    let (first, last) = (summands.first().map_or(0, TateSummand::flag), summands.last().map_or(1, TateSummand::flag));
    let columns = (first + 1 - last) as usize;
    limits::PICTURE.check(columns + summands.len() + arrows.len())?;
    let rows = summands.iter().map(|summand| summand.index + 1).max().unwrap_or(0);
    let largest = summands.iter().map(|summand| summand.generators.len()).max().unwrap_or(1);
    let letters = summands.iter().map(|summand| omega(summand).text.len() - "omega".len()).max().unwrap_or(0);
    let (width, height) = (CHARACTER * letters as f64 + 22.0, 30.0);
    let (left, top, across, down) = (44.0, 84.0, width + 40.0, 104.0);
    let column = |flag: i64| left + across * (first - flag) as f64 + width / 2.0;
    let row = |index: usize| top + down * (rows - 1 - index) as f64;

    let mut canvas = with_arrowheads();
    canvas.label(14.0, 10.0, FAINT, "flag");
    (last..=first).for_each(|flag| canvas.label(column(flag), 10.0, FAINT, signed(flag)));
    (0..rows).for_each(|i| canvas.label(14.0, row(i), FAINT, format!("H{}", superscript(i))));
    for (from, to) in arrows.iter().map(|&(from, to)| (&summands[from], &summands[to])) {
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
        arrow(&mut canvas, &path, descends);
    }
    for summand in summands {
        let (x, y, rank) = (column(summand.flag()), row(summand.index), summand.generators.len());
        let ink = tile(&mut canvas, [x, y], [width, height], rank, largest);
        let shift = format!("ω({}; {})", -summand.twist, summand.index).replace('-', "−");
        canvas.label(x, y, ink, shift + &if rank > 1 { superscript(rank) } else { String::new() });
    }
    Ok(canvas.finish(caption, left + across * columns as f64 - 40.0, top + down * rows as f64 - 54.0))
}

/// For two gradings. The first twist grows to the right and the second upwards, and in each cell so does i.
pub fn plane(
    [across, upwards]: &[RangeInclusive<i64>; 2],
    summands: &[TateSummand],
    arrows: &[(usize, usize)],
    caption: &[String],
) -> Result<String> {
    let (columns, rows) = (across.clone().count(), upwards.clone().count());
    limits::PICTURE.check(columns * rows + summands.len() + arrows.len())?;
    let largest = summands.iter().map(|summand| summand.generators.len()).max().unwrap_or(1);
    let highest = summands.iter().map(|summand| summand.index).max().unwrap_or(0);
    let size = [CHARACTER * (largest.to_string().len() + 4) as f64 + 8.0, 20.0];
    // The tiles of a cell lie on its diagonal, so that no arrow between like tiles runs through another.
    let step = [14.0, 23.0];
    let cell = [0, 1].map(|k| size[k] + step[k] * highest as f64 + 34.0);
    let (left, bottom) = (56.0, cell[1] * rows as f64);
    let corner = |j: i64, k: i64| {
        [left + cell[0] * (j - across.start()) as f64, bottom - cell[1] * (k - upwards.start()) as f64]
    };
    let centre = |summand: &TateSummand| {
        let ([x, y], i) = (corner(summand.multitwist[0], summand.multitwist[1]), summand.index as f64);
        [x + 17.0 + size[0] / 2.0 + step[0] * i, y - 17.0 - size[1] / 2.0 - step[1] * i]
    };

    let mut canvas = with_arrowheads();
    for j in across.clone() {
        canvas.label(corner(j, *upwards.start())[0] + cell[0] / 2.0, bottom + 12.0, FAINT, signed(j));
        for [x, y] in upwards.clone().map(|k| corner(j, k + 1)) {
            let (width, height) = (cell[0] - 3.0, cell[1] - 3.0);
            canvas.push(format_args!(
                r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="{EMPTY}"/>"#
            ));
        }
    }
    for k in upwards.clone() {
        canvas.label(left - 16.0, corner(*across.start(), k)[1] - cell[1] / 2.0, FAINT, signed(k));
    }
    canvas.label(left + cell[0] * columns as f64 / 2.0, bottom + 32.0, INK, "j₁");
    canvas.label(left - 42.0, bottom / 2.0, INK, "j₂");
    for (from, to) in arrows.iter().map(|&(from, to)| (&summands[from], &summands[to])) {
        let ([x, y], [u, v]) = (centre(from), centre(to));
        // The share of the way that lies under the tile at either end.
        let hidden = ((size[0] / 2.0 + 2.0) / (u - x).abs()).min((size[1] / 2.0 + 2.0) / (v - y).abs());
        let (dx, dy) = (hidden * (u - x), hidden * (v - y));
        let path = format!("M{:.1} {:.1}L{:.1} {:.1}", x + dx, y + dy, u - dx, v - dy);
        arrow(&mut canvas, &path, usize::from(from.index != to.index));
    }
    for summand in summands {
        let ([x, y], rank) = (centre(summand), summand.generators.len());
        let ink = tile(&mut canvas, [x, y], size, rank, largest);
        canvas.label(x, y, ink, format!("{rank} h{}", superscript(summand.index)));
    }
    Ok(canvas.finish(caption, left + cell[0] * columns as f64, bottom + 44.0))
}

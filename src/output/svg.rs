//! The frame, the text and the colours that the pictures share. Lengths are in pixels.

use std::fmt::Write;

use super::escape::printable;

pub const MARGIN: f64 = 20.0;
/// A generous width for one character of text.
pub const CHARACTER: f64 = 7.6;
const LINE: f64 = 20.0;
pub const INK: &str = "#1f2933";
pub const FAINT: &str = "#7b8794";
/// The fill of a cell without cohomology.
pub const EMPTY: &str = "#f3f5f7";

/// Text that stays text in XML.
pub fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The fill for a share between 0 and 1, and a colour of text that can be read on it.
pub fn shade(share: f64) -> (String, &'static str) {
    let mix = |light: f64, dark: f64| (light + share.clamp(0.0, 1.0) * (dark - light)).round() as u8;
    let fill = format!("#{:02x}{:02x}{:02x}", mix(214.0, 12.0), mix(232.0, 62.0), mix(248.0, 128.0));
    (fill, if share > 0.5 { "#ffffff" } else { INK })
}

/// A drawing, with its origin below the caption.
#[derive(Default)]
pub struct Canvas(String);

impl Canvas {
    pub fn push(&mut self, element: std::fmt::Arguments) {
        _ = writeln!(self.0, "{element}");
    }

    /// Markup centred on a point.
    pub fn label(&mut self, x: f64, y: f64, colour: &str, markup: impl std::fmt::Display) {
        self.push(format_args!(r#"<text x="{x:.1}" y="{:.1}" fill="{colour}">{markup}</text>"#, y + 4.5));
    }

    /// The document, for a drawing of the given size.
    pub fn finish(self, caption: &[String], width: f64, height: f64) -> String {
        let longest = caption.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        let top = MARGIN + LINE * caption.len() as f64 + 8.0;
        let (width, height) =
            ((width.max(CHARACTER * longest as f64) + 2.0 * MARGIN).ceil(), (top + height + MARGIN).ceil());
        let mut out = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\">\n\
             <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n",
            escape(&caption.join("; "))
        );
        for (k, line) in caption.iter().enumerate() {
            let (y, colour) = (MARGIN + 12.0 + LINE * k as f64, if k == 0 { INK } else { "#ba2525" });
            _ = writeln!(out, r#"<text x="{MARGIN}" y="{y}" font-size="14" fill="{colour}">{}</text>"#, escape(line));
        }
        out + &format!("<g transform=\"translate({MARGIN} {top})\" text-anchor=\"middle\">\n{}</g>\n</svg>\n", self.0)
    }
}

/// Markup for a superscript at the end of a label.
pub fn superscript(text: impl std::fmt::Display) -> String {
    format!(r#"<tspan dy="-5" font-size="10">{text}</tspan>"#)
}

/// An integer with a true minus sign.
pub fn signed(number: i64) -> String {
    number.to_string().replace('-', "−")
}

/// An axis is labelled at the multiples of 1, 2, 5, 10, 20, …: the least that leaves each label its room.
pub fn label_step(cell: f64, room: f64) -> i64 {
    let mut steps = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
    steps.find(|&step| step as f64 * cell >= room).unwrap_or(1)
}

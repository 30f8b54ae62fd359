//! A result that the library can write in each of its formats.

use pyo3::prelude::*;
use wtate::output::{Format, Render, Style};

use crate::errors::Result;

type Renderer = dyn Fn(Format, &Style) -> wtate::Result<String> + Send + Sync;

#[pyclass(frozen, module = "wtate._native")]
pub struct Report {
    renderer: Box<Renderer>,
    style: Style,
}

impl Report {
    pub fn new(result: impl Render + Send + Sync + 'static, subject: &str) -> Self {
        let renderer = Box::new(move |format, style: &Style| result.render(format, style));
        Report { renderer, style: Style::default().subject(subject) }
    }

    /// The report of the finished part of a stopped run.
    pub fn partial(self) -> Self {
        Report { style: self.style.partial(true), ..self }
    }
}

#[pymethods]
impl Report {
    fn render(&self, py: Python<'_>, format: &str) -> Result<String> {
        py.detach(|| Ok((self.renderer)(format.parse()?, &self.style)?))
    }
}

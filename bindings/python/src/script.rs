//! Whole scripts.

use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{Options, ReadOptions, Script, Space};

use crate::errors::{Result, narrow};
use crate::run::run;

/// The line, the text and the question.
type Output = (usize, String, Option<String>);

pub fn reading(file: String, field: Option<String>, seed: &BigInt) -> Result<ReadOptions> {
    let options = ReadOptions::default().file(file).seed(narrow(seed, "a seed")?);
    Ok(if let Some(name) = field { options.field(name.parse()?) } else { options })
}

pub fn asking(options: Options, variety: bool, assume: &[String]) -> Result<Options> {
    let mut options = options.space(if variety { Space::Variety } else { Space::Stack });
    for name in assume {
        options = options.assume(name.parse()?);
    }
    Ok(options)
}

/// What a script gave, and the error that ended it, if one did.
#[pyfunction]
pub fn run_script(
    py: Python<'_>,
    source: Vec<u8>,
    field: Option<String>,
    seed: BigInt,
    variety: bool,
    assume: Vec<String>,
) -> (Vec<Output>, Option<PyErr>) {
    let outputs = Arc::new(Mutex::new(Vec::new()));
    let shared = outputs.clone();
    let result = run(py, move |context| {
        let script = Script::new(source, &reading("<source>".into(), field, &seed)?)?;
        Ok(script.run_each(&asking(Options::default().context(context), variety, &assume)?, &mut |output| {
            let output = (output.line(), output.text().into(), output.source().map(String::from));
            shared.lock().unwrap_or_else(PoisonError::into_inner).push(output);
            true
        })?)
    });
    (std::mem::take(&mut *outputs.lock().unwrap_or_else(PoisonError::into_inner)), result.err())
}

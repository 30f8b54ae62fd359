//! The functions that act on the session: its random numbers, its packages and its errors.

use super::Evaluator;
use super::value::Value;
use crate::{Error, Result};

impl Evaluator<'_> {
    #[inline(never)]
    pub(super) fn session_table(&mut self, name: &str, arguments: &[Value]) -> Result<Option<Value>> {
        Ok(Some(match (name, arguments) {
            ("setRandomSeed", [seed]) => {
                let text = match seed {
                    Value::Text(text) => text.to_string(),
                    _ => seed.number().ok_or_else(|| self.expected("an integer or a string", seed))?.to_string(),
                };
                self.spend(text.len())?;
                let hash = || text.bytes().fold(0u64, |hash, byte| hash.wrapping_mul(257).wrapping_add(byte.into()));
                self.generator.seed(text.parse().unwrap_or_else(|_| hash()));
                Value::Null
            }
            ("setRandomSeed", []) | ("needsPackage" | "loadPackage", [Value::Text(_), ..]) => Value::Null,
            ("random", [Value::Integer(count @ 1..)]) => Value::Integer(self.generator.i64(0..*count)),
            ("random", [Value::Integer(low), Value::Integer(high)]) if low <= high => {
                Value::Integer(self.generator.i64(*low..=*high))
            }
            ("random", [integers]) if integers.is_symbol("ZZ") => Value::Integer(self.generator.i64(0..10)),
            ("error", _) => {
                let text = if let [Value::Text(text), ..] = arguments { &**text } else { "" };
                return Err(Error::input(format!("the script raised an error: {text}")));
            }
            _ => return Ok(None),
        }))
    }
}

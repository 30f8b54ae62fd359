//! Reading: Macaulay2 source and JSON become a [`Module`]. `docs/language.md` lists the language.

mod any_module;
mod dialect;
mod eval;
mod field;
mod json;
mod msolve;
mod paste;
mod source;
mod syntax;
mod write;

pub use any_module::AnyModule;
pub use field::AnyField;

use self::source::Source;
use crate::{Context, Field, Ideal, Module, Polynomial, Result, Ring, limits};

/// How to read an [`Input`].
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    file: Option<String>,
    field: Option<AnyField>,
    of: Option<String>,
    seed: u64,
    context: Context,
}

impl ReadOptions {
    /// The name of the file, for messages.
    #[must_use]
    pub fn file(self, name: impl Into<String>) -> Self {
        ReadOptions { file: Some(name.into()), ..self }
    }

    /// Reads the numbers of the source in this field, whichever field the source names.
    #[must_use]
    pub fn field(self, field: AnyField) -> Self {
        ReadOptions { field: Some(field), ..self }
    }

    /// Takes the value of this name as the subject, instead of the last one.
    #[must_use]
    pub fn of(self, name: impl Into<String>) -> Self {
        ReadOptions { of: Some(name.into()), ..self }
    }

    /// The seed of `random`, until the script sets its own. The default is 0.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        ReadOptions { seed, ..self }
    }

    /// Limits, cancellation and progress for the constructions in the script.
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        ReadOptions { context, ..self }
    }
}

/// The module that a script or a JSON document defines.
///
/// The subject of a script is its last statement whose value is a module, a sheaf, an ideal I (meaning
/// S/I), a ring or a variety (meaning its structure sheaf).
///
/// ```
/// use wtate::{AnyModule, Input, ReadOptions};
/// let script = "S = QQ[x, y, z, Degrees => {1, 1, 2}]\nI = ideal(x^4 + y^4 + z^2)\nbetti res I";
/// let input = Input::read(script.as_bytes(), &ReadOptions::default().field("101".parse()?))?;
/// assert!(matches!(input.module(), AnyModule::Prime(_)));
/// assert_eq!((input.subject(), input.notes().len()), ("S/I", 1));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Input {
    module: AnyModule,
    subject: String,
    notes: Vec<String>,
}

impl Input {
    /// The size in bytes of the largest input that [`Input::read`] accepts.
    pub const MAX_BYTES: u64 = limits::FILE_SIZE.most;

    /// Reads Macaulay2 source or JSON. Nothing in it can reach a file, the shell or the network.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        limits::FILE_SIZE.check(bytes.len())?;
        let text = paste::without_colours(wtate_kernels::io::decode(bytes));
        let text = paste::without_fences(paste::without_typography(text));
        let name = options.file.as_deref().unwrap_or("<input>");
        if json::is_json(&text) {
            return json::read(&Source::plain(name, text), options);
        }
        let source = Source::script(name, text);
        eval::script(&source, options).map_err(|error| dialect::explain(error, &source))
    }

    /// The subject, as a module over the polynomial ring.
    pub fn module(&self) -> &AnyModule {
        &self.module
    }

    /// What was taken as the subject, such as "S/I" or "the module M".
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// One line for each statement that was skipped.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl<F: Field> Ring<F> {
    /// A polynomial, written as in Macaulay2.
    ///
    /// ```
    /// use wtate::{Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 2])?;
    /// assert_eq!(ring.parse("(x_0^2 - x_1)/2")?.to_string(), "1/2*x_0^2-1/2*x_1");
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Polynomial<F>> {
        Ok(self.parse_all(&[text])?.remove(0))
    }

    fn parse_all(&self, texts: &[impl AsRef<str>]) -> Result<Vec<Polynomial<F>>> {
        texts.iter().try_for_each(|text| limits::FILE_SIZE.check(text.as_ref().len()))?;
        let source = |text| Source::plain("<polynomial>", paste::without_typography(std::borrow::Cow::Borrowed(text)));
        eval::polynomials(&texts.iter().map(AsRef::as_ref).map(source).collect::<Vec<_>>(), self)
    }

    /// The ideal with the given homogeneous generators, written as in Macaulay2.
    pub fn ideal(&self, generators: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Ideal<F>> {
        Ideal::new(&self.into(), self.parse_all(&generators.into_iter().collect::<Vec<_>>())?)
    }

    /// The module S/I, for the ideal with the given homogeneous generators.
    ///
    /// ```
    /// use wtate::{PrimeField, Ring};
    /// let ring = Ring::new(PrimeField::new(32003)?, [1, 1, 2])?;
    /// assert_eq!(ring.quotient(["x_0^4 + x_1^4 + x_2^2"])?.presentation().source(), [4]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn quotient(&self, generators: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Module<F>> {
        Ok(self.ideal(generators)?.quotient_ring()?.to_module())
    }
}

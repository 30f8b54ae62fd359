//! Reading: Macaulay2 source and JSON become a [`Subject`] or a [`Module`].

mod json;
mod msolve;
mod write;

use crate::any::AnyModule;
use crate::script::syntax::{self, Source};
use crate::script::{self, ReadOptions, Script, Subject};
use crate::{Field, Ideal, Module, Polynomial, Result, Ring, limits};

impl Subject {
    /// Reads Macaulay2 source or JSON. Nothing in it can reach a file, the shell or the network.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let text = syntax::decode(bytes)?;
        // JSON starts with a bracket or a comment.
        if matches!(syntax::first_character(&text), Some('{' | '[' | '/')) {
            let plain = syntax::without_typography(text.as_ref().into());
            if json::is_json(&plain) {
                return json::read(options.name(), &plain, options);
            }
        }
        Script::decoded(&text, options).subject()
    }
}

/// The module that a script or a JSON document defines.
///
/// The subject of a script is its last statement whose value is a module, a sheaf, an ideal I (meaning
/// S/I), a ring or a variety (meaning its structure sheaf). The module is made at once; [`Subject`] puts that off.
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
        let subject = Subject::read(bytes, options)?;
        let (description, notes) = (subject.description().to_owned(), subject.notes().to_vec());
        Ok(Input { module: subject.into_module(&options.context)?, subject: description, notes })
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
    #[inline(never)]
    pub fn parse(&self, text: &str) -> Result<Polynomial<F>> {
        Ok(self.parse_all(&[text])?.remove(0))
    }

    fn parse_all(&self, texts: &[impl AsRef<str>]) -> Result<Vec<Polynomial<F>>> {
        texts.iter().try_for_each(|text| limits::FILE_SIZE.check(text.as_ref().len()))?;
        let source = |text| Source::plain("<polynomial>", syntax::without_typography(std::borrow::Cow::Borrowed(text)));
        script::polynomials(texts.iter().map(AsRef::as_ref).map(source), self)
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

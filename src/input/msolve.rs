//! msolve's format: a line of variables, a line with the characteristic, and expanded polynomials between commas.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use crate::polynomial::size::check_bits;
use crate::script::syntax::{self, Source, Span};
use crate::{
    AnyField, AnyModule, Context, Error, Field, Input, Module, Polynomial, Rationals, ReadOptions, Result, Ring, limits,
};

impl Input {
    /// Reads a homogeneous system in the input format of msolve, as S/I. Every variable has degree 1.
    ///
    /// ```
    /// use wtate::{Input, ReadOptions};
    /// let input = Input::read_msolve(b"x,y,z\n101\nx^2-3*y*z,\n1/2*x*y+z^2\n", &ReadOptions::default())?;
    /// assert_eq!(input.module().field().to_string(), "ZZ/101");
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn read_msolve(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let source = Source::plain(options.name(), syntax::without_typography(syntax::decode(bytes)?));
        let mut reader = Reader { source: &source, text: source.text(), at: 0 };
        let variables = reader.variables()?;
        let given = reader.field()?;
        let module: AnyModule = match options.field.unwrap_or(given) {
            AnyField::Prime(field) | AnyField::Galois(field) => {
                reader.system(field, &variables, &options.context)?.into()
            }
            AnyField::Rational => reader.system(Rationals, &variables, &options.context)?.into(),
        };
        let changed = variables.names.iter().zip(&variables.renamed).find(|(given, own)| *given != own);
        let note = changed.map(|(given, own)| format!("variables are named as in Macaulay2, so {given} is {own}"));
        Ok(Input { module, subject: "S/I".into(), notes: note.into_iter().collect() })
    }
}

struct Reader<'a> {
    source: &'a Source,
    text: &'a str,
    /// The byte up to which the text has been read.
    at: usize,
}

/// The first line of a file.
struct Variables<'a> {
    names: Vec<&'a str>,
    /// What the ring calls them.
    renamed: Vec<String>,
    start: usize,
}

/// Names that Macaulay2 can read: `x[1]` and `_x[1]` are `x_1`, `x_1_2` is `x_(1,2)`, and `x_a` is `xa`. Primes keep different
/// names apart.
fn renamed(names: &[&str]) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for (k, &name) in names.iter().enumerate() {
        if let Some(earlier) = names[..k].iter().position(|&other| other == name) {
            all.push(all[earlier].clone());
            continue;
        }
        let words: Vec<&str> = name.split(['_', '[', ']', ',']).filter(|word| !word.is_empty()).collect();
        let (letters, indices) =
            words.split_at(words.iter().rposition(|word| word.parse::<u32>().is_err()).map_or(0, |last| last + 1));
        let indices: Vec<u32> = indices.iter().filter_map(|word| word.parse().ok()).collect();
        let subscript = match indices[..] {
            [] => String::new(),
            [index] => format!("_{index}"),
            _ => format!("_({})", crate::text::separated(&indices, ",")),
        };
        let mut stem = letters.concat();
        if !stem.starts_with(char::is_alphabetic) {
            stem.insert(0, 'x');
        }
        let is_taken = |own: &String| own != name && (all.contains(own) || names.contains(&own.as_str()));
        while is_taken(&format!("{stem}{subscript}")) {
            stem.push('\'');
        }
        all.push(stem + &subscript);
    }
    all
}

impl<'a> Reader<'a> {
    /// Gives an error the place from `start` to where the reading has come.
    fn locate(&self, error: Error, start: usize) -> Error {
        let read = self.text[start..self.at.max(start)].trim_end();
        self.source.locate(error, Span::new(start, start + read.len()))
    }

    /// Skips white space, and gives the place of what follows.
    fn start(&mut self) -> usize {
        self.at = self.text.len() - self.text[self.at..].trim_start().len();
        self.at
    }

    fn expected(&mut self, what: &str) -> Error {
        let start = self.start();
        let found = self.text[start..].chars().next().map_or("the end of the file".into(), |c| format!("{c:?}"));
        self.locate(Error::input(format!("expected {what}, but found {found}")), start)
    }

    /// Passes a sign if it comes next.
    fn eat(&mut self, sign: char) -> bool {
        let is_next = self.text[self.start()..].starts_with(sign);
        self.at += usize::from(is_next);
        is_next
    }

    /// Passes the characters that belong to a word.
    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.start()..];
        let run = &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())];
        self.at += run.len();
        run
    }

    fn name(&mut self) -> Option<&'a str> {
        let start = self.start();
        if !self.text[start..].starts_with(|c: char| c.is_alphabetic() || c == '_') {
            return None;
        }
        self.run(|c| c.is_alphanumeric() || c == '_');
        // Maple's indices, as in `x[1,2]`, are a part of the name.
        while let Some(rest) = self.text[self.at..].strip_prefix('[') {
            let inside = rest.find(|c: char| !c.is_alphanumeric() && c != ',').unwrap_or(rest.len());
            if !rest[inside..].starts_with(']') {
                break;
            }
            self.at += inside + 2;
        }
        Some(&self.text[start..self.at])
    }

    fn number(&mut self, what: &str) -> Result<BigInt> {
        let (start, digits) = (self.start(), self.run(|c| c.is_ascii_digit()));
        check_bits(3 * digits.len() as u64).map_err(|error| self.locate(error, start))?;
        digits.parse().map_err(|_| self.expected(what))
    }

    /// A comma may follow the last name.
    fn variables(&mut self) -> Result<Variables<'a>> {
        let start = self.start();
        let mut names = vec![self.name().ok_or_else(|| self.expected("the name of a variable"))?];
        while self.eat(',')
            && let Some(name) = self.name()
        {
            names.push(name);
        }
        limits::VARIABLES.check(names.len()).map_err(|error| self.locate(error, start))?;
        Ok(Variables { renamed: renamed(&names), names, start })
    }

    fn field(&mut self) -> Result<AnyField> {
        let (start, characteristic) = (self.start(), self.number("the characteristic")?);
        if characteristic.is_zero() {
            return Ok(AnyField::Rational);
        }
        AnyField::modulo(&characteristic).map_err(|error| self.locate(error, start))
    }

    fn system<F: Field>(&mut self, field: F, variables: &Variables, context: &Context) -> Result<Module<F>> {
        let names = &variables.names;
        let ring = Ring::new(field, vec![1; names.len()]).and_then(|ring| ring.with_names(&variables.renamed));
        let ring = ring.map_err(|error| self.locate(error, variables.start))?;
        let numbers: FxHashMap<&str, usize> = names.iter().copied().zip(0..).collect();
        let (mut polynomials, mut terms) = (Vec::new(), 0);
        while self.start() < self.text.len() {
            let start = self.at;
            let polynomial = self.polynomial(&ring, &numbers, context).map_err(|error| self.locate(error, start))?;
            if let Err(error) = polynomial.degree() {
                return Err(self.locate(error.with_help("homogenise the system with one more variable"), start));
            }
            terms += polynomial.terms().len();
            limits::MATRIX_TERMS.check(terms).map_err(|error| self.locate(error, start))?;
            polynomials.push(polynomial);
            if !self.eat(',') && self.at < self.text.len() {
                return Err(self.expected("+, -, * or a comma"));
            }
        }
        Module::cyclic(&ring, polynomials)
    }

    fn polynomial<F: Field>(
        &mut self,
        ring: &Ring<F>,
        numbers: &FxHashMap<&str, usize>,
        context: &Context,
    ) -> Result<Polynomial<F>> {
        let (field, mut terms) = (ring.field(), Vec::new());
        loop {
            context.check()?;
            let is_negative = self.eat('-');
            if !is_negative && !self.eat('+') && !terms.is_empty() {
                return ring.from_terms(terms);
            }
            let (exponents, value) = self.term(ring, numbers)?;
            terms.push((exponents, if is_negative { field.neg(&value) } else { value }));
            limits::TERMS.check(terms.len())?;
        }
    }

    /// A product of fractions and powers, as its exponents and its coefficient.
    fn term<F: Field>(&mut self, ring: &Ring<F>, numbers: &FxHashMap<&str, usize>) -> Result<(Vec<u32>, F::Element)> {
        let field = ring.field();
        let (mut exponents, mut value) = (vec![0; ring.variables()], field.integer(1));
        loop {
            let start = self.start();
            let factor = match self.name() {
                Some(name) => self.power(numbers.get(name).copied(), name, &mut exponents),
                None => self.fraction(field).map(|fraction| value = field.mul(&value, &fraction)),
            };
            factor.map_err(|error| self.locate(error, start))?;
            if !self.eat('*') {
                return Ok((exponents, value));
            }
        }
    }

    /// Multiplies a monomial by a variable, or by its power if an exponent follows.
    fn power(&mut self, number: Option<usize>, name: &str, exponents: &mut [u32]) -> Result<()> {
        let k = number.ok_or_else(|| Error::input(format!("{name} is not among the variables in the first line")))?;
        let exponent = if self.eat('^') { self.number("an exponent")? } else { 1.into() } + exponents[k];
        limits::DEGREE.check(&exponent)?;
        exponents[k] = exponent.try_into().unwrap_or(u32::MAX);
        Ok(())
    }

    fn fraction<F: Field>(&mut self, field: &F) -> Result<F::Element> {
        let numerator = self.number("a number or a variable")?;
        if !self.eat('/') {
            return Ok(field.big_integer(&numerator));
        }
        let denominator = self.number("a denominator")?;
        let value = (!denominator.is_zero()).then(|| field.rational(&BigRational::new(numerator, denominator)));
        value.flatten().ok_or_else(|| Error::input(format!("the denominator is 0 in {}", field.name())))
    }
}

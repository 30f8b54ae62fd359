//! The JSON form of a module. `docs/input.md` describes it, and `schema/module-3.schema.json` checks it.

mod tree;

pub(super) use tree::is_json;

use num_bigint::BigInt;
use wtate_kernels::io::number::{self, Fault, MOST_ZEROS};

use self::tree::{Json, Node};
use crate::polynomial::{Degree, Degrees};
use crate::script::Reader;
use crate::script::syntax::{Source, Span, without_typography};
use crate::{
    AnyField, Error, Field, Grading, Matrix, Module, Polynomial, Rationals, ReadOptions, Result, Ring, Subject,
    ToricVariety, limits,
};

/// Version 2 adds gradings by Z^r, and fans. Version 3 adds torsion.
const LATEST: i128 = 3;
const KEYS: [&str; 13] = [
    "version",
    "field",
    "weights",
    "degrees",
    "orders",
    "heft",
    "cones",
    "variables",
    "ideal",
    "generators",
    "relations",
    "comment",
    "$schema",
];

struct Document<'a> {
    source: &'a Source,
    options: &'a ReadOptions,
}

pub(super) fn read(name: &str, text: &str, options: &ReadOptions) -> Result<Subject> {
    let source = &Source::plain(name, tree::strict(text));
    let (root, document) = (Node::parse(source)?, Document { source, options });
    if let Some(name) = &options.of {
        return Err(Error::input(format!("a JSON document holds one module and no names, so not `{name}`")));
    }
    document.require_known_version(&root)?;
    let [version, field, weights, degrees, orders, heft, cones, variables, ideal, generators, relations, ..] =
        document.members(&root, KEYS)?;
    let required = |node: Option<_>, key: &str| {
        let help = r#"write {"version": 1, "field": "QQ", "weights": [1, 1, 2], "ideal": ["x_0^4 + x_1^4 + x_2^2"]}"#;
        node.ok_or_else(|| document.fail(&root, format!("the key \"{key}\" is missing")).with_help(help))
    };
    let (version, field) = (required(version, "version")?, required(field, "field")?);
    if let Some(newer) =
        degrees.or(heft).or(cones).filter(|_| document.integer(version).is_ok_and(|version| version < 2))
    {
        return Err(document.fail(newer, "\"degrees\", \"heft\" and \"cones\" need \"version\": 2"));
    }
    if let Some(newer) = orders.filter(|_| document.integer(version).is_ok_and(|version| version < 3)) {
        return Err(document.fail(newer, "\"orders\" needs \"version\": 3"));
    }
    let grading = match (weights, degrees) {
        (Some(_), Some(degrees)) => return Err(document.fail(degrees, "give \"weights\" or \"degrees\", but not both")),
        _ if degrees.or(orders).or(heft).or(cones).is_some() => {
            document.grading(required(degrees, "degrees")?, orders, heft, cones)?
        }
        _ => document.weights(required(weights, "weights")?)?,
    };
    let own = match &field.json {
        Json::Text(name) => document.at(field, name.parse())?,
        _ => document.at(field, document.integer(field)?.to_string().parse())?,
    };
    if let (Some(ideal), Some(_)) = (ideal, generators.or(relations)) {
        return Err(document.fail(ideal, "give \"ideal\", or \"generators\" and \"relations\", but not both"));
    }
    if ideal.is_none() {
        required(generators, if relations.is_some() { "generators" } else { "ideal" })?;
    }
    let module = match options.field.unwrap_or(own) {
        AnyField::Prime(field) | AnyField::Galois(field) => {
            document.module(&document.ring(field, grading, variables)?, ideal, generators, relations)?.into()
        }
        AnyField::Rational => {
            document.module(&document.ring(Rationals, grading, variables)?, ideal, generators, relations)?.into()
        }
    };
    Ok(Subject::of_module(module, if ideal.is_some() { "S/I" } else { "the module M" }))
}

impl Document<'_> {
    fn at<T>(&self, node: &Node, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.source.locate(error, node.span(self.source)))
    }

    fn fail(&self, node: &Node, message: impl Into<String>) -> Error {
        self.source.locate(Error::input(message), node.span(self.source))
    }

    /// A later version may have keys that this one does not know, so the version is looked at first.
    fn require_known_version(&self, root: &Node) -> Result<()> {
        let Json::Object(members) = &root.json else { return Ok(()) };
        for [key, version] in members {
            let is_version = matches!(&key.json, Json::Text(key) if key.eq_ignore_ascii_case("version"));
            if is_version && !(1..=LATEST).contains(&self.integer(version)?) {
                return Err(
                    self.fail(version, format!("this wtate reads the versions 1 to {LATEST} of the format only"))
                );
            }
        }
        Ok(())
    }

    /// The value of each key of an object, which has no other keys and none twice.
    fn members<'n, 'a, const N: usize>(
        &self,
        node: &'n Node<'a>,
        keys: [&str; N],
    ) -> Result<[Option<&'n Node<'a>>; N]> {
        let Json::Object(members) = &node.json else { return Err(self.fail(node, "expected a JSON object")) };
        let mut found = [None; N];
        for [key, value] in members {
            let name = self.text(key)?;
            let unknown = || {
                self.fail(key, format!("unknown key {name:?}")).with_help(format!("the keys are: {}", keys.join(", ")))
            };
            let place = keys.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(unknown)?;
            if found[place].replace(value).is_some() {
                return Err(self.fail(key, format!("the key {name:?} comes twice")));
            }
        }
        Ok(found)
    }

    fn array<'n, 'a>(&self, node: &'n Node<'a>) -> Result<&'n [Node<'a>]> {
        if let Json::Array(items) = &node.json { Ok(items) } else { Err(self.fail(node, "expected an array")) }
    }

    fn pair<'n, 'a>(&self, node: &'n Node<'a>, meaning: &str) -> Result<&'n [Node<'a>; 2]> {
        let items = if let Json::Array(items) = &node.json { items.as_slice() } else { &[] };
        items.try_into().map_err(|_| self.fail(node, format!("expected a pair [{meaning}]")))
    }

    fn text<'n>(&self, node: &'n Node) -> Result<&'n str> {
        if let Json::Text(text) = &node.json { Ok(text) } else { Err(self.fail(node, "expected a string")) }
    }

    /// A number, digit for digit.
    fn big_integer(&self, node: &Node) -> Result<BigInt> {
        let expected = || self.fail(node, "expected an integer").with_help("write a fraction as a string");
        let Json::Number(digits) = node.json else { return Err(expected()) };
        self.at(node, limits::DIGITS.check(digits.len()))?;
        match number::read(digits) {
            Ok(number) if number.may_be_rounded => Err(self
                .fail(node, "this number may have been rounded when it was written")
                .with_help("write a large integer with all its digits, and without an exponent")),
            Ok(number) => Ok(number.value),
            Err(Fault::Huge) => {
                self.at(node, Err(Error::limit(format!("this exponent is past the limit of {MOST_ZEROS}"))))
            }
            Err(_) => Err(expected()),
        }
    }

    fn integer(&self, node: &Node) -> Result<i128> {
        let plain = match &node.json {
            Json::Number(digits) => digits.parse().ok(),
            Json::Text(text) => text.trim().parse().ok(),
            _ => None,
        };
        match plain {
            Some(n) => Ok(n),
            None => self.big_integer(node)?.try_into().map_err(|_| self.fail(node, "this integer is too large")),
        }
    }

    /// An integer, or an array of them.
    fn multidegree(&self, node: &Node) -> Result<Vec<i64>> {
        let part = |node: &Node| {
            let part = self.integer(node)?;
            self.at(node, limits::TWIST.check(part.unsigned_abs()).map(|()| part as i64))
        };
        if let Json::Array(parts) = &node.json { parts.iter().map(part).collect() } else { Ok(vec![part(node)?]) }
    }

    fn degree(&self, node: &Node, grading: &Grading) -> Result<Degree> {
        self.at(node, grading.degree(&self.multidegree(node)?))
    }

    fn at_least(&self, node: &Node, least: i128, limit: limits::Limit) -> Result<u32> {
        match self.integer(node)? {
            n if n < least => Err(self.fail(node, format!("{} must be at least {least}, not {n}", limit.name))),
            n => self.at(node, limit.check(n).map(|()| n as u32)),
        }
    }

    fn weights(&self, weights: &Node) -> Result<Grading> {
        let listed = self.array(weights)?.iter().map(|weight| self.at_least(weight, 1, limits::WEIGHT));
        Ok(self.at(weights, Ring::new(Rationals, listed.collect::<Result<Vec<_>>>()?))?.grading().clone())
    }

    fn grading(
        &self,
        degrees: &Node,
        orders: Option<&Node>,
        heft: Option<&Node>,
        cones: Option<&Node>,
    ) -> Result<Grading> {
        let listed = self.array(degrees)?.iter().map(|degree| self.multidegree(degree)).collect::<Result<Vec<_>>>()?;
        if let (Some(heft), Some(_)) = (heft, cones) {
            return Err(self.fail(heft, "give \"heft\" or \"cones\", but not both"));
        }
        let form = heft.map(|heft| self.multidegree(heft)).transpose()?;
        let grading = match (orders, form) {
            (Some(orders), form) => Grading::with_torsion(listed, self.multidegree(orders)?, form.as_deref()),
            (None, Some(form)) => Grading::with_heft(listed, form),
            (None, None) => Grading::new(listed),
        };
        let grading = self.at(heft.or(orders).unwrap_or(degrees), grading)?;
        let Some(cones) = cones else { return Ok(grading) };
        let maximal = self.array(cones)?.iter().map(|cone| self.cone(cone)).collect::<Result<_>>()?;
        self.at(cones, ToricVariety::of_cox_grading(&grading, maximal, &self.options.context))?.grading()
    }

    /// A list of the numbers of variables.
    fn cone(&self, node: &Node) -> Result<Vec<usize>> {
        self.array(node)?.iter().map(|ray| Ok(self.at_least(ray, 0, limits::VARIABLES)? as usize)).collect()
    }

    fn ring<F: Field>(&self, field: F, grading: Grading, names: Option<&Node>) -> Result<Ring<F>> {
        let ring = Ring::graded(field, grading);
        let Some(names) = names else { return Ok(ring) };
        let listed =
            self.array(names)?.iter().map(|name| self.text(name).map(str::trim)).collect::<Result<Vec<_>>>()?;
        self.at(names, ring.with_names(listed))
    }

    /// A number, a string of Macaulay2, or a list of terms `[coefficient, exponents]`.
    fn polynomial<F: Field>(&self, node: &Node, reader: &mut Reader<F>) -> Result<Polynomial<F>> {
        let ring = reader.ring().clone();
        match &node.json {
            Json::Text(text) => {
                reader.read(Source::plain("", without_typography(text.as_ref().into()))).map_err(|error| {
                    // Without escapes, a character of the string stands at its own place in the document.
                    let whole = node.span(self.source).range();
                    let place = error.place().filter(|_| whole.len() == text.len() + 2);
                    let offset = |characters| {
                        text.char_indices().nth(characters).map_or(text.len(), |(k, _)| k) + whole.start + 1
                    };
                    let part = place.map_or(whole.clone(), |place| {
                        offset(place.column - 1)..offset(place.column - 1 + place.width)
                    });
                    self.source.locate(error.without_place(), Span::new(part.start, part.end))
                })
            }
            Json::Array(terms) => {
                self.at(node, limits::TERMS.check(terms.len()))?;
                let mut term = |term: &Node| {
                    let [coefficient, exponents] = self.pair(term, "coefficient, exponents")?;
                    let listed =
                        self.array(exponents)?.iter().map(|exponent| self.at_least(exponent, 0, limits::DEGREE));
                    Ok((listed.collect::<Result<Vec<_>>>()?, self.coefficient(coefficient, reader)?))
                };
                self.at(node, ring.from_terms(terms.iter().map(&mut term).collect::<Result<Vec<_>>>()?))
            }
            _ => Ok(ring.constant(self.coefficient(node, reader)?)),
        }
    }

    fn coefficient<F: Field>(&self, node: &Node, reader: &mut Reader<F>) -> Result<F::Element> {
        if !matches!(node.json, Json::Text(_)) {
            return Ok(reader.ring().field().big_integer(&self.big_integer(node)?));
        }
        self.polynomial(node, reader)?.as_constant().ok_or_else(|| self.fail(node, "a coefficient must be a number"))
    }

    fn module<F: Field>(
        &self,
        ring: &Ring<F>,
        ideal: Option<&Node>,
        generators: Option<&Node>,
        relations: Option<&Node>,
    ) -> Result<Module<F>> {
        let mut reader = Reader::new(ring, &self.options.context)?;
        let grading = ring.grading();
        let degrees =
            |list| self.array(list)?.iter().map(|degree| self.degree(degree, grading)).collect::<Result<Degrees>>();
        let target = generators.map_or(Ok(Degrees::zeros(1)), degrees)?;
        let (mut source, mut entries, mut terms) = (Vec::new(), Vec::new(), 0);
        for relation in ideal.or(relations).map_or(Ok(&[][..]), |list| self.array(list))? {
            self.options.context.check()?;
            let (mut degree, listed) = if ideal.is_some() {
                (None, vec![(0, relation)])
            } else {
                self.relation(relation, target.len(), grading)?
            };
            // degree(relation) = degree(entry) + degree(generator), for each entry that is not 0.
            for (row, node) in listed {
                let entry = self.polynomial(node, &mut reader)?;
                let Some(own) = self.at(node, entry.homogeneous_degree())? else { continue };
                let wanted = degree.get_or_insert_with(|| own.clone() + target.at(row)).clone() - target.at(row);
                if own != wanted {
                    let [own, wanted] = [own, wanted].map(|degree| grading.show(&degree));
                    return Err(self.fail(
                        node,
                        format!("the relation is not homogeneous: this entry has degree {own}, not {wanted}"),
                    ));
                }
                terms += entry.terms().len();
                self.at(node, limits::MATRIX_TERMS.check(terms))?;
                entries.push((row, source.len(), entry));
            }
            source.push(degree.unwrap_or(Degree::ZERO));
        }
        Matrix::homogeneous(ring, target, source.into_iter().collect(), entries).map(Module::cokernel)
    }

    /// The degree of a relation, if it is stated, and its entries with their rows.
    #[expect(clippy::type_complexity)]
    fn relation<'n, 'a>(
        &self,
        node: &'n Node<'a>,
        rows: usize,
        grading: &Grading,
    ) -> Result<(Option<Degree>, Vec<(usize, &'n Node<'a>)>)> {
        if let Json::Array(entries) = &node.json {
            if entries.len() != rows {
                return Err(self
                    .fail(node, format!("this relation has {} entries for {rows} generators", entries.len()))
                    .with_help("a relation is a column of the presentation matrix: one entry for each generator"));
            }
            return Ok((None, entries.iter().enumerate().collect()));
        }
        let [degree, entries] = self.members(node, ["degree", "entries"])?;
        let entry = |entry| {
            let [generator, polynomial] = self.pair(entry, "generator, polynomial")?;
            let row = usize::try_from(self.integer(generator)?).ok().filter(|&row| row < rows);
            Ok((
                row.ok_or_else(|| self.fail(generator, format!("there are {rows} generators, counted from 0")))?,
                polynomial,
            ))
        };
        let entries = self.array(entries.ok_or_else(|| self.fail(node, "the key \"entries\" is missing"))?)?;
        Ok((
            degree.map(|degree| self.degree(degree, grading)).transpose()?,
            entries.iter().map(entry).collect::<Result<_>>()?,
        ))
    }
}

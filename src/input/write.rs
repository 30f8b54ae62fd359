//! A module as text that [`Input::read`](crate::Input::read) reads back: JSON, or Macaulay2 source.

use std::collections::HashSet;

use crate::polynomial::{Degree, Degrees};
use crate::script::is_reserved;
use crate::script::syntax::is_keyword;
use crate::text::separated;
use crate::{AnyField, Error, Field, Grading, Matrix, Module, Polynomial, Result, Ring, ToricVariety};

/// A matrix with more entries than this, most of them 0, is written as a list of the others.
const SMALL: usize = 2500;

/// Items on lines of their own, without the brackets around them.
fn lines(items: impl IntoIterator<Item = String>, indent: &str) -> String {
    separated(items.into_iter().map(|item| format!("\n{indent}{item}")), ",")
}

/// The presentation, over a ring whose names cannot be taken for anything else in a script. The generator of the field
/// cannot be renamed, so it must have no name that `is_taken`.
fn writable<F: Field>(module: &Module<F>, is_taken: fn(&str) -> bool) -> Result<Matrix<F>> {
    let (ring, matrix) = (module.ring(), module.presentation());
    let name = ring.field().name();
    let refusal = |cause: &str| Err(Error::input(format!("a module over {name} has no written form: {cause}")));
    match name.parse() {
        Err(_) => return refusal("the field must be QQ or a FiniteField"),
        Ok(AnyField::Galois(field)) if field.generator().is_some_and(is_taken) => {
            return refusal("the name of the generator is a word of Macaulay2");
        }
        Ok(_) => {}
    }
    let names: HashSet<&str> = ring.names().iter().map(String::as_str).collect();
    let clashes = |name: &&str| {
        name.split_once('_').map_or(is_reserved(name), |(stem, _)| is_reserved(stem) || names.contains(stem))
    };
    Ok(if names.iter().any(clashes) { renamed(matrix) } else { matrix.clone() })
}

/// A matrix in the variables `x_0`, `x_1`, ….
fn renamed<F: Field>(matrix: &Matrix<F>) -> Matrix<F> {
    let ring = Ring::graded(matrix.ring().field().clone(), matrix.ring().grading().clone());
    Matrix::from_columns(
        &ring,
        matrix.target_degrees().clone(),
        matrix.source_degrees().clone(),
        matrix.columns().to_vec(),
    )
}

/// The y, if the variables are `y_0`, `y_1`, …. Those of a toric variety in Macaulay2 always are.
fn common_stem(names: &[String]) -> Option<&str> {
    let stem = names[0].strip_suffix("_0")?;
    names.iter().enumerate().all(|(k, name)| *name == format!("{stem}_{k}")).then_some(stem)
}

/// The generators of I, if the matrix presents S/I and they give its degrees.
fn ideal_of<F: Field>(matrix: &Matrix<F>) -> Option<Vec<Polynomial<F>>> {
    let is_ideal =
        *matrix.target_degrees() == Degrees::zeros(1) && matrix.columns().iter().all(|column| !column.is_zero());
    (is_ideal && !matrix.source().is_empty()).then(|| matrix.entries().map(|(_, _, entry)| entry).collect())
}

/// A degree in JSON: an integer with weights, and else a list.
fn json_degree(grading: &Grading, multidegree: &[i64]) -> String {
    if grading.is_weighted() { multidegree[0].to_string() } else { format!("[{}]", separated(multidegree, ", ")) }
}

fn json_degrees(grading: &Grading, multidegrees: &[Vec<i64>]) -> String {
    separated(multidegrees.iter().map(|multidegree| json_degree(grading, multidegree)), ", ")
}

/// The key `weights`, or `degrees` with any `orders` and with `cones` or `heft`.
fn json_grading(grading: &Grading) -> String {
    let degrees = json_degrees(grading, grading.multidegrees());
    if grading.is_weighted() {
        return format!("\"weights\": [{degrees}]");
    }
    let cone = |cone: &Vec<usize>| format!("[{}]", separated(cone, ", "));
    let more = match grading.cones() {
        Some(cones) => format!("\"cones\": [{}]", separated(cones.iter().map(cone), ", ")),
        None => format!("\"heft\": [{}]", separated(grading.heft(), ", ")),
    };
    let orders = match grading.has_torsion() {
        true => format!("\"orders\": [{}],\n  ", separated(grading.orders(), ", ")),
        false => String::new(),
    };
    format!("\"degrees\": [{degrees}],\n  {orders}{more}")
}

/// The key `ideal`, or `generators` and `relations`, without the last closing bracket.
fn json_relations<F: Field>(matrix: &Matrix<F>) -> String {
    if let Some(ideal) = ideal_of(matrix) {
        return format!("\"ideal\": [{}", lines(ideal.iter().map(|f| format!("\"{f}\"")), "    "));
    }
    let (grading, mut entries) = (matrix.ring().grading(), vec![Vec::new(); matrix.source().len()]);
    matrix.entries().for_each(|(i, j, entry)| entries[j].push(format!("[{i}, \"{entry}\"]")));
    let relation = |(degree, entries): (&Vec<i64>, Vec<String>)| {
        format!("{{\"degree\": {}, \"entries\": [{}]}}", json_degree(grading, degree), entries.join(", "))
    };
    let relations = lines(matrix.source_multidegrees().iter().zip(entries).map(relation), "    ");
    let generators = json_degrees(grading, &matrix.target_multidegrees());
    format!("\"generators\": [{generators}],\n  \"relations\": [{relations}")
}

impl<F: Field> Module<F> {
    /// The module in the JSON input format, with the same presentation.
    ///
    /// It is in version 1 if the ring has weights and a prime field, in version 3 if it has torsion, and else in version 2.
    /// Fails over a field that input cannot name.
    ///
    /// If the name of a variable is a word of Macaulay2, all are renamed to `x_0`, `x_1`, ….
    ///
    /// ```
    /// use wtate::{Input, Rationals, ReadOptions, Ring};
    /// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
    /// for text in [curve.to_json()?, curve.to_macaulay2()?] {
    ///     assert_eq!(Input::read(text.as_bytes(), &ReadOptions::default())?.module(), &curve.clone().into());
    /// }
    /// # Ok::<(), wtate::Error>(())
    /// ```
    #[inline(never)]
    pub fn to_json(&self) -> Result<String> {
        let matrix = writable(self, is_keyword)?;
        let ring = matrix.ring();
        let grading = ring.grading();
        let (degrees, body) = (json_grading(grading), json_relations(&matrix));
        let version = match grading.is_weighted() && !ring.field().name().starts_with("GF") {
            true => 1,
            false if grading.has_torsion() => 3,
            false => 2,
        };
        Ok(format!(
            "{{\n  \"version\": {version},\n  \"field\": \"{}\",\n  {degrees},\n  \"variables\": [\"{}\"],\n  {body}\n  ]\n}}\n",
            ring.field().name(),
            ring.names().join("\", \"")
        ))
    }

    /// The module as a Macaulay2 script, with the same presentation and the provisos of [`Self::to_json`].
    ///
    /// Its last statement is an ideal I if the module is S/I, and otherwise the module. The variables of a fan are
    /// renamed too, unless they are one name with the subscripts 0, 1, ….
    #[inline(never)]
    pub fn to_macaulay2(&self) -> Result<String> {
        let (mut matrix, fan) = (writable(self, is_reserved)?, ToricVariety::of_grading(self.ring().grading())?);
        if let Some(fan) = fan.as_ref().filter(|fan| fan.has_torsion()) {
            fan.require_usual_orders()?;
        }
        if fan.is_some() && common_stem(matrix.ring().names()).is_none() {
            matrix = renamed(&matrix);
        }
        let (ring, rows, columns) = (matrix.ring(), matrix.target().len(), matrix.source().len());
        let mut stems: HashSet<_> = ring.names().iter().filter_map(|name| name.split('_').next()).collect();
        if let Ok(AnyField::Galois(field)) = ring.field().name().parse() {
            stems.extend(field.generator());
        }
        let unused = |letter: &str| {
            (0..=stems.len()).map(|k| letter.to_owned() + &"'".repeat(k)).find(|name| !stems.contains(&**name))
        };
        let [s, i, m, x] = ["S", "I", "M", "X"].map(|letter| unused(letter).unwrap_or_default());
        let free = |degrees: &Degrees| {
            format!(
                "{s}^{{{}}}",
                separated(degrees.each().map(|degree| ring.grading().show(&(Degree::ZERO - degree))), ", ")
            )
        };
        // A constant is written as an element of the ring, or an ideal of constants would lie in ZZ.
        let generator =
            |f: &Polynomial<F>| if f.as_constant().is_some() { format!("({f})*1_{s}") } else { f.to_string() };
        let last = if let Some(ideal) = ideal_of(&matrix) {
            format!("{i} = ideal({})", lines(ideal.iter().map(generator), "  "))
        } else if columns == 0 {
            format!("{m} = {}", free(matrix.target_degrees()))
        } else {
            let entries = if matrix.is_zero() {
                "0".into()
            } else if rows * columns > SMALL.max(4 * matrix.entries().count()) {
                format!(
                    "{{{}}}",
                    lines(matrix.entries().map(|(i, j, f)| format!("({i}, {j}) => {}", generator(&f))), "  ")
                )
            } else {
                format!(
                    "{{{}}}",
                    lines(matrix.to_rows().iter().map(|row| format!("{{{}}}", separated(row, ", "))), "  ")
                )
            };
            format!("{m} = coker map({}, {}, {entries})", free(matrix.target_degrees()), free(matrix.source_degrees()))
        };
        let Some((fan, stem)) = fan.zip(common_stem(ring.names())) else {
            return Ok(format!("{s} = {ring}\n{last}\n"));
        };
        let variety = fan.source(&format!(", CoefficientRing => {}, Variable => {stem}", ring.field().name()));
        Ok(format!("needsPackage \"NormalToricVarieties\"\n{x} = {variety}\n{s} = ring {x}\n{last}\n"))
    }
}

//! The ways to write a matrix down, and to take it apart.

use std::rc::Rc;

use super::call::{Arg, Call};
use super::lists;
use super::map::{Entry, Map};
use super::object::{Coefficients, Object};
use super::value::{Shape, Value, find_leaf, splice};
use crate::{Error, Ideal, Result, Subquotient, limits};

impl<F: Coefficients> Call<'_, '_, F> {
    /// The entries of a list of rows, with their number of rows and of columns.
    fn entries(&mut self, rows: &[Value]) -> Result<(Vec<Entry<F>>, [usize; 2])> {
        let rows = self.evaluator.rows(rows)?;
        let (zero, mut entries) = (Rc::new(self.ring.ambient().zero()), Vec::new());
        for (i, row) in rows.iter().enumerate() {
            let row = self.evaluator.each(row, |evaluator, entry| match entry {
                Value::Integer(0) => Ok(zero.clone()),
                _ => evaluator.polynomial(entry, &self.ring),
            });
            entries.extend(row.inspect_err(|_| self.evaluator.culprit.push(i))?);
        }
        Ok((entries, [rows.len(), rows.first().map_or(0, Vec::len)]))
    }

    /// `map(target, source, entries)`, where the source may be left out or be a rank.
    fn map(&mut self, target: &Subquotient<F>, source: &Arg<F>, entries: &Arg<F>) -> Result<Map<F>> {
        let degree = self.option("Degree").map(|degree| self.evaluator.degree(&degree)).transpose()?;
        let rows = target.degrees().len();
        let (source, columns) = match source {
            Arg::Module(source) => (Some((*source).clone()), Some(source.degrees().len())),
            Arg::Null => (None, None),
            _ => (None, Some(self.natural(1)?)),
        };
        limits::RANK.check(columns.unwrap_or(0))?;
        limits::ENTRIES.check(rows * columns.unwrap_or(0))?;
        let (entries, shape, own_degree) = match (entries, columns) {
            (Arg::List(listed @ [first, ..]), Some(columns)) if first.shaped(Shape::Option).is_some() => {
                (self.about(2, |call| call.sparse_entries(listed, [rows, columns]))?, [rows, columns], 0)
            }
            (Arg::List(listed), _) => {
                self.about(2, |call| call.entries(listed)).map(|(entries, shape)| (entries, shape, 0))?
            }
            (Arg::Matrix(map), _) => {
                (map.entries().to_vec(), [map.rows(), map.columns()], source.as_ref().map_or(0, |_| map.degree))
            }
            (Arg::Function, Some(columns)) => {
                let table = self.evaluator.builtin("table", &[rows.into(), columns.into(), self.values[2].clone()])?;
                (self.entries(table.items().unwrap_or_default())?.0, [rows, columns], 0)
            }
            (Arg::Int(_) | Arg::Scalar, Some(columns)) => {
                let (scalar, zero) = (Rc::new(self.reduced(2)?), Rc::new(self.ring.ambient().zero()));
                let entries =
                    (0..rows * columns).map(|k| if k / columns == k % columns { &scalar } else { &zero }.clone());
                let own_degree =
                    source.as_ref().filter(|source| source.is_same(target)).map_or(0, |_| scalar.top_degree());
                (entries.collect(), [rows, if scalar.is_zero() { columns } else { rows }], own_degree)
            }
            _ => return Err(self.evaluator.expected("a list of rows", &self.values[2])),
        };
        let columns = columns.unwrap_or(shape[1]);
        if shape != [rows, columns] && !(entries.is_empty() && rows * columns == 0) {
            let [found_rows, found_columns] = shape;
            return Err(Error::input(format!(
                "there are {found_rows} rows of length {found_columns}, but the target and the source have ranks {rows} and {columns}"
            )));
        }
        Map::new(target.clone(), source.ok_or(columns), degree.unwrap_or(own_degree), entries, self.context)
    }

    /// `{(i, j) => entry, …}`.
    fn sparse_entries(&mut self, listed: &[Value], [rows, columns]: [usize; 2]) -> Result<Vec<Entry<F>>> {
        let mut entries = vec![None; rows * columns];
        self.evaluator.each(listed, |evaluator, item| {
            let parts = item.shaped(Shape::Option).map(|pair| (pair[0].spread(), &pair[1]));
            let Some(([i, j], entry)) = parts else { return Err(evaluator.expected("(row, column) => entry", item)) };
            let k =
                lists::place(evaluator.integer(i)?, rows)? * columns + lists::place(evaluator.integer(j)?, columns)?;
            let earlier = entries[k].replace(evaluator.polynomial(entry, &self.ring)?);
            earlier.map_or(Ok(()), |_| Err(Error::input("this entry is given twice")))
        })?;
        let zero = Rc::new(self.ring.ambient().zero());
        Ok(entries.into_iter().map(|entry| entry.unwrap_or_else(|| zero.clone())).collect())
    }

    /// `matrix` of a list of rows, whose entries may be matrices.
    fn matrix(&mut self, rows: &[Value]) -> Result<Map<F>> {
        let is_block = |value: &Value| with_object!(value, object => matches!(**object, Object::Matrix(_)), else false);
        if find_leaf(rows, &mut |entry| is_block(entry).then_some(())).is_some() {
            let rows = self.evaluator.rows(rows)?;
            return self.blocks(&rows);
        }
        let (entries, [rows, columns]) = self.entries(rows)?;
        let degree = self.option("Degree").map_or(Ok(0), |degree| self.evaluator.degree(&degree))?;
        Map::new(self.free(vec![0; rows])?, Err(columns), degree, entries, self.context)
    }

    /// `genericMatrix` and its kin: the variables from `first` on, down each column or along each row.
    fn generic(&mut self, name: &str, first: usize, [rows, columns]: [usize; 2]) -> Result<Map<F>> {
        limits::ENTRIES.check(rows.saturating_mul(columns).max(rows).max(columns))?;
        let (ring, skew) = (self.ring.ambient(), name == "genericSkewMatrix");
        let entry = |i: usize, j: usize| {
            let (low, high) = (i.min(j), i.max(j));
            let k = match name {
                "genericMatrix" => j * rows + i,
                _ if skew && i == j => return Ok(ring.zero()),
                _ if skew => low * rows - low * (low + 1) / 2 + high - low - 1,
                _ => low * rows - low * (low + 1) / 2 + high,
            };
            let variable =
                ring.variable(first + k).map_err(|_| Error::input("the ring has too few variables for this matrix"))?;
            Ok(if skew && i > j { variable.neg() } else { variable })
        };
        let entries =
            (0..rows * columns).map(|k| entry(k / columns, k % columns).map(Rc::new)).collect::<Result<_>>()?;
        Map::new(self.free(std::iter::repeat_n(0, rows))?, Err(columns), 0, entries, self.context)
    }

    /// The rows or columns that a list names; all of them for `null`. With `complement`, the others.
    fn chosen(&mut self, indices: &Arg<F>, count: usize, complement: bool) -> Result<Vec<usize>> {
        let Arg::List(indices) = indices else { return Ok((0..count).collect()) };
        let places = self.evaluator.integers(&splice(indices))?.into_iter().map(|index| lists::place(index, count));
        let places = places.collect::<Result<Vec<_>>>()?;
        let mut left = vec![true; count];
        places.iter().for_each(|&k| left[k] = false);
        Ok(if complement { (0..count).filter(|&k| left[k]).collect() } else { places })
    }

    fn submatrix(&mut self, map: &Map<F>, which: [&Arg<F>; 2], complement: bool) -> Result<Map<F>> {
        let (rows, columns) =
            (self.chosen(which[0], map.rows(), complement)?, self.chosen(which[1], map.columns(), complement)?);
        let part = |module: &Subquotient<F>, which: &Arg<F>, places: &[usize]| match which {
            Arg::List(_) => self.free(places.iter().map(|&k| module.degrees()[k])),
            _ => Ok(module.clone()),
        };
        let modules = [part(&map.target, which[0], &rows)?, part(&map.source, which[1], &columns)?];
        Map::from_fn(modules, map.degree, |i, j| Ok(map.entry(rows[i], columns[j]).clone()), self.context)
    }

    /// A graded matrix as a value.
    pub fn graded(&self, matrix: &crate::Matrix<F>) -> Result<Value> {
        Map::of(&self.ring, matrix, self.context).map(Value::from)
    }

    #[inline(never)]
    pub fn matrix_table(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Int, List, Matrix, Module, Null, Ring, Scalar, Symbol, Text};
        let context = self.context;
        let map = match (name, arguments) {
            ("matrix", [Text(text)]) => {
                let rows = text.split(';').map(|row| self.evaluator.short_form(row)).collect::<Result<Vec<_>>>()?;
                return self.evaluator.builtin(name, &[Value::list(rows)?]).map(Some);
            }
            ("matrix", [List(rows)] | [Ring(_), List(rows)]) => {
                self.about(arguments.len() - 1, |call| call.matrix(rows))?
            }
            ("matrix" | "cover", [Matrix(map)]) => map.carried(&self.ring, map.entries().to_vec(), context)?,
            ("map", [Matrix(map)]) => Map::clone(map),
            ("map", [Module(target), source @ (Module(_) | Null | Int(_)), entries]) => {
                self.map(target, source, entries)?
            }
            ("_", [Symbol("id"), Module(module)]) => {
                Map::scalar([(*module).clone(), (*module).clone()], &self.one(), 0, context)?
            }
            ("vars", [Ring(ring)]) => Map::of(ring, Ideal::irrelevant(ring)?.generators(), context)?,
            ("diagonalMatrix", [List(diagonal)] | [Ring(_), List(diagonal)]) => {
                let (diagonal, [_, n]) = self.entries(&[Value::list(diagonal.iter().cloned())?])?;
                limits::ENTRIES.check(n * n)?;
                let zero = Rc::new(self.ring.ambient().zero());
                let mut entries = vec![zero; n * n];
                entries.iter_mut().step_by(n + 1).zip(diagonal).for_each(|(place, entry)| *place = entry);
                Map::new(self.free(vec![0; n])?, Err(n), 0, entries, context)?
            }
            ("genericMatrix" | "genericSkewMatrix" | "genericSymmetricMatrix", [Ring(_), rest @ ..]) => {
                let named = matches!(rest, [Scalar, ..]).then(|| F::unwrap(&self.values[1])?.variable()).flatten();
                let sizes = (1 + usize::from(named.is_some())..arguments.len()).map(|k| self.natural(k));
                match (name == "genericMatrix", sizes.collect::<Result<Vec<_>>>()?.as_slice()) {
                    (true, &[rows, columns]) => self.generic(name, named.unwrap_or(0), [rows, columns])?,
                    (false, &[n]) => self.generic(name, named.unwrap_or(0), [n, n])?,
                    _ => return Ok(None),
                }
            }
            ("random", [Module(target), Module(source)]) if target.is_cokernel() && source.is_free() => {
                let height = self.height()?;
                let entry = |i: usize, j: usize| {
                    self.random_form(source.degrees()[j] - target.degrees()[i], height).map(Rc::new)
                };
                Map::from_fn([(*target).clone(), (*source).clone()], 0, entry, context)?
            }
            ("_", [Matrix(map), List([i, j])]) if self.values[1].shaped(Shape::Sequence).is_some() => {
                let (i, j) = (self.evaluator.integer(i)?, self.evaluator.integer(j)?);
                return Ok(Some(
                    self.element(map.entry(lists::place(i, map.rows())?, lists::place(j, map.columns())?).clone()),
                ));
            }
            ("_", [Matrix(map), columns @ List(_)]) if self.values[1].shaped(Shape::List).is_some() => {
                self.submatrix(map, [&Null, columns], false)?
            }
            ("^", [Matrix(map), rows @ List(_)])
                if self.values[1].shaped(Shape::List).is_some() && map.target.is_free() =>
            {
                self.submatrix(map, [rows, &Null], false)?
            }
            ("submatrix" | "submatrix'", [Matrix(map), columns @ List(_)]) => {
                self.submatrix(map, [&Null, columns], name != "submatrix")?
            }
            ("submatrix" | "submatrix'", [Matrix(map), rows @ (List(_) | Null), columns @ (List(_) | Null)])
                if map.target.is_free() =>
            {
                self.submatrix(map, [rows, columns], name != "submatrix")?
            }
            ("compress", [Matrix(map)]) => {
                let kept = (0..map.columns()).filter(|&j| (0..map.rows()).any(|i| !map.entry(i, j).is_zero()));
                self.submatrix(map, [&Null, &List(&kept.map(Value::from).collect::<Vec<_>>())], false)?
            }
            ("flatten", [Matrix(map)]) if map.is_free() && map.rows() == 1 => Map::clone(map),
            ("flatten", [Matrix(map)]) if map.is_free() => {
                let degree = |k: usize| map.source.degrees()[k / map.rows()] - map.target.degrees()[k % map.rows()];
                let source = self.free((0..map.entries().len()).map(|k| degree(k) + map.degree))?;
                Map::new(self.free([0])?, Ok(source), 0, map.by_columns().cloned().collect(), context)?
            }
            ("entries", [Matrix(map)]) => {
                limits::LIST.check(map.entries().len())?;
                self.evaluator.hold(64 * map.entries().len())?;
                let row = |i: usize| Value::list((0..map.columns()).map(|j| self.element(map.entry(i, j).clone())));
                return Value::list((0..map.rows()).map(row).collect::<Result<Vec<_>>>()?).map(Some);
            }
            ("numRows" | "numrows", [Matrix(map)]) => return Ok(Some(map.rows().into())),
            ("numColumns" | "numcols", [Matrix(map)]) => return Ok(Some(map.columns().into())),
            ("target", [Matrix(map)]) => return Ok(Some(map.target.clone().into())),
            ("source", [Matrix(map)]) => return Ok(Some(map.source.clone().into())),
            ("isHomogeneous", [Matrix(map)]) => return Ok(Some(Value::Bool(map.fault().is_none()))),
            _ => return Ok(None),
        };
        Ok(Some(map.into()))
    }
}

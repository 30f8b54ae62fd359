//! The strands of a Tate resolution as Matrix Market files, for other numeric tools.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use wtate_kernels::io::write_matrix_market;
use wtate_kernels::{Field, SparseMatrix};

use super::tate::{twist_value, twists_value};
use super::value::Value;
use crate::exterior::Monomial;
use crate::text::separated;
use crate::{Context, Error, TateBox, TateResolution};

/// The format has no fractions, so this is the matrix times its least common denominator, and that number.
fn integral<F: Field>(matrix: &SparseMatrix<F>) -> (SparseMatrix<F>, BigInt) {
    let field = matrix.field();
    let values = (0..matrix.rows()).flat_map(|i| matrix.row(i).1).filter_map(|x| field.to_rational(x));
    let denominator = values.fold(BigInt::one(), |lcm, x| if x.is_integer() { lcm } else { lcm.lcm(x.denom()) });
    let (factor, mut scaled) = (field.big_integer(&denominator), SparseMatrix::new(field.clone(), matrix.columns()));
    (0..matrix.rows()).for_each(|i| scaled.push_row(matrix.entries(i).map(|(j, x)| (j, field.mul(x, &factor)))));
    (scaled, denominator)
}

fn layout(summands: &[(Monomial, std::ops::Range<usize>)]) -> Value<'static> {
    Value::list(
        summands.iter().map(|(key, range)| Value::list([Value::numbers(key.variables()), Value::number(range.len())])),
    )
}

/// Calls `write(name, contents)` for each matrix ∂: T(j, i) → T(j, i + 1) of the
/// [exact strands](TateResolution::exact_twists), and last for `index.json`, which describes them.
///
/// ```
/// use wtate::{Context, Error, Rationals, Ring, output};
/// let tate = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0", "x_1"])?.tate_resolution(0..=4)?;
/// let mut names = Vec::new();
/// output::export(&tate, &Context::default(), |name, _| Ok::<_, Error>(names.push(name.to_owned())))?;
/// assert_eq!(names, ["twist0-i0.mtx", "twist0-i1.mtx", "twist0-i2.mtx", "index.json"]);
/// # Ok::<(), Error>(())
/// ```
pub fn export<F: Field, E: From<Error>>(
    tate: &TateResolution<F>,
    context: &Context,
    write: impl FnMut(&str, &[u8]) -> Result<(), E>,
) -> Result<(), E> {
    export_box(tate.as_box(), context, write)
}

/// Writes the [whole strands](TateBox::exact_twists) of a box, as [`export`] does. The file of the twist (1, −2) and
/// the index 0 is `twist1_-2-i0.mtx`.
pub fn export_box<F: Field, E: From<Error>>(
    tate: &TateBox<F>,
    context: &Context,
    mut write: impl FnMut(&str, &[u8]) -> Result<(), E>,
) -> Result<(), E> {
    let (ring, whole) = (tate.algebra().ring(), tate.exact_twists());
    let twists = tate.points().filter(|twist| whole.iter().zip(twist).all(|(range, j)| range.contains(j)));
    let last = tate.summands().iter().map(|summand| summand.index + ring.variables()).max().unwrap_or(0);
    let mut matrices = Vec::new();
    for (twist, index) in twists.flat_map(|twist| (0..last).map(move |index| (twist.clone(), index))) {
        context.check().map_err(Error::from)?;
        let blocks = tate.differential_at(&twist, index, context)?;
        if blocks.rows() == 0 || blocks.columns() == 0 {
            continue;
        }
        let (name, mut contents) = (format!("twist{}-i{index}.mtx", separated(&twist, "_")), Vec::new());
        let (matrix, denominator) = integral(&crate::exterior::flatten(&blocks, context)?);
        write_matrix_market(&matrix, &mut contents).map_err(|error| Error::input(error.to_string()))?;
        write(&name, &contents)?;
        matrices.push(Value::Object(vec![
            ("file", Value::Text(name)),
            ("twist", twist_value(&twist)),
            ("i", Value::number(index)),
            ("rows", Value::number(matrix.rows())),
            ("columns", Value::number(matrix.columns())),
            ("denominator", Value::number(denominator)),
            ("source", layout(blocks.source())),
            ("target", layout(blocks.target())),
        ]));
    }
    let mut index = vec![("weights", Value::numbers(ring.weights()))];
    if !ring.grading().is_weighted() {
        index.push(("degrees", Value::list(ring.grading().multidegrees().iter().map(Value::numbers))));
    }
    index.push(("field", Value::text(ring.field().name())));
    index.extend([("twists", twists_value(&whole)), ("matrices", Value::List(matrices))]);
    write("index.json", Value::Object(index).json().as_bytes())
}

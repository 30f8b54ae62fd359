//! The questions that Macaulay2 asks. Each makes a call to the library, and writes its result as blocks of text.

use wtate_kernels::SparseMatrix;

use super::coefficients::Coefficients;
use super::request::Line;
use super::values::{Values, image};
use super::{forms, text};
use crate::cohomology::graded::Wanted;
use crate::cohomology::twists::hypercohomology;
use crate::polynomial::{Degree, Degrees, braces};
use crate::{
    Context, Corner, Count, Error, Field, Homomorphism, Matrix, Options, Result, Ring, RingMap, Sheaf, Subquotient,
};

pub(super) fn answer<F: Coefficients>(
    values: &mut Values<F>,
    mut line: Line,
    options: &Options,
) -> Result<Vec<String>> {
    let (context, first) = (&options.context, line.next()?);
    let module = || values.module(first);
    let submodule = match line.verb {
        "mingens" => module()?.clone(),
        "syz" => syzygies(values, first, line.number()?, context)?,
        "saturate" => module()?.saturate_by(&values.ideal(line.next()?)?, context)?,
        "colon" => module()?.colon(&values.ideal(line.next()?)?, context)?,
        "annihilator" => module()?.annihilator(context)?.module(),
        "intersect" => {
            let others = line.names().map(|name| values.module(name).cloned()).collect::<Result<Vec<_>>>()?;
            module()?.intersect_all(&others, context)?
        }
        "gb" => {
            let (basis, minimal) = forms::groebner_basis(module()?, line.number()?, context)?;
            let image = module()?.clone();
            let mut blocks = kept(values, line.name, basis, image, context)?;
            blocks.push(braces(&minimal));
            return Ok(blocks);
        }
        "kernel" => {
            let (images, target) = values.matrix(first)?;
            let map = RingMap::new(target, values.ring(line.next()?)?, images.to_rows().concat())?;
            let kernel = map.kernel(context)?.module();
            return kept(values, line.name, forms::groebner_basis(&kernel, 0, context)?.0, kernel, context);
        }
        "spanning" => {
            let module = module()?.clone();
            return spanning(values, line.name, &module, context);
        }
        "sections" => return sections(values.sheaf(first)?, line.number()?, line.optional_number()?, context),
        "induced" => {
            let (source, (matrix, _)) = (values.module(line.next()?)?, values.matrix(line.next()?)?);
            return induced(&Homomorphism::new(module()?, source, matrix.clone(), context)?, line.number()?, context);
        }
        "resolution" => return resolution(module()?, line.number()?, context),
        _ => return Ok(vec![invariant(values, first, line, options)?]),
    };
    let (generators, image) = generators(submodule, context)?;
    kept(values, line.name, generators, image, context)
}

/// The answer to a question that has no polynomials in it.
fn invariant<F: Coefficients>(values: &Values<F>, first: &str, mut line: Line, options: &Options) -> Result<String> {
    let context = &options.context;
    Ok(match line.verb {
        "poincare" => poincare(values.module(first)?, options)?,
        "dim" => values.module(first)?.dimension(context)?.map_or(-1, |dimension| dimension as i64).to_string(),
        "betti" => betti(values.module(first)?, line.optional_number()?, line.optional_number()?, options)?,
        "smooth" => values.ring(first)?.is_smooth(context)?.to_string(),
        "cohomology" => cohomology(values.sheaf(first)?, line.number()?, options)?.to_string(),
        "ext" => {
            let other = values.sheaf(line.next()?)?;
            values.sheaf(first)?.global_ext(line.number()?, other, options)?.to_string()
        }
        _ => return Err(line.unknown()),
    })
}

/// Writes a matrix, and keeps it for later calls.
fn kept<F: Coefficients>(
    values: &mut Values<F>,
    name: &str,
    matrix: Matrix<F>,
    image: Subquotient<F>,
    context: &Context,
) -> Result<Vec<String>> {
    let blocks = text::write(&matrix, context)?;
    values.keep_matrix(name, matrix, image);
    Ok(blocks.into())
}

/// Minimal generators as `mingens` gives them, and their image in the free module.
fn generators<F: Coefficients>(module: Subquotient<F>, context: &Context) -> Result<(Matrix<F>, Subquotient<F>)> {
    if module.relations().is_zero() && !module.is_cokernel() {
        return Ok((forms::minimal_generators(&module, context)?, module));
    }
    // With relations they are chosen among the minimal generators of the preimage in the free module.
    let preimage = image(module.ring(), module.generators().joined(module.relations())?)?;
    let minimal = module.outer()?.minimal_generators(&forms::minimal_generators(&preimage, context)?, context)?;
    Ok((minimal.clone(), image(module.ring(), minimal)?))
}

/// Minimal generators of the preimage of a subquotient in its free module, and the constants with which they give the
/// relations. Macaulay2 makes its `mingens` from these two.
fn spanning<F: Coefficients>(
    values: &mut Values<F>,
    name: &str,
    module: &Subquotient<F>,
    context: &Context,
) -> Result<Vec<String>> {
    let (ring, relations) = (module.ring(), module.relations());
    let preimage = image(ring, module.generators().joined(relations)?)?;
    let minimal = forms::minimal_generators(&preimage, context)?;
    let has_constants = |&j: &usize| minimal.source().contains(&relations.source()[j]);
    let relations = relations.select_columns((0..relations.source().len()).filter(has_constants));
    let coordinates = image(ring, minimal.clone())?.coordinates(&relations, context)?;
    let coordinates = coordinates.ok_or_else(|| Error::internal("a relation is outside the span of the generators"))?;
    let (target, source) = (coordinates.target_degrees().clone(), coordinates.source_degrees().clone());
    let constants = constants(ring.ambient(), [target, source], &coordinates.scalar_part())?;
    let constants = text::write(&forms::normalised(&constants), context)?;
    Ok(kept(values, name, minimal, preimage, context)?.into_iter().chain(constants).collect())
}

/// The matrix between two free modules whose columns are some rows of scalars.
fn constants<F: Field>(ring: &Ring<F>, [target, source]: [Degrees; 2], rows: &SparseMatrix<F>) -> Result<Matrix<F>> {
    let column = |j: usize| rows.entries(j).map(move |(i, x)| (i as usize, j, ring.constant(x.clone())));
    Matrix::homogeneous(ring, target, source, (0..rows.rows()).flat_map(column))
}

/// A presentation of ⊕_j H^i(F(j)), whole or at least from some twist on, and then the degrees of its generators.
fn sections<F: Coefficients>(sheaf: &Sheaf<F>, i: usize, from: Option<i64>, context: &Context) -> Result<Vec<String>> {
    let module = sheaf.cohomology_module_in(i, from.map_or(Wanted::All, Wanted::AtLeastFrom), context)?;
    let relations = text::write(&forms::normalised(module.presentation(context)?), context)?;
    Ok(relations.into_iter().chain([braces(module.degrees())]).collect())
}

/// The matrix of H^i of a map, below a first row with the factor by which each column is multiplied, and its number of rows.
fn induced<F: Coefficients>(map: &Homomorphism<F>, i: usize, context: &Context) -> Result<Vec<String>> {
    let (ring, images) = (map.matrix().ring(), map.on_cohomology(i, context)?);
    let mut rows = SparseMatrix::new(ring.field().clone(), images.columns() + 1);
    for k in 0..images.rows() {
        rows.push_row([(0, ring.field().one())].into_iter().chain(images.entries(k).map(|(j, x)| (j + 1, x.clone()))));
    }
    let matrix = constants(ring, [rows.columns(), rows.rows()].map(Degrees::zeros), &rows)?;
    Ok(text::write(&forms::normalised(&matrix), context)?.into_iter().chain([rows.columns().to_string()]).collect())
}

/// The first rows of the syzygies: what the first columns send into the span of the others.
fn syzygies<F: Coefficients>(values: &Values<F>, name: &str, rows: usize, context: &Context) -> Result<Subquotient<F>> {
    let (matrix, ring) = values.matrix(name)?;
    let (columns, rows) = (matrix.source().len(), rows.min(matrix.source().len()));
    let (map, others) = (matrix.select_columns(0..rows), matrix.select_columns(rows..columns));
    if let Some(relations) = pruned(&map, &others, context)? {
        return image(ring, relations);
    }
    let source = Subquotient::free_on(ring, map.source_degrees().clone())?;
    Ok(source.with_span(Subquotient::cokernel(ring, others)?.outer()?.preimage(&map, source.outer()?, context)?))
}

/// The relations among those generators of a cokernel that a map picks, if unit entries remove just the others.
///
/// This is how `prune` asks for its presentation, and it needs no syzygies.
fn pruned<F: Field>(map: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
    let one = Some(map.ring().field().one());
    let picks_one = map.columns().iter().all(|column| column.len() == 1);
    if !picks_one || !map.entries().all(|(_, _, entry)| entry.as_constant() == one) {
        return Ok(None);
    }
    // Earlier rows are removed first.
    let (all, picked) = (map.target().len(), map.entries().map(|(row, _, _)| row).collect::<Vec<_>>());
    let rows: Vec<usize> = (0..all).filter(|row| !picked.contains(row)).chain(picked.iter().copied()).collect();
    if rows.len() > all {
        return Ok(None);
    }
    let pruned = relations.select_rows(rows).without_units(context)?;
    Ok(pruned.rows.into_iter().eq(all - picked.len()..all).then_some(pruned.matrix))
}

/// The maps of a resolution of the quotient by a submodule. As in Macaulay2, it starts with the given free module.
fn resolution<F: Coefficients>(submodule: &Subquotient<F>, length: usize, context: &Context) -> Result<Vec<String>> {
    submodule.ring().check_length(length)?;
    let (mut next, mut leads, mut blocks) = (forms::minimal_generators(submodule, context)?, Vec::new(), Vec::new());
    for i in 1..=length {
        if next.source().is_empty() {
            break;
        }
        (next, leads) = forms::differential(&next, &leads);
        blocks.extend(text::write(&next, context)?);
        if i < length {
            next = submodule.ring().syzygies(&next, context)?;
        }
    }
    Ok(blocks)
}

/// The numerator of the Hilbert series, as pairs of a degree and a coefficient. A degree may occur twice.
fn poincare<F: Field>(module: &Subquotient<F>, options: &Options) -> Result<String> {
    let context = &options.context;
    let of_cokernel = |module: Subquotient<F>| module.multigraded_series(options);
    let terms = if module.ring().ambient().grading().is_weighted() {
        module.series(context)?.numerator().iter().map(|(degree, c)| (vec![*degree], c.clone())).collect()
    } else {
        let mut terms = of_cokernel(module.whole())?.numerator();
        if let Some(generators) = module.own_generators() {
            let quotient = of_cokernel(module.whole().modulo(generators)?)?;
            terms.extend(quotient.numerator().into_iter().map(|(degree, c)| (degree, -c)));
        }
        terms
    };
    Ok(braces(&terms.iter().map(|(degree, c)| format!("({},{c})", braces(degree))).collect::<Vec<_>>()))
}

/// The Betti numbers over the polynomial ring, as triples of an index, a degree and a number.
fn betti<F: Field>(
    module: &Subquotient<F>,
    length: Option<usize>,
    rows: Option<i64>,
    options: &Options,
) -> Result<String> {
    let betti = if length.is_none() && rows.is_none() {
        module.betti_with(options)?
    } else {
        let corner = length.map_or(Corner::default(), |last| Corner::default().length(last));
        module.betti_in(rows.map_or(corner, |last| corner.rows(last)), options)?
    };
    let triples = betti.multigraded().iter().map(|(i, degree, count)| format!("({i},{},{count})", braces(degree)));
    Ok(braces(&triples.collect::<Vec<_>>()))
}

/// h^i(F), which is the same on the stack and on the variety.
fn cohomology<F: Field>(sheaf: &Sheaf<F>, i: usize, options: &Options) -> Result<Count> {
    if sheaf.ring().ambient().grading().is_weighted() {
        return Ok(sheaf.cohomology_with(0..=0, options)?.get(i, 0).cloned().unwrap_or_default());
    }
    Ok(hypercohomology(sheaf, &[Degree::ZERO], Some(i..=i), options)?.dimensions.remove(0).remove(0))
}

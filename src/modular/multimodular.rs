//! A guess at a matrix over Q from its images modulo many primes. The caller must prove that it is right.

use num_bigint::BigInt;
use num_rational::BigRational;
use wtate_kernels::lift::{self, ChineseRemainders};
use wtate_kernels::{PrimeField, Progress, Rationals};

use super::reduce::from_rational;
use super::{Prime, Primes, Reduce};
use crate::polynomial::Vector;
use crate::{Context, Matrix, Result, parallel, tuning};

/// Integral multiples of columns that reduce to `first`, and to what is computed of some data over Q at many other primes.
pub(crate) fn reconstruct_columns<D: Reduce + Sync>(
    data: D,
    first: &Matrix<PrimeField>,
    compute: impl Fn(D::Reduced) -> Result<Matrix<PrimeField>> + Sync,
    context: &Context,
) -> Result<Option<Matrix<D::Field>>> {
    let image = |prime| data.reduce(prime)?.map(&compute).transpose();
    Ok(from_images(first, &image, context)?.map(from_rational))
}

fn from_images(
    first: &Matrix<PrimeField>,
    image: &(dyn Fn(Prime) -> Result<Option<Matrix<PrimeField>>> + Sync),
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let mut primes = Primes::All.draw().filter(|prime| prime.field != *first.ring().field());
    let (mut images, mut dissent, mut columns) = (vec![first.clone()], 0, Vec::new());
    loop {
        let fields: Vec<PrimeField> = images.iter().map(|image| *image.ring().field()).collect();
        let remainders = ChineseRemainders::new(&fields)?;
        while columns.len() < first.columns().len()
            && let Some(column) = reconstruct(&images, columns.len(), &remainders, context)?
        {
            columns.push(column);
        }
        if columns.len() == first.columns().len() {
            let (target, source) = (first.target_degrees().clone(), first.source_degrees().clone());
            return Ok(Some(Matrix::from_columns(&first.ring().over(Rationals), target, source, columns)));
        }
        context.report(Progress::new("images modulo primes"));
        let batch: Vec<Prime> = primes.by_ref().take(1 + images.len() / 4).collect();
        for found in parallel::map(&batch, usize::MAX, |&prime| image(prime)) {
            match found?.filter(|found| has_same_terms(found, first)) {
                Some(found) => images.push(found),
                None => dissent += 1,
            }
        }
        if dissent >= images.len() + tuning::MOST_DISSENTING_PRIMES {
            return Ok(None);
        }
    }
}

fn has_same_terms(one: &Matrix<PrimeField>, other: &Matrix<PrimeField>) -> bool {
    let same = |(a, b): (&Vector<_>, &Vector<_>)| a.terms().map(|term| term.0).eq(b.terms().map(|term| term.0));
    one.source() == other.source() && one.columns().iter().zip(other.columns()).all(same)
}

/// Column j, if there are enough primes. Each denominator that is found shortens the later fractions.
fn reconstruct(
    images: &[Matrix<PrimeField>],
    j: usize,
    remainders: &ChineseRemainders,
    context: &Context,
) -> Result<Option<Vector<Rationals>>> {
    let (pattern, modulus) = (&images[0].columns()[j], remainders.modulus());
    let (mut denominator, mut numerators) = (BigInt::from(1), Vec::<BigInt>::new());
    for k in 0..pattern.len() {
        context.check()?;
        let residues: Vec<u64> = images.iter().map(|image| image.columns()[j].coefficients()[k]).collect();
        let fraction = lift::reconstruct(&(remainders.combine(&residues)? * &denominator), modulus);
        let Some(fraction) = fraction
            .filter(|x| x.numer().bits() + x.denom().bits() + tuning::SPARE_BITS_OF_A_FRACTION < modulus.bits())
        else {
            return Ok(None);
        };
        if !fraction.is_integer() {
            numerators.iter_mut().chain([&mut denominator]).for_each(|x| *x *= fraction.denom());
        }
        numerators.push(fraction.numer().clone());
    }
    let mut numerators = numerators.into_iter();
    Ok(pattern.map_coefficients(&Rationals, |_| numerators.next().map(BigRational::from)))
}

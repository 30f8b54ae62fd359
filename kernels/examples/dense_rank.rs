//! `dense_rank N P [GPU …]`: ranks a random N × N matrix modulo P, and prints the rank and the time of the elimination.
//!
//! It does so once for each of `auto`, `off` and `on` that is given.

use std::error::Error;
use std::time::Instant;

use wtate_kernels::{Context, PrimeField, SparseMatrix};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [n, p, choices @ ..] = arguments.as_slice() else { return Err("usage: dense_rank N P [GPU …]".into()) };
    let (n, field): (u32, _) = (n.parse()?, PrimeField::new(p.parse()?)?);
    let mut choices = choices.iter().map(|choice| choice.parse()).collect::<Result<Vec<_>, _>>()?;
    if choices.is_empty() {
        choices.push(Context::default().gpu());
    }

    let mut random = fastrand::Rng::with_seed(0);
    let mut matrix = SparseMatrix::new(field, n as usize);
    for _ in 0..n {
        matrix.push_row((0..n).map(|j| (j, random.u64(..field.modulus()))));
    }

    for gpu in choices {
        let (start, context) = (Instant::now(), Context::default().with_gpu(gpu));
        let rank = matrix.rank(&context)?;
        println!("{{\"rank\": {rank}, \"ms\": {:.3}}}", start.elapsed().as_secs_f64() * 1000.0);
        if let Some(warning) = context.gpu_warning() {
            return Err(warning.into());
        }
    }
    Ok(())
}

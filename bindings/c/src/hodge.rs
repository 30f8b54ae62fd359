//! Hodge numbers.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::{AnyModule, Options};

use crate::context::{Context, run};
use crate::module::Module;
use crate::pointers::required;
use crate::results::{narrow, render};
use crate::status::{Failure, Result, Status, answer};

/// The numbers h^(p,q) of a quasi-smooth X = Proj S/I.
pub struct Hodge(wtate::Hodge);

fn compute(
    module: Option<&Module>,
    context: Option<&Context>,
    numbers: fn(&AnyModule, &Options) -> wtate::Result<wtate::Hodge>,
) -> Result<Box<Hodge>> {
    let module = &required(module, "module")?.0;
    run(context, |context| {
        let module = module.module(&context)?;
        Ok(Box::new(Hodge(numbers(module, &Options::default().context(context))?)))
    })
}

/// Computes the Hodge numbers, for a module S/I.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_hodge_compute(
    module: Option<&Module>,
    context: Option<&Context>,
    hodge: Option<&mut MaybeUninit<Box<Hodge>>>,
) -> Status {
    answer(hodge, || compute(module, context, AnyModule::hodge_with))
}

/// Computes the orbifold Hodge numbers of Chen and Ruan, which are those of a crepant resolution.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_hodge_compute_orbifold(
    module: Option<&Module>,
    context: Option<&Context>,
    hodge: Option<&mut MaybeUninit<Box<Hodge>>>,
) -> Status {
    answer(hodge, || compute(module, context, AnyModule::orbifold_hodge_with))
}

/// The dimension of X.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_hodge_dimension(hodge: Option<&Hodge>, dimension: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(dimension, || Ok(required(hodge, "hodge")?.0.dimension()))
}

/// h^(p,q). An index past the dimension gives WTATE_STATUS_INPUT, and a value past 64 bits WTATE_STATUS_LIMIT.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_hodge_get(
    hodge: Option<&Hodge>,
    p: usize,
    q: usize,
    value: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(value, || {
        let hodge = &required(hodge, "hodge")?.0;
        if p.max(q) > hodge.dimension() {
            return Err(Failure::input(format!("there is no h^({p},{q}) in dimension {}", hodge.dimension())));
        }
        narrow(hodge.get(p, q))
    })
}

/// The Hodge numbers, of any size, in the `format` "text", "json", "csv", "latex" or "m2".
/// Release the string with wtate_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_hodge_render(
    hodge: Option<&Hodge>,
    format: *const c_char,
    text: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    // SAFETY: the header asks for a string.
    answer(text, || unsafe { render(&required(hodge, "hodge")?.0, format) })
}

/// Releases Hodge numbers.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_hodge_free(hodge: Option<Box<Hodge>>) {
    drop(hodge);
}

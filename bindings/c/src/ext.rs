//! Global Ext.

use std::mem::MaybeUninit;

use wtate::Options;

use crate::context::{Context, run};
use crate::module::Module;
use crate::pointers::required;
use crate::results::narrow;
use crate::status::{Status, answer};

/// The dimension of Ext^i(F, G) on the stack Proj R, for the sheaves of two modules over the same ring R, which may be a
/// quotient. An ideal I stands for the structure sheaf of Proj S/I; write S^1/I for that sheaf on Proj S.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_ext(
    first: Option<&Module>,
    second: Option<&Module>,
    i: usize,
    context: Option<&Context>,
    value: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(value, || {
        let (first, second) = (&required(first, "first")?.0, &required(second, "second")?.0);
        run(context, |context| {
            narrow(&first.sheaf().global_ext(i, &second.sheaf(), &Options::default().context(context))?)
        })
    })
}

//! Modules, read from text.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::{ReadOptions, Subject};

use crate::context::{Context, run};
use crate::pointers::{bytes, string};
use crate::status::{Status, answer};

/// A graded module over a weighted polynomial ring.
pub struct Module(pub(crate) Subject);

/// Reads the module that Macaulay2 source or wtate's JSON defines. `source` is the text, not the name of a file.
/// `field`, such as "QQ", "32003" or "GF(9)", replaces the field of the source; null keeps it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_module_read(
    source: *const c_char,
    field: *const c_char,
    context: Option<&Context>,
    module: Option<&mut MaybeUninit<Box<Module>>>,
) -> Status {
    // SAFETY: the caller makes the same promises.
    unsafe { wtate_module_read_of(source, std::ptr::null(), field, context, module) }
}

/// Reads as wtate_module_read does, but takes the value of an `expression` after the source, such as "tangentSheaf X".
/// Null means the last object.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_module_read_of(
    source: *const c_char,
    expression: *const c_char,
    field: *const c_char,
    context: Option<&Context>,
    module: Option<&mut MaybeUninit<Box<Module>>>,
) -> Status {
    answer(module, || {
        // SAFETY: the header asks for a string.
        let source = unsafe { bytes(source, "source") }?;
        let mut options = ReadOptions::default();
        if !expression.is_null() {
            // SAFETY: the header asks for a string.
            options = options.of(unsafe { string(expression, "expression") }?);
        }
        if !field.is_null() {
            // SAFETY: the header asks for a string.
            options = options.field(unsafe { string(field, "field") }?.parse()?);
        }
        run(context, |context| Ok(Box::new(Module(Subject::read(source, &options.context(context))?))))
    })
}

/// Releases a module. Results that were computed from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_module_free(module: Option<Box<Module>>) {
    drop(module);
}

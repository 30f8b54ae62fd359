//! Error codes and their messages. Every call that can fail goes through [`answer`], which lets no panic out.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use wtate::ErrorKind;

/// How a call ended. The first four are the exit codes of the wtate program. Later versions may add codes.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The call succeeded.
    Ok = 0,
    /// One of wtate's own checks failed. This is a bug.
    Internal = 1,
    /// The input is malformed or has no meaning.
    Input = 2,
    /// The input is past a fixed limit, the run is past its time or memory, or a result does not fit its type.
    Limit = 3,
    /// The context was cancelled.
    Cancelled = 4,
}

pub(crate) struct Failure(pub Status, pub String);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn input(message: impl Into<String>) -> Self {
        Failure(Status::Input, message.into())
    }
}

impl<E: Into<wtate::Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        let error = error.into();
        let status = match error.kind() {
            ErrorKind::Input => Status::Input,
            ErrorKind::Limit => Status::Limit,
            ErrorKind::Cancelled => Status::Cancelled,
            _ => Status::Internal,
        };
        Failure(status, error.to_string())
    }
}

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

/// Runs `body`, and writes its value to `out` or keeps its message. The caller need not have initialised `out`.
pub(crate) fn answer<T>(out: Option<&mut MaybeUninit<T>>, body: impl FnOnce() -> Result<T>) -> Status {
    guard(|| {
        out.ok_or_else(|| Failure::input("the pointer for the result is null"))?.write(body()?);
        Ok(())
    })
}

/// Runs `body`, and keeps its message if it fails.
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> Status {
    let result = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Failure(Status::Internal, format!("{}; this is a bug in wtate", cause.unwrap_or("a panic"))))
    });
    let Err(Failure(status, message)) = result else {
        return Status::Ok;
    };
    // A thread that is ending has no place left for a message.
    let _ = MESSAGE.try_with(|kept| kept.replace(CString::new(message.replace('\0', "\\0")).unwrap_or_default()));
    status
}

/// The message of this thread's last failure, in UTF-8, or "" if there was none.
/// It is valid until the thread's next failure, and is not released by the caller.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_last_error() -> *const c_char {
    MESSAGE.try_with(|kept| kept.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_with_its_message() {
        assert_eq!(guard(|| panic!("broken {}", '\0')), Status::Internal);
        MESSAGE.with_borrow(|message| assert_eq!(message.to_str(), Ok("broken \\0; this is a bug in wtate")));
    }
}

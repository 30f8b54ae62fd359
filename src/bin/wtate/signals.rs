//! The signals that stop a computation.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// Has a signal set a flag, unless the parent has left it ignored, as a shell does for a job in the background.
pub fn catch(signal: c_int, flag: &Arc<AtomicBool>) {
    if !is_ignored(signal) {
        _ = signal_hook::flag::register(signal, flag.clone());
    }
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: the struct holds only integers and an optional function, for which zeros are valid. With no new action, the
    // call only writes the present one into it.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: c_int) -> bool {
    false
}

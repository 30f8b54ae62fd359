//! What to tell a user whose run over Q meets its time limit.

use wtate_kernels::{Field, StopReason};

use super::is_rational;
use crate::{Context, Error, ErrorKind, Options};

/// Adds to the error of a run over Q that met its time limit how the proof can be skipped.
pub(crate) fn suggest_probable<F: Field>(error: Error, options: &Options) -> Error {
    if !is_late(&error, &options.context) || options.probable || !is_rational::<F>() {
        return error;
    }
    error.with_help("for tables, Betti and Hodge numbers over QQ, --probable skips the proof and is often far faster")
}

/// Adds a prime to try to the error of a run that met its time limit in a construction, which is always exact.
pub(crate) fn suggest_prime(error: Error, context: &Context) -> Error {
    if !is_late(&error, context) {
        return error;
    }
    error.with_help(
        "constructions over QQ are exact even with --probable, which skips only the proof of the answer; \
         --field 32003 reads the script modulo a prime, and is often far faster",
    )
}

/// Whether the time is up, and the error has no help yet.
fn is_late(error: &Error, context: &Context) -> bool {
    error.kind() == ErrorKind::Limit
        && error.help().is_none()
        && context.check().is_err_and(|stop| stop.reason == StopReason::Timeout)
}

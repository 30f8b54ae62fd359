//! What every result keeps of how it came about.

use super::{Grading, Ring};
use crate::Field;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Provenance {
    pub grading: Grading,
    pub field: String,
    pub proved: bool,
}

impl Provenance {
    pub fn new<F: Field>(ring: &Ring<F>, proved: bool) -> Self {
        Provenance { grading: ring.grading().clone(), field: ring.field().name(), proved }
    }
}

/// The public methods of a result that has a field `provenance`.
macro_rules! provenance_methods {
    () => {
        /// The weights of the ring.
        pub fn weights(&self) -> &[u32] {
            self.provenance.grading.weights()
        }

        /// The grading of the ring.
        pub fn grading(&self) -> &$crate::Grading {
            &self.provenance.grading
        }

        /// The name of the field, such as `QQ` or `ZZ/32003`.
        pub fn field(&self) -> &str {
            &self.provenance.field
        }

        /// Whether no step could have erred by chance. Only a run over Q that was
        /// [probable](crate::Options::probable) or [stopped](crate::Unfinished) makes this false.
        pub fn is_proved(&self) -> bool {
            self.provenance.proved
        }
    };
}
pub(crate) use provenance_methods;

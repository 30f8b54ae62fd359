//! What every result keeps of how it came about.

use super::{Grading, Ring};
use crate::{Assumption, Field};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Provenance {
    pub grading: Grading,
    pub field: String,
    pub proved: bool,
    pub assumed: Vec<Assumption>,
}

impl Provenance {
    pub fn new<F: Field>(ring: &Ring<F>, proved: bool) -> Self {
        Provenance { grading: ring.grading().clone(), field: ring.field().name(), proved, assumed: Vec::new() }
    }

    /// The provenance of a result that also rests on some assumptions. With any, it is not proved.
    pub fn assuming(mut self, assumptions: impl IntoIterator<Item = Assumption>) -> Self {
        self.assumed.extend(assumptions);
        self.assumed.sort_unstable();
        self.assumed.dedup();
        self.proved &= self.assumed.is_empty();
        self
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

        /// The hypotheses that it rests on without proof: some of those that were [assumed](crate::Options::assume).
        pub fn assumed(&self) -> &[$crate::Assumption] {
            &self.provenance.assumed
        }

        /// Whether every step is proved. Only an assumption, or a run over Q that was
        /// [probable](crate::Options::probable) or [stopped](crate::Unfinished), makes this false.
        pub fn is_proved(&self) -> bool {
            self.provenance.proved
        }
    };
}
pub(crate) use provenance_methods;

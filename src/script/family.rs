//! The family that the random forms of a script span, and its general member.

use super::session::{Density, Origin};
use super::{ReadOptions, Subject};
use crate::describe::general::{Witness, undecided};
use crate::polynomial::Degree;
use crate::{
    AnyField, AnyModule, Context, Description, Grading, Hodge, Options, QuotientRing, Rationals, Result, Ring,
    Unfinished,
};

/// A family of varieties. Its methods answer for the general member in characteristic 0, with a proof.
///
/// General forms in a weighted space are settled by their degrees, and are never expanded. Other families need one
/// quasi-smooth member at which they are flat. Without that the methods fail, and say that they cannot decide.
///
/// ```
/// use wtate::{Family, Options, ReadOptions};
/// let script = b"S = ZZ/32003[x_0..x_5, Degrees => {1, 1, 1, 1, 8, 12}]; ideal random(24, S)";
/// let fourfold = Family::read(script, &ReadOptions::default())?.orbifold_hodge_with(&Options::default())?;
/// assert_eq!(fourfold.rows()[1], [0, 2, 0, 3878, 0]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Family {
    members: Members,
    description: String,
    notes: Vec<String>,
}

#[derive(Clone, Debug)]
enum Members {
    Forms(Ring<Rationals>, Vec<Degree>),
    /// A script, and the member that its first reading gave.
    Script {
        text: Vec<u8>,
        options: Box<ReadOptions>,
        first: (QuotientRing<Rationals>, Origin),
    },
}

/// The readings after the first, which is the sparsest. A dense member is singular only by chance, so two are tried.
const READINGS: [Density; 3] = [Density::Sparse, Density::Dense, Density::Dense];

impl Family {
    /// Reads Macaulay2 source, in which each form from `random` stands for the general one of its degree. Its numbers
    /// are read in Q, whichever field it names.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let options = options.clone().field(AnyField::Rational);
        let (subject, ring, origin) = member(bytes, &options, Density::Sparsest, 0)?;
        let members = match &origin.degrees {
            Some(degrees) if ring.ambient().grading().is_weighted_quotient() => {
                Members::Forms(ring.ambient().clone(), degrees.clone())
            }
            _ => Members::Script { text: bytes.to_vec(), options: Box::new(options), first: (ring, origin) },
        };
        Ok(Family { members, description: subject.description, notes: subject.notes })
    }

    /// The zeros of general forms of the given degrees, in a weighted space or its quotient by a finite group.
    ///
    /// ```
    /// use wtate::{Family, Grading, Options};
    /// let family = Family::of_degrees(Grading::new([[1], [5], [6], [22], [33]])?, [[66]])?;
    /// assert_eq!(family.describe_with(&Options::default())?.degree().unwrap().to_string(), "1/330");
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn of_degrees(grading: Grading, degrees: impl IntoIterator<Item = impl AsRef<[i64]>>) -> Result<Self> {
        if !grading.is_weighted_quotient() {
            grading.require_weighted("a family by its degrees alone")?;
        }
        let degrees: Vec<Degree> = grading.free(degrees)?.each().collect();
        degrees.iter().try_for_each(|degree| crate::limits::DEGREE.check(degree.heft.unsigned_abs()))?;
        let members = Members::Forms(Ring::graded(Rationals, grading), degrees);
        Ok(Family { members, description: "X".into(), notes: Vec::new() })
    }

    /// What was taken as the subject, such as "S/I".
    pub fn description(&self) -> &str {
        &self.description
    }

    /// One line for each statement that was skipped.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    fn witness(&self, context: &Context) -> Result<Witness> {
        let (text, options, (mut ring, mut origin)) = match &self.members {
            Members::Forms(ring, degrees) => return Witness::of_forms(ring, degrees, context),
            Members::Script { text, options, first } => (text, options.clone().context(context.clone()), first.clone()),
        };
        let mut readings = (1..).zip(READINGS);
        loop {
            if let Some(witness) = Witness::of_member(ring, origin.codimension, context)? {
                return Ok(witness);
            }
            context.note(|| "this member does not settle the general one".to_owned());
            let Some((seed, density)) = readings.find(|&(_, density)| density == Density::Dense || !origin.is_dense)
            else {
                let reason = format!(
                    "no member was found that is quasi-smooth of the expected codimension {}",
                    origin.codimension
                );
                return Err(undecided(&reason).with_help("ask about one member instead"));
            };
            (_, ring, origin) = member(text, &options, density, seed)?;
        }
    }

    /// See [`Module::describe_with`](crate::Module::describe_with).
    pub fn describe_with(&self, options: &Options) -> Result<Description, Unfinished<Description>> {
        self.witness(&options.context)?.describe(options)
    }

    /// See [`Module::hodge_with`](crate::Module::hodge_with).
    pub fn hodge_with(&self, options: &Options) -> Result<Hodge> {
        self.witness(&options.context)?.hodge(false, options)
    }

    /// See [`Module::orbifold_hodge_with`](crate::Module::orbifold_hodge_with).
    pub fn orbifold_hodge_with(&self, options: &Options) -> Result<Hodge> {
        self.witness(&options.context)?.hodge(true, options)
    }
}

/// One reading of the script.
fn member(
    text: &[u8],
    options: &ReadOptions,
    density: Density,
    seed: u64,
) -> Result<(Subject, QuotientRing<Rationals>, Origin)> {
    let options = ReadOptions { member: Some((density, options.seed.wrapping_add(seed))), ..options.clone() };
    let subject = Subject::read(text, &options)?;
    let (Some(origin), AnyModule::Rational(module)) = (subject.origin.clone(), subject.module(&options.context)?)
    else {
        return Err(undecided("JSON input has no random forms").with_help("write Macaulay2 source with `random`"));
    };
    let ring = QuotientRing::try_from(module)?;
    Ok((subject, ring, origin))
}

impl Subject {
    /// Whether the input used random forms, and the proof that X is quasi-smooth is likely to take long. Its [`Family`]
    /// may then answer much sooner.
    ///
    /// ```
    /// use wtate::{ReadOptions, Subject};
    /// let subject = Subject::read(b"S = ZZ/32003[x_0..x_6]; ideal random(7, S)", &ReadOptions::default())?;
    /// assert!(subject.is_hard_member());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn is_hard_member(&self) -> bool {
        let mut degrees = match self.sheaf() {
            crate::AnySheaf::Prime(sheaf) | crate::AnySheaf::Galois(sheaf) => {
                sheaf.ring().relations().source().to_vec()
            }
            crate::AnySheaf::Rational(sheaf) => sheaf.ring().relations().source().to_vec(),
        };
        let mut weights = self.grading().weights().to_vec();
        weights.sort_unstable();
        degrees.sort_unstable();
        if !self.has_random_forms || degrees.is_empty() || degrees.len() >= weights.len() {
            return false;
        }
        // The Milnor number of a hypersurface of this dimension, whose derivatives have the degree of a Jacobian minor.
        let degree = degrees.iter().sum::<i64>() - (degrees.len() as i64 - 1) * i64::from(weights[0]);
        let factors =
            weights[..=weights.len() - degrees.len()].iter().map(|&a| (degree as f64 / f64::from(a) - 1.0).max(1.0));
        factors.product::<f64>() > crate::tuning::LARGE_JACOBIAN_RING
    }
}

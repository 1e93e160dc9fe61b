//! What the name of a field or a column stands for. A misspelt claim must not pass unseen.

use std::collections::HashSet;

use crate::cli::note;
use crate::front::Job;

const COMMON: &str = "kind verified type nonsingular components regions ends singular betti euler \
                      rational complex real";
/// Words that are put around the name of a field, as in `number of components`.
const FILLERS: &str = "n nb no nr num number numbers of count total is true known characteristic \
                       char viro topological points point factors connected";
/// More unknown names than this are not listed.
const LISTED: usize = 20;

#[derive(Clone, PartialEq)]
pub enum Role {
    Id,
    Poly,
    Variables,
    Projective,
    Locate,
    /// An object of claims.
    Expect,
    /// A field of the result.
    Claim(String),
    Unknown,
}

pub struct Names {
    job: Job,
    strict: bool,
    unknown: HashSet<String>,
}

impl Names {
    pub fn new(job: Job, strict: bool) -> Self {
        Self { job, strict, unknown: HashSet::new() }
    }

    /// The common ones are claims for any job, so that a file for another job does not pass.
    fn result_fields(&self) -> impl Iterator<Item = &'static str> + use<> {
        let own = match self.job {
            Job::Curve => "graph defining_polynomials located thom factors",
            Job::Surface => "points segments patches singular_points",
            Job::Factor => "constant generator factors",
            Job::Set => "dimension bounded graph polynomials defining_polynomials located",
        };
        COMMON.split(' ').chain(own.split(' '))
    }

    pub fn role(&mut self, given: &str) -> Result<Role, String> {
        let name = given.trim().to_lowercase();
        let role = match name.as_str() {
            "id" => Role::Id,
            "poly" | "polynomial" => Role::Poly,
            "formula" if self.job == Job::Set => Role::Poly,
            "locate" if self.job == Job::Set => Role::Locate,
            "variables" | "vars" => Role::Variables,
            "projective" => Role::Projective,
            "expect" | "expected" => Role::Expect,
            _ if self.result_fields().any(|field| field == name) => Role::Claim(name),
            _ if self.unknown.contains(&name) => Role::Unknown,
            _ => match (claimed(&name), self.meant(&name)) {
                (Some(field), _) if self.result_fields().any(|own| own == field) => {
                    Role::Claim(field.into())
                }
                (_, Some(meant)) => {
                    return Err(format!(
                        "`{given}` is no field, but looks like `{meant}`; correct it, or rename it"
                    ));
                }
                _ => return self.ignore(name).map(|()| Role::Unknown),
            },
        };
        Ok(role)
    }

    pub fn ignore(&mut self, name: String) -> Result<(), String> {
        if self.strict {
            return Err(format!("{name:?} is no result field, which --strict refuses"));
        }
        if self.unknown.len() < LISTED && self.unknown.insert(name.clone()) {
            note(&format!("{name:?} is no result field, so it is not compared"));
        }
        Ok(())
    }

    fn meant(&self, name: &str) -> Option<&'static str> {
        let words = || name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let is_filler =
            |word: &str| FILLERS.split(' ').any(|filler| filler == word) || announces_claims(word);
        let core: String = words().filter(|word| !is_filler(word)).collect();
        let whole: String = words().collect();
        let fields = self.result_fields().chain(["expect", "expected", "projective", "variables"]);
        let is_meant = |field: &&str| is_near(&whole, field) || is_near(&core, field);
        let mut candidates = fields.filter(is_meant);
        candidates.next().or(words().any(announces_claims).then_some("expect"))
    }
}

fn announces_claims(word: &str) -> bool {
    let words = "expect expects expected expectation expectations claim claims claimed";
    words.split(' ').any(|own| own == word)
}

/// The field in `expected_type`, or in `expect.type` as pandas flattens an object.
fn claimed(name: &str) -> Option<&str> {
    let (first, field) = name.split_once(['.', '_', ' ', '-', '/'])?;
    announces_claims(first).then_some(field)
}

/// One slip of the hand, or two in a long word that starts rightly.
fn is_near(word: &str, field: &str) -> bool {
    let is_long = field.len() >= 8 && word.get(..2) == field.get(..2);
    word.len() <= field.len() + 2
        && strsim::osa_distance(word, field) <= if is_long { 2 } else { 1 }
}

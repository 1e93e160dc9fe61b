//! The ways in which a certificate can fail.

use std::fmt::Display;

use serde::Serialize;
use serde_json::Value;

/// Why a certificate was not verified.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// The text is not a certificate.
    #[error("unreadable: {0}")]
    Unreadable(String),
    /// The certificate is past a limit or of a newer version. It may be valid.
    #[error("declined: {0}")]
    Declined(String),
    /// The caller asked the checker to stop.
    #[error("stopped before a verdict")]
    Stopped,
    /// The certificate breaks a rule.
    #[error("rejected by {rule}: {reason}")]
    Rule {
        /// The number of the rule in `certificates/FORMAT.md`, such as `R7`.
        rule: &'static str,
        /// Where and how it is broken.
        reason: String,
    },
}

pub(crate) type Result<T, E = Rejection> = std::result::Result<T, E>;

/// The rule that a module implements.
#[derive(Clone, Copy)]
pub(crate) struct Rule(pub &'static str);

impl Rule {
    pub fn broken(self, reason: impl Display) -> Rejection {
        let (rule, reason) = (self.0, reason.to_string());
        Rejection::Rule { rule, reason }
    }

    pub fn require(self, holds: bool, otherwise: &str) -> Result<()> {
        self.expect(holds.then_some(()), otherwise)
    }

    pub fn expect<T>(self, value: Option<T>, otherwise: &str) -> Result<T> {
        value.ok_or_else(|| self.broken(otherwise))
    }

    pub fn equal(self, what: &str, found: usize, needed: usize) -> Result<()> {
        let differ = || self.broken(format!("{what} is {found}, not {needed}"));
        (found == needed).then_some(()).ok_or_else(differ)
    }

    /// The verdict rests on the comparison of the whole. The JSON only serves to name a field.
    pub fn derives<T: PartialEq + Serialize>(self, stated: &T, derived: &T) -> Result<()> {
        if stated == derived {
            return Ok(());
        }
        let [a, b] = [stated, derived].map(|side| serde_json::to_value(side).unwrap_or_default());
        Err(self.broken(format!(
            "the stated `{}` is not the derived one",
            difference(&a, &b).join(".")
        )))
    }
}

/// The keys that lead to the first field in which two objects differ.
fn difference<'a>(a: &'a Value, b: &'a Value) -> Vec<&'a str> {
    let both = a.as_object().zip(b.as_object());
    let key = both.and_then(|(x, y)| x.keys().chain(y.keys()).find(|&key| a[key] != b[key]));
    key.map_or(Vec::new(), |key| [vec![key.as_str()], difference(&a[key], &b[key])].concat())
}

/// Puts a position, such as `line 3`, before the reason of a broken rule.
pub(crate) fn at(what: &str, position: usize) -> impl Fn(Rejection) -> Rejection {
    move |rejection| rejection.within(format_args!("{what} {position}"))
}

impl Rejection {
    /// Puts a place before the reason of a broken rule.
    pub(crate) fn within(self, place: impl Display) -> Self {
        match self {
            Self::Rule { rule, reason } => Rule(rule).broken(format!("{place}: {reason}")),
            other => other,
        }
    }

    /// Blames the rule on whose behalf another one was applied.
    pub(crate) fn under(self, rule: Rule, reason: &str) -> Self {
        match self {
            Self::Rule { .. } => rule.broken(reason),
            other => other,
        }
    }
}

#[cfg(test)]
impl Rejection {
    #[track_caller]
    pub(crate) fn assert_is(&self, rule: &str, words: &str) {
        let text = self.to_string();
        let named = text.starts_with(&format!("rejected by {rule}:"));
        assert!(named && text.contains(words), "{text}");
    }
}

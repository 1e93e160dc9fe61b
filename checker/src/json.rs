//! Certificates and results as JSON.

use serde::{Deserialize, Serialize};

use crate::certificate::{Certificate, FORMAT, VERSION, claim::Claim};
use crate::escape::printable;
use crate::rejection::{Rejection, Result};

/// What all versions have in common.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Serialize)]
struct Report<'a> {
    #[serde(flatten)]
    result: &'a Claim,
    #[serde(flatten)]
    derived: Option<Derived>,
    variables: &'a [String],
    #[serde(flatten)]
    subject: Subject<'a>,
    verified: bool,
}

/// What follows from a surface's result, and is not stored with it.
#[derive(Serialize)]
struct Derived {
    singular_points: Option<usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Subject<'a> {
    Polynomial(&'a str),
    Formula(&'a str),
}

pub fn known_format(format: &str, version: u64) -> Result<()> {
    if format != FORMAT || version == 0 {
        let reason = format!("expected the format `{FORMAT}`, in a version from 1");
        return Err(Rejection::Unreadable(reason));
    }
    if version > VERSION {
        let reason = format!("version {version} is newer than this checker's {VERSION}");
        return Err(Rejection::Declined(reason));
    }
    Ok(())
}

impl Certificate {
    /// Reads a certificate, without verifying it.
    ///
    /// # Errors
    ///
    /// [`Rejection::Declined`] for a newer version, whatever its shape, and
    /// [`Rejection::Unreadable`] for any other text that is not a certificate.
    pub fn from_json(text: &str) -> Result<Self> {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let read = serde_json::from_str::<Self>(text);
        if let Ok(known) = &read {
            known_format(&known.format, known.version)?;
        } else if let Ok(Header { format, version }) = serde_json::from_str(text) {
            known_format(&format, version)?;
        }
        // The message may quote the file, which must not write to a terminal.
        let unreadable = |why: String| Rejection::Unreadable(printable(&why));
        let certificate = read.map_err(|error| unreadable(error.to_string()))?;
        // Serde also takes a list of values in place of an object, which has one brace fewer.
        match certificate.to_json().matches('{').count() == text.matches('{').count() {
            true => Ok(certificate),
            false => Err(unreadable("a list stands in place of an object".into())),
        }
    }

    /// The certificate as compact JSON, with one final newline.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("all keys are texts") + "\n"
    }

    /// The object that `--json` prints: the fields of the result, a surface's `singular_points`, then
    /// `variables`, `polynomial` or a set's `formula`, and `verified`.
    /// The caller says whether [`verify`](crate::verify) accepted.
    pub fn report(&self, verified: bool) -> impl Serialize + '_ {
        Report {
            result: &self.result,
            derived: match &self.result {
                Claim::Surface(it) => Some(Derived { singular_points: it.singular_points() }),
                _ => None,
            },
            variables: &self.variables,
            subject: match self.result {
                Claim::Set(_) => Subject::Formula(&self.polynomial),
                _ => Subject::Polynomial(&self.polynomial),
            },
            verified,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_newer_version_is_declined() {
        let read = |text: &str| Certificate::from_json(text).unwrap_err();
        let newer = "\u{feff}{\"new\": [], \"format\": \"harnack-certificate\", \"version\": 9}";
        assert!(matches!(read(newer), Rejection::Declined(_)));
        for text in ["", "{}", &newer.replace('9', "1"), &newer.replace("harnack", "other")] {
            assert!(matches!(read(text), Rejection::Unreadable(_)), "{text}");
        }
    }
}

//! A line of the output.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use super::cases::{Case, id_text};
use crate::front::Status;

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Seconds {
    pub solve: f64,
    pub check: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub id: Box<RawValue>,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Box<RawValue>>,
    /// How many were compared.
    #[serde(default)]
    pub claims: usize,
    pub seconds: Seconds,
    /// Ties the line to its case and the flags, so that `--resume` need not solve it again.
    #[serde(default)]
    pub digest: String,
}

impl Outcome {
    /// All that the same case and flags give again.
    pub fn substance(&self) -> (String, Status, Option<&str>, Option<&str>) {
        let result = self.result.as_deref().map(RawValue::get);
        (id_text(&self.id), self.status, self.message.as_deref(), result)
    }

    /// `flags` are all that this outcome depends on besides the case.
    pub fn digest(&self, case: &Case, flags: &str) -> String {
        let question = case.question.as_ref().map_err(ToString::to_string);
        let (id, status, message, result) = self.substance();
        let all = (env!("CARGO_PKG_VERSION"), flags, &case.id, question, id, status, message);
        let hash = Sha256::new()
            .chain_update(serde_json::to_vec(&(all, self.claims)).expect("all keys are texts"))
            .chain_update(result.unwrap_or_default());
        hash.finalize()[..8].iter().map(|byte| format!("{byte:02x}")).collect()
    }

    pub fn line(&self) -> Vec<u8> {
        let line = serde_json::to_string(self).expect("all keys are texts");
        (harnack_check::printable_json(&line) + "\n").into()
    }
}

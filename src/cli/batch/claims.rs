//! What a case claims of its result, and whether that is so.

use harnack_check::normal_type;
use serde_json::{Map, Value};

use super::json;
use crate::front::{Failure, Status};
use crate::{Certificate, Reader};

/// Values for fields of the result.
#[derive(Default, serde::Serialize)]
pub struct Claims(Map<String, Value>);

impl Claims {
    pub fn add(&mut self, field: &str, value: Value) -> Result<(), String> {
        let field = field.trim().to_lowercase();
        if let Some(text) = two_readings(&value).filter(|_| field != "constant") {
            return Err(format!("the claim {text} for `{field}` may be in thousands or in units"));
        }
        if let ("type", Value::String(text)) = (field.as_str(), &value) {
            normal_type(text).map_err(|why| format!("cannot read the expected type: {why}"))?;
        }
        match self.0.insert(field.clone(), value) {
            None => Ok(()),
            Some(_) => Err(format!("`{field}` is claimed twice")),
        }
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn compare(&self, certificate: &Certificate, verified: bool) -> Result<(), Failure> {
        if self.0.is_empty() {
            return Ok(());
        }
        let result = serde_json::to_value(certificate.report(verified)).expect("keys are texts");
        let established = if verified { "proved" } else { "found" };
        let difference = |(field, claimed): (&String, &Value)| {
            let Some(found) = result.get(field) else {
                return Some(format!(
                    "{field}: claimed {claimed}, but the result has no such field"
                ));
            };
            let (found, is_true) = match (field.as_str(), found, claimed) {
                ("type", _, Value::String(text)) => {
                    (found, normal_type(text).is_ok_and(|normal| *found == normal))
                }
                ("polynomial", _, Value::String(text)) => (found, is_about(certificate, text)),
                ("components", Value::Array(list), Value::Number(_) | Value::String(_)) => {
                    (&list.len().into(), agrees(&list.len().into(), claimed))
                }
                _ => (found, agrees(found, claimed)),
            };
            (!is_true).then(|| format!("{field}: claimed {claimed}, {established} {found}"))
        };
        let differences: Vec<String> = self.0.iter().filter_map(difference).collect();
        match differences.is_empty() {
            true => Ok(()),
            false => Err(Failure::new(Status::Mismatch, differences.join("; "))),
        }
    }
}

fn is_about(certificate: &Certificate, text: &str) -> bool {
    let reader = Reader { variables: certificate.variables.clone(), ..Reader::default() };
    text == certificate.polynomial
        || reader.read(text).is_ok_and(|read| {
            reader.read(&certificate.polynomial).is_ok_and(|own| own.has_value_of(&read, &reader))
        })
}

/// An object is compared on the keys that it gives, and a number may be written as a text.
fn agrees(found: &Value, claimed: &Value) -> bool {
    match (found, claimed) {
        (Value::Number(number), Value::String(text))
        | (Value::String(text), Value::Number(number)) => {
            json::whole(text.trim()).is_some_and(|whole| Some(whole) == number.as_i64())
        }
        (Value::Array(found), Value::Array(claimed)) => {
            found.len() == claimed.len() && found.iter().zip(claimed).all(|(a, b)| agrees(a, b))
        }
        (Value::Object(found), Value::Object(claimed)) => {
            claimed.iter().all(|(key, b)| found.get(key).is_some_and(|a| agrees(a, b)))
        }
        _ => found == claimed,
    }
}

/// `1,000` and `1.000` are a thousand in some countries, and one in others.
pub fn has_two_readings(text: &str) -> bool {
    let number = text.trim().trim_start_matches(['-', '+', '−']);
    let units = number.strip_suffix("000").and_then(|rest| rest.strip_suffix([',', '.']));
    units.is_some_and(|units| units.len() <= 3 && units.parse().is_ok_and(|n: u16| n > 0))
}

fn two_readings(value: &Value) -> Option<&Value> {
    match value {
        Value::Array(items) => items.iter().find_map(two_readings),
        _ => value.as_str().is_some_and(has_two_readings).then_some(value),
    }
}

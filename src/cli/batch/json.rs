//! JSON as it was written. The usual reading drops the first of two equal keys, and rounds numbers.

use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use serde_json::{Map, Value};

pub type Fields = Vec<(String, Box<RawValue>)>;

/// The fields of an object, in order and with their repeats.
pub fn fields(text: &str) -> serde_json::Result<Fields> {
    struct Object;
    impl<'de> Visitor<'de> for Object {
        type Value = Fields;

        fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
            out.write_str("an object")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Fields, A::Error> {
            std::iter::from_fn(|| map.next_entry().transpose()).collect()
        }
    }
    let mut reader = serde_json::Deserializer::from_str(text);
    let fields = reader.deserialize_map(Object)?;
    reader.end().map(|()| fields)
}

/// A number that is not a small whole one becomes a text, so that nothing is rounded.
pub fn exact(text: &str) -> Result<Value, String> {
    // This also bounds the depth.
    let rounded = text.parse::<Value>().map_err(invalid)?;
    Ok(match rounded {
        Value::Object(_) => {
            let mut object = Map::new();
            for (key, value) in fields(text).map_err(invalid)? {
                if object.insert(key.clone(), exact(value.get())?).is_some() {
                    return Err(format!("`{key}` is given twice"));
                }
            }
            object.into()
        }
        Value::Array(_) => {
            let items: Vec<&RawValue> = serde_json::from_str(text).map_err(invalid)?;
            items.iter().map(|item| exact(item.get())).collect::<Result<_, _>>()?
        }
        Value::Number(_) => whole(text.trim()).map_or_else(|| text.trim().into(), Value::from),
        other => other,
    })
}

pub fn invalid(error: serde_json::Error) -> String {
    format!("invalid JSON: {error}")
}

/// Data frames write the whole number 4 as `4.0` or `4e+00`.
pub fn whole(text: &str) -> Option<i64> {
    let number = text.parse::<f64>().ok()?;
    let mantissa = text.split(['e', 'E']).next()?.replace(['-', '+', '.'], "");
    // A double keeps 15 digits, so with no more it is whole only if the text is.
    let digits = mantissa.trim_matches('0').len();
    let is_exact = digits <= 15 && number.abs() < 1e15 && (number == 0.0) == (digits == 0);
    (is_exact && number.fract() == 0.0).then_some(number as i64)
}

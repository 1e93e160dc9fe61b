//! The certificates that the forgeries start from are valid.

use harnack_check::{Certificate, Rejection, verify, verify_until};

use crate::forge::BASES;

#[test]
fn all_verify_unless_stopped() {
    for (name, base) in &*BASES {
        let certificate = Certificate::from_json(&base.to_string()).unwrap();
        assert_eq!(verify(&certificate), Ok(()), "{name}");
        assert_eq!(verify_until(&certificate, &|| true), Err(Rejection::Stopped), "{name}");
        assert_eq!(Certificate::from_json(&certificate.to_json()), Ok(certificate), "{name}");
    }
}

#[test]
fn the_papers_examples_have_their_known_topology() {
    assert_eq!(BASES["quartic"]["result"]["type"], "<1<1>>");
    assert_eq!(BASES["roy"]["result"]["singular"], serde_json::json!([4, 4]));
}

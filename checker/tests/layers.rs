//! A build declines just the certificates that need a layer which it lacks.

use std::fs;

use harnack_check::certificate::proof::Proof;
use harnack_check::claim::Claim;
use harnack_check::{Certificate, Rejection, verify};

#[test]
fn each_example_is_verified_if_its_layers_are_there_and_declined_if_not() {
    let examples = concat!(env!("CARGO_MANIFEST_DIR"), "/../certificates/examples");
    let paths = fs::read_dir(examples).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for path in paths.filter(|path| path.extension().is_some_and(|ending| ending == "json")) {
        let certificate = Certificate::from_json(&fs::read_to_string(&path).unwrap()).unwrap();
        let is_classified =
            matches!(&certificate.proof, Proof::Curve(proof) if proof.classification.is_some());
        let has_layers = match &certificate.result {
            _ if matches!(certificate.proof, Proof::Radicals(_)) => cfg!(feature = "radicals"),
            Claim::AffineCurve(curve) | Claim::ProjectiveCurve(curve) => {
                (matches!(certificate.proof, Proof::Curve(_)) || cfg!(feature = "arrangements"))
                    && (curve.located.is_empty() || cfg!(feature = "location"))
                    && (curve.thom.is_none() || cfg!(feature = "thom"))
                    && (!is_classified || cfg!(feature = "singularities"))
                    && (curve.factors.is_none() || cfg!(feature = "factors"))
            }
            Claim::Surface(_) => cfg!(feature = "surfaces"),
            Claim::Set(_) if matches!(certificate.proof, Proof::Space(_)) => {
                cfg!(feature = "space")
            }
            Claim::Set(_) => cfg!(feature = "sets"),
            _ => cfg!(feature = "factors"),
        };
        match verify(&certificate) {
            Ok(()) => assert!(has_layers, "{path:?}"),
            Err(Rejection::Declined(why)) => assert!(!has_layers && why.contains("layer"), "{why}"),
            Err(other) => panic!("{path:?}: {other}"),
        }
        count += 1;
    }
    assert!(count > 10);
}

//! Any text is read or refused. What is read prints as a text that both readers take for the same.

#![no_main]

use std::sync::LazyLock;

use harnack::{Certificate, Reader};
use harnack_check::cli::demand_polynomial;

static EXAMPLE: LazyLock<Certificate> = LazyLock::new(|| {
    Certificate::from_json(include_str!("../../certificates/examples/circle.json")).unwrap()
});

/// Plain syntax in x and y, with no word that is a product or an indexed name.
fn is_plain(text: &str) -> bool {
    let is_word = |pair: &[u8]| b"xy".contains(&pair[0]) && !b"+-*/^)=".contains(&pair[1]);
    text.chars().all(|c| "xy0123456789+-*/^().= ".contains(c))
        && !text.replace(' ', "").as_bytes().windows(2).any(is_word)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut reader = Reader::default();
    (reader.max_degree, reader.max_bits, reader.max_bytes) = (24, 2000, 1 << 16);
    let _ = harnack_check::normal_type(text);
    let Ok(polynomial) = reader.read(text) else { return };
    let mut certificate = EXAMPLE.clone();
    certificate.polynomial = polynomial.to_string();
    certificate.variables = polynomial.variables().to_vec();
    let is_constant = |name: &String| ["i", "I", "e", "E"].contains(&name.as_str());
    assert!(text.contains(['"', '\'']) || !polynomial.variables().iter().any(is_constant));
    let mut again = Reader::default();
    again.variables = certificate.variables.clone();
    assert_eq!(again.read(&certificate.polynomial), Ok(polynomial));
    let read = demand_polynomial(&certificate, &certificate.polynomial, false);
    assert_eq!(read.is_ok(), certificate.variables.iter().all(|name| name.len() <= 100));
    if is_plain(text) {
        certificate.variables = vec!["x".into(), "y".into()];
        let disagreement = demand_polynomial(&certificate, text, false).err();
        assert!(disagreement.is_none_or(|failure| failure.code != 1));
    }
});

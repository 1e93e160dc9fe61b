//! Any bytes get a verdict, and a certificate that is read is written as the same one.

#![no_main]

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use harnack_check::{Certificate, files, verify_until};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(certificate) = Certificate::from_json(&files::text(bytes)) else { return };
    assert_eq!(Certificate::from_json(&certificate.to_json()).as_ref(), Ok(&certificate));
    // The whole allowance of time would stall the search.
    let asked = AtomicUsize::new(0);
    let _ = verify_until(&certificate, &|| asked.fetch_add(1, Relaxed) > 2000);
});

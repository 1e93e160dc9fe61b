//! The independent checker of Harnack's certificates.

pub mod certificate;

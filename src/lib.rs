//! Harnack.

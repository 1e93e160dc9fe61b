//! Pictures in space.

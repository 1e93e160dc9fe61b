//! The solver and the checker together. One binary, since linking takes longer than the tests.

mod batch;
mod command;
mod curves;
mod input;
mod papers;
mod properties;
mod support;

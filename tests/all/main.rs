//! The solver and the checker together. One binary, since linking takes longer than the tests.

mod audit;
mod batch;
mod command;
mod curves;
mod factors;
mod files;
mod input;
mod papers;
mod properties;
mod support;
mod surfaces;

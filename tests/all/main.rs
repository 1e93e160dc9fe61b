//! The solver and the checker together. One binary, since linking takes longer than the tests.

mod arrangements;
mod audit;
mod batch;
mod census;
mod claims;
mod command;
mod coq;
mod curves;
mod examples;
mod explain;
mod factors;
mod files;
mod formulas;
mod input;
mod meshes;
mod papers;
mod plots;
mod process;
mod properties;
mod radicals;
mod scenes;
#[path = "../../src/algebra/seeded.rs"]
mod seeded;
mod sets;
mod singularities;
mod space;
mod space_commands;
mod structured;
mod support;
mod surfaces;
mod words;

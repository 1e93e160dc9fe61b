//! Names that must not repeat, remembered in a few bytes each.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

#[derive(Default)]
pub struct Distinct(HashSet<u64>);

impl Distinct {
    /// False for a name that came before, and very rarely for a new one.
    pub fn is_new(&mut self, name: &str) -> bool {
        self.0.insert(BuildHasherDefault::<DefaultHasher>::default().hash_one(name))
    }
}

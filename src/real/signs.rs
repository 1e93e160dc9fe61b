//! Exact signs of polynomials at a real algebraic number.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex};

use super::{Root, ball};
use crate::algebra::gcd::gcd;
use crate::algebra::{Poly, Sign};

/// The values of a pure function, shared between threads.
///
/// No lock is held while a value is computed, since a waiting pool thread may take up a task that
/// needs the same value. At worst it is computed twice.
pub struct Memo<K, V>(Mutex<HashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    pub fn get(&self, key: &K) -> Option<V> {
        self.0.lock().expect("no panic holds it").get(key).cloned()
    }

    /// Returns the first value that was given for this key.
    pub fn keep(&self, key: K, value: V) -> V {
        self.0.lock().expect("no panic holds it").entry(key).or_insert(value).clone()
    }

    /// What is missing is computed in one call.
    pub fn get_all(&self, keys: &[K], compute: impl FnOnce(&[K]) -> Vec<V>) -> Vec<V>
    where
        K: Clone,
    {
        let is_new = |&(i, key): &(usize, &K)| self.get(key).is_none() && !keys[..i].contains(key);
        let missing: Vec<K> =
            keys.iter().enumerate().filter(is_new).map(|(_, key)| key.clone()).collect();
        if !missing.is_empty() {
            for (key, value) in missing.iter().zip(compute(&missing)) {
                self.keep(key.clone(), value);
            }
        }
        keys.iter().flat_map(|key| self.get(key)).collect()
    }

    pub fn get_or(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.get(&key).unwrap_or_else(|| self.keep(key, compute()))
    }
}

/// A key that compares addresses, which spares hashing a large polynomial.
#[derive(Clone)]
pub struct Shared(pub Arc<Poly>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Shared {}

impl Hash for Shared {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

/// Decides zeros by gcds, which the roots of one polynomial share.
#[derive(Default)]
pub struct ZeroTests(Memo<(Shared, Shared), Arc<Poly>>);

impl ZeroTests {
    /// If q vanishes at the root, the root's polynomial is cut down to a divisor of q.
    pub fn vanishes(&self, root: &mut Root, q: &Arc<Poly>) -> bool {
        if q.degree() == 0 {
            return q.is_empty();
        }
        let p = root.polynomial().clone();
        let common = self.0.get_or((Shared(p.clone()), Shared(q.clone())), || Arc::new(gcd(&p, q)));
        common.degree() == p.degree() || (common.degree() > 0 && root.restrict(&common))
    }

    /// Afterwards the root's interval shows the sign, or its polynomial divides q.
    pub fn sign(&self, root: &mut Root, q: &Arc<Poly>) -> Sign {
        let clear = |root: &Root| ball::enclose(q, &root.ball()).strict_sign();
        if let Some(sign) = clear(root) {
            return sign;
        }
        if self.vanishes(root, q) {
            return 0;
        }
        loop {
            root.sharpen();
            if let Some(sign) = clear(root) {
                return sign;
            }
        }
    }
}

//! R9: the gcd of f and another polynomial over a real algebraic number, from subresultants.

use std::sync::Arc;

use harnack_check::certificate::proof::{self, Partner};

use super::witness;
use crate::algebra::factoring::finite;
use crate::algebra::modular::Modulus;
use crate::algebra::prime::Prime;
use crate::algebra::subresultant::{Wanted, resultant_size, subresultants};
use crate::algebra::{Frame, Poly, Poly2};
use crate::real::{Memo, Root, Shared, ZeroTests};

/// The subresultants of f and its partners, computed once for all roots.
pub struct Gcds<'a> {
    pub f: &'a Poly2,
    pub frame: &'a Frame,
    pub tests: ZeroTests,
    pairs: Memo<(Partner, Option<Shared>), Arc<Pair>>,
}

struct Pair {
    with: Partner,
    modulo: Option<Arc<Poly>>,
    a: Poly2,
    b: Poly2,
    rows: Vec<Arc<Poly>>,
    /// Of the gcd, if the pair is for one defining polynomial. It only saves passes.
    likely_degree: Option<usize>,
    known: Memo<Wanted, Arc<Poly>>,
}

/// A subresultant, with the principal coefficients below it.
#[derive(Clone)]
pub struct Entry {
    with: Partner,
    modulo: Option<Arc<Poly>>,
    pub principal: Vec<Arc<Poly>>,
    pub member: Vec<Arc<Poly>>,
}

/// What shows the common roots of f and a partner over a root.
#[derive(Clone)]
pub enum Zero {
    /// The partner vanishes on the whole line.
    Everywhere,
    Gcd(Entry),
    /// For a polynomial over a number field, the position of a test among those at its point.
    Listed(usize),
}

impl Entry {
    /// The gcd of f and its derivative where the discriminant does not vanish.
    pub fn one() -> Self {
        let member = vec![Arc::new(Poly::small(&[1]))];
        Self { with: Partner::Dy(1), modulo: None, principal: Vec::new(), member }
    }

    pub fn degree(&self) -> usize {
        self.member.len() - 1
    }

    pub fn leading(&self) -> &Arc<Poly> {
        &self.member[self.degree()]
    }
}

impl Pair {
    fn new(with: Partner, modulo: Option<Arc<Poly>>, a: Poly2, b: Poly2) -> Arc<Self> {
        let rows = b.iter().cloned().map(Arc::new).collect();
        let likely_degree = modulo.as_ref().and_then(|q| modular_gcd_degree(&a, &b, q));
        Arc::new(Self { with, modulo, a, b, rows, likely_degree, known: Memo::default() })
    }

    /// The discriminant is stated elsewhere.
    fn first(&self) -> usize {
        usize::from(self.with == Partner::Dy(1) && self.modulo.is_none())
    }

    /// Whatever is missing is computed in one pass.
    fn fetch(&self, wanted: impl Iterator<Item = Wanted>) -> Vec<Arc<Poly>> {
        self.known.get_all(&wanted.collect::<Vec<_>>(), |missing| {
            subresultants(&self.a, &self.b, missing).into_iter().map(Arc::new).collect()
        })
    }

    fn entry(&self, k: usize) -> Entry {
        let mut principal =
            self.fetch((self.first()..k).map(Wanted::principal).chain(Wanted::member(k)));
        let member = principal.split_off(k - self.first());
        Entry { with: self.with, modulo: self.modulo.clone(), principal, member }
    }

    /// The entry for the first principal coefficient that does not vanish.
    fn first_entry(&self, mut vanishes: impl FnMut(&Arc<Poly>) -> bool) -> Entry {
        let d = self.b.degree();
        if let Some(k) = self.likely_degree {
            self.entry(k);
        }
        for k in self.first()..d {
            if self.known.get(&Wanted::principal(k)).is_none() {
                // Most gcds have degree 1 or 2, so those members ride along.
                let ahead = (k..=d.min(if k <= 1 { 1 } else { 4 * k })).map(Wanted::principal);
                self.fetch(ahead.chain(Wanted::member(k.max(1)).filter(|_| k <= 2)));
            }
            if !vanishes(&self.fetch([Wanted::principal(k)].into_iter())[0]) {
                return self.entry(k);
            }
        }
        self.entry(d)
    }
}

/// The degree of the gcd over a root of q modulo some prime.
fn modular_gcd_degree(a: &Poly2, b: &Poly2, q: &Poly) -> Option<usize> {
    Prime::small_ones(1 << 20).take(40).map(Modulus).find_map(|modulus| {
        let monic =
            modulus.monic(modulus.residues(q)).filter(|monic| modulus.is_squarefree(monic))?;
        let factor = [-(finite::root(modulus, &monic)? as f64), 1.0];
        let [a, b] = [a, b].map(|f| {
            f.iter()
                .map(|row| modulus.divide(modulus.residues(row), &factor).1[0])
                .collect::<Vec<_>>()
        });
        modulus.gcd(a, &b).len().checked_sub(1).filter(|&degree| degree < b.len())
    })
}

impl<'a> Gcds<'a> {
    pub fn new(f: &'a Poly2, frame: &'a Frame) -> Self {
        Self { f, frame, tests: ZeroTests::default(), pairs: Memo::default() }
    }

    fn whole(&self, with: Partner) -> Arc<Pair> {
        self.pairs.get_or((with, None), || {
            let partner = match with {
                Partner::Dx(order) => self.f.partial(order, 0),
                Partner::Dy(order) => self.f.partial(0, order),
                Partner::Coordinate(row) => Poly2::linear(self.frame[row]).pseudo_remainder(self.f),
                _ => unreachable!("it is introduced before it is used"),
            };
            Pair::new(with, None, self.f.clone(), partner)
        })
    }

    /// Makes a partner of any polynomial, by reducing it modulo f.
    pub fn introduce(&self, with: Partner, h: &Poly2) {
        self.pairs.get_or((with, None), || {
            Pair::new(with, None, self.f.clone(), h.pseudo_remainder(self.f))
        });
    }

    /// The coefficients of the partner in y.
    pub fn partner(&self, with: Partner) -> Vec<Arc<Poly>> {
        self.whole(with).rows.clone()
    }

    /// Reduced modulo the root's polynomial, if that makes the subresultants much smaller.
    fn pair(&self, root: &Root, with: Partner) -> Arc<Pair> {
        let (whole, p) = (self.whole(with), root.polynomial());
        if p.degree() > self.f.degree_x() {
            return whole;
        }
        self.pairs.get_or((with, Some(Shared(p.clone()))), || {
            let (a, b) = (whole.a.modulo(p), whole.b.modulo(p));
            match 3 * resultant_size(&a, &b) < resultant_size(&whole.a, &whole.b) {
                true => Pair::new(with, Some(p.clone()), a, b),
                false => whole,
            }
        })
    }

    /// The gcd over the root. Afterwards the root's polynomial divides all that must vanish.
    pub fn at(&self, root: &mut Root, with: Partner) -> Zero {
        if self.whole(with).rows.iter().rev().all(|row| self.tests.vanishes(root, row)) {
            return Zero::Everywhere;
        }
        Zero::Gcd(self.pair(root, with).first_entry(|s| self.tests.vanishes(root, s)))
    }

    /// The gcd over all but finitely many points.
    pub fn generic(&self, with: Partner) -> Entry {
        self.whole(with).first_entry(|s| s.is_empty())
    }

    /// All principal coefficients of f and its derivative, for a Sturm-Habicht table.
    pub fn habicht(&self, root: &Root) -> Entry {
        self.pair(root, Partner::Dy(1)).entry(self.f.degree() - 1)
    }
}

/// The entries that a certificate uses, each once.
#[derive(Default)]
pub struct Registry(Vec<Entry>);

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        (self.with, self.degree(), &self.modulo) == (other.with, other.degree(), &other.modulo)
    }
}

impl Registry {
    pub fn position(&mut self, entry: &Entry) -> usize {
        witness::intern(&mut self.0, entry.clone())
    }

    pub fn zero(&mut self, zero: &Zero) -> proof::Zero {
        match zero {
            Zero::Everywhere => None,
            Zero::Listed(position) => Some(*position),
            Zero::Gcd(entry) => Some(self.position(entry)),
        }
    }

    pub fn zeros(&mut self, zeros: &[Zero]) -> Vec<proof::Zero> {
        zeros.iter().map(|zero| self.zero(zero)).collect()
    }

    pub fn witnesses(&self) -> Vec<proof::Subresultants> {
        let polys = |list: &[Arc<Poly>]| list.iter().map(|p| witness::poly(p)).collect();
        let state = |entry: &Entry| proof::Subresultants {
            with: entry.with,
            modulo: entry.modulo.as_deref().map(witness::poly),
            principal: polys(&entry.principal),
            member: polys(&entry.member),
        };
        self.0.iter().map(state).collect()
    }
}

//! S2. Subresultants in z of f and a derivative, or of two surfaces.

use crate::algebra::ball::{Ball, horner};
use crate::algebra::identity::{Statement, subresultant_identity};
use crate::algebra::pellet::Disc;
use crate::algebra::poly::degree;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::{self, Poly3};
use crate::certificate::proof::{self, Partner, Zero};
use crate::certificate::surface_proof::{self, Vanishing};
use crate::curve::common::Partners;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const S2: Rule = Rule("S2");

/// Subresultant coefficients of f and a partner, which have passed S2.
pub struct Chain {
    /// Its position among all chains, by which zero witnesses name it.
    pub number: usize,
    /// The partner, which has a lower degree in z.
    pub h: Poly3,
    /// Each stated s_j, with its j.
    pub principal: Vec<(usize, Poly2)>,
    /// Each S_k, with all its k + 1 coefficients.
    members: Vec<Vec<Poly2>>,
    /// 1 if the resultant is a product of curves, and otherwise 0.
    pub first: usize,
    /// If the coefficients lie in a number field.
    pub packing: Option<Packing>,
}

/// N7. A power of y beyond the stride stands for a power of a field's generator.
#[derive(Clone)]
pub struct Packing {
    pub stride: usize,
    pub generator: Ball,
}

/// A point of the plane at which polynomials are shown to vanish.
pub trait Foot {
    fn ball(&self) -> [Ball; 2];

    fn vanishes(&self, partner: Partner, witness: Zero) -> Result<()>;
}

impl Chain {
    /// S2. If the `resultant` is given, as powers, it is s_0, and `principal` starts at s_1.
    pub fn check(
        number: usize,
        f: &Poly3,
        h: Poly3,
        stated: &surface_proof::Chain,
        resultant: Option<&[(Poly2, u32)]>,
        work: Work,
    ) -> Result<Self> {
        let read = |list: &Vec<proof::Poly2>| -> Result<Vec<Poly2>> {
            list.iter().map(|p| poly2::read(p, S2)).collect()
        };
        let first = usize::from(resultant.is_some());
        let principal: Vec<_> = (first..).zip(read(&stated.principal)?).collect();
        let members = stated.members.iter().map(read).collect::<Result<Vec<_>>>()?;
        let single = |j, i, p| Statement { j, i, factors: vec![(p, 1)] };
        let mut statements: Vec<_> = principal.iter().map(|(j, p)| single(*j, *j, p)).collect();
        for member in &members {
            S2.require(!member.is_empty(), "a member has no coefficient")?;
            statements.extend(member.iter().enumerate().map(|(i, p)| single(degree(member), i, p)));
        }
        if let Some(powers) = resultant {
            let factors = powers.iter().map(|(p, e)| (p, *e)).collect();
            statements.push(Statement { j: 0, i: 0, factors });
        }
        let exist = statements.iter().all(|statement| statement.j < h.len());
        S2.require(exist, "an index exceeds the degree of the partner")?;
        statements.sort_by_key(|statement| statement.j);
        if !statements.is_empty() {
            subresultant_identity(f, &h, &statements, work)?;
        }
        Ok(Self { number, h, principal, members, first, packing: None })
    }

    /// S3. Makes partners of its principal coefficients, and of the coefficients of h.
    pub fn introduce(&self, partners: &mut Partners) {
        for (j, s) in &self.principal {
            partners.add(Partner::Principal(self.number, *j), s.clone());
        }
        for (j, c) in self.h.iter().enumerate() {
            partners.add(Partner::Coefficient(self.number, j), c.clone());
        }
    }

    /// The polynomial of this chain that a partner names, if any.
    pub fn named(&self, partner: Partner) -> Option<&Poly2> {
        match partner {
            Partner::Principal(number, j) if number == self.number => {
                self.principal.get(j.checked_sub(self.first)?).map(|(_, s)| s)
            }
            Partner::Coefficient(number, j) if number == self.number => self.h.get(j),
            _ => None,
        }
    }

    /// A polynomial with coefficients like the chain's, on the ball of a point of the plane.
    pub fn over(&self, f: &[Poly2], ball: &[Ball; 2], work: Work) -> Result<Vec<Ball>> {
        let Some(Packing { stride, generator }) = &self.packing else {
            return poly3::over(f, ball, work);
        };
        let value = |part: &[_]| horner(&poly2::over(part, &ball[0], work)?, &ball[1], work);
        let parts = |c: &Poly2| c.chunks(*stride).map(value).collect::<Result<Vec<_>>>();
        f.iter().map(|c| horner(&parts(c)?, generator, work)).collect()
    }

    /// The gcd at a point where the principal coefficients below `least` are known to vanish. Each
    /// witness shows that for one more.
    pub fn gcd_at(
        &self,
        foot: &dyn Foot,
        least: usize,
        zeros: &[Zero],
        rule: Rule,
        work: Work,
    ) -> Result<Vec<Ball>> {
        each("zero", zeros, |i, &zero| {
            foot.vanishes(Partner::Principal(self.number, least + i), zero)
        })?;
        self.member_on(least + zeros.len(), &foot.ball(), rule, work)
    }

    /// Both polynomials vanish at the one distinct root of either in the disc. If the resultant is a
    /// product of curves, the point lies on one of them.
    pub fn shares_root(
        &self,
        foot: &dyn Foot,
        disc: &Disc,
        witness: &Vanishing,
        rule: Rule,
        work: Work,
    ) -> Result<()> {
        match witness {
            Vanishing::Coefficients(zeros) => {
                rule.equal("the number of `coefficients`", zeros.len(), self.h.len())?;
                each("zero", zeros, |j, &zero| {
                    foot.vanishes(Partner::Coefficient(self.number, j), zero)
                })
                .map(drop)
            }
            Vanishing::Gcd(zeros) => {
                let roots = disc.roots(&self.gcd_at(foot, self.first, zeros, rule, work)?, work)?;
                rule.require(roots > 0, "Pellet's test shows no root of the gcd")
            }
        }
    }

    pub fn member(&self, k: usize, rule: Rule) -> Result<&Poly3> {
        let member = self.members.iter().find(|member| degree(member) == k);
        member.ok_or_else(|| rule.broken(format!("the chain has no member {k}")))
    }

    /// S_k on the ball of a point of the plane. Its leading coefficient has a sign there, so it is
    /// the gcd wherever s_0, ..., s_(k-1) vanish.
    pub fn member_on(
        &self,
        k: usize,
        ball: &[Ball; 2],
        rule: Rule,
        work: Work,
    ) -> Result<Vec<Ball>> {
        let member = self.over(self.member(k, rule)?, ball, work)?;
        rule.expect(member[k].sign(), "the leading coefficient of the member has no sign")?;
        Ok(member)
    }
}

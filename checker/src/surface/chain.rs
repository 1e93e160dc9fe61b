//! S2. Subresultants in z of f and its three derivatives.

use crate::algebra::ball::Ball;
use crate::algebra::identity::{Statement, degree_bound, subresultant_identity};
use crate::algebra::poly::{Poly, degree};
use crate::algebra::poly2::{self, Poly2, at_y};
use crate::algebra::poly3::{self, Poly3};
use crate::certificate::{proof, surface_proof};
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};

const S2: Rule = Rule("S2");

/// Subresultant coefficients of f and a derivative, which have passed S2.
pub struct Chain {
    /// The derivative.
    pub h: Poly3,
    /// Each stated s_j, with its j.
    pub principal: Vec<(usize, Poly2)>,
    /// Each S_k, with all its k + 1 coefficients.
    members: Vec<Vec<Poly2>>,
}

/// The claim that s(j,i) is the product of these powers.
struct Product<'a> {
    j: usize,
    i: usize,
    factors: Vec<(&'a Poly2, u32)>,
}

impl Chain {
    /// S2. If the `resultant` is given, as powers, it is s_0, and `principal` starts at s_1.
    pub fn check(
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
        let single = |j, i, p| Product { j, i, factors: vec![(p, 1)] };
        let mut products: Vec<_> = principal.iter().map(|(j, p)| single(*j, *j, p)).collect();
        for member in &members {
            S2.require(!member.is_empty(), "a member has no coefficient")?;
            products.extend(member.iter().enumerate().map(|(i, p)| single(degree(member), i, p)));
        }
        if let Some(powers) = resultant {
            let factors = powers.iter().map(|(p, e)| (p, *e)).collect();
            products.push(Product { j: 0, i: 0, factors });
        }
        let exist = products.iter().all(|product| product.j < h.len());
        S2.require(exist, "an index exceeds the degree of the derivative")?;
        products.sort_by_key(|product| product.j);
        if !products.is_empty() {
            identity(f, &h, &products, work)?;
        }
        Ok(Self { h, principal, members })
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
        let member = self.members.iter().find(|member| degree(member) == k);
        let member = member.ok_or_else(|| rule.broken(format!("the chain has no member {k}")))?;
        let member = poly3::over(member, ball, work)?;
        rule.expect(member[k].sign(), "the leading coefficient of the member has no sign")?;
        Ok(member)
    }
}

/// R2 at more values of y than the degree in y of either side.
fn identity(f: &Poly3, h: &Poly3, products: &[Product], work: Work) -> Result<()> {
    let shape = |p: &Poly3| {
        let in_y = p.iter().map(|c| degree(c)).max().unwrap_or(0);
        [degree(p), in_y, poly3::total_degree(p)]
    };
    let (shape_f, shape_h, mut last) = (shape(f), shape(h), 0);
    for Product { j, i, factors } in products {
        let bound = degree_bound(shape_f, shape_h, *j, *i);
        let degrees = factors.iter().map(|&(p, e)| degree(p).saturating_mul(e as usize));
        if degrees.fold(0, usize::saturating_add) > bound {
            return Err(S2.broken(format!("the stated s({j},{i}) has too high a degree in y")));
        }
        last = last.max(bound);
    }
    work.hold(last + 1, 0)?;
    let large = last * poly3::total_degree(f).pow(2) > 1 << 8;
    let check = |y, _: &()| identity_at(f, h, products, y, work).map_err(at("y =", y));
    share(large, &vec![(); last + 1], check).map(drop)
}

fn identity_at(f: &Poly3, h: &Poly3, products: &[Product], y: usize, work: Work) -> Result<()> {
    let value = |p: &Poly2| at_y(p, y, work);
    let [a, b] = [f, h].map(|p| p.iter().map(value).collect::<Result<Vec<Poly>>>());
    let mut values = Vec::new();
    for product in products {
        let powers = product.factors.iter().map(|&(p, e)| Ok((value(p)?, e)));
        let powers = powers.collect::<Result<Vec<_>>>()?;
        // Beside a factor that has become zero, the others need not obey the bounds on the degree.
        let zero = powers.iter().any(|(p, _)| p.is_empty());
        values.push(if zero { vec![(Poly::new(), 1)] } else { powers });
    }
    let statements = products.iter().zip(&values).map(|(&Product { j, i, .. }, powers)| {
        Statement { j, i, factors: powers.iter().map(|(p, e)| (p, *e)).collect() }
    });
    subresultant_identity(&a?, &b?, &Vec::from_iter(statements), work)
}

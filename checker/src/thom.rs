//! R17. Thom codes of the roots, the points and the half-branches, and Roy's gluing.

use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::pellet::Disc;
use crate::algebra::poly::{self, Poly};
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::projection::{Dividend, Root};
use crate::algebra::symbol;
use crate::certificate::claim::{HalfBranch, Thom, ThomFibre};
use crate::certificate::proof::{self, CurveProof, Partner, RoyLine, Zero};
use crate::curve::Curve;
use crate::curve::adjacency::Line;
use crate::curve::common::Entry;
use crate::curve::fibre::Point;
use crate::rejection::{Result, Rule, at};
use crate::work::each;

const R17: Rule = Rule("R17");

/// R17. The codes, if the certificate has them. The stated ones only say which signs are zero.
pub fn codes(
    curve: &Curve,
    lines: &[Line],
    proof: &CurveProof,
    stated: Option<&Thom>,
) -> Result<Option<Thom>> {
    let (witness, stated) = match (&proof.thom, stated) {
        (None, None) => return Ok(None),
        (Some(witness), Some(stated)) => (witness, stated),
        _ => return Err(R17.broken("only one of the result and the proof has `thom`")),
    };
    let (f, n) = (&curve.frame.f, curve.frame.n());
    let is_kept = poly::leading_sign(&f[n]) == curve.frame.sign;
    R17.require(is_kept, "the reduction changes the sign of the leading coefficient")?;
    R17.equal("the number of lines", witness.lines.len(), lines.len())?;
    R17.equal("the number of fibres", stated.fibres.len(), lines.len())?;
    R17.equal("the length of `generic`", witness.generic.len(), n.saturating_sub(2))?;
    let generic = each("generic entry", &witness.generic, |i, &position| {
        generic_gcd(curve, lines, curve.entry(position, Partner::Dy(i + 2))?)
    })?;
    curve
        .work
        .hold(n * f.iter().map(Vec::len).sum::<usize>(), poly::bits(f.iter().flatten()) + 8 * n)?;
    let derivatives =
        (1..n).map(|j| poly2::derivative(f, 0, j, curve.work)).collect::<Result<_>>()?;
    let coder = Coder { curve, derivatives, generic };
    let (discriminant, roots) = root_codes(curve, &proof.projection)?;
    let fibres = curve.share("line", lines, |i, line| {
        let RoyLine { zeros, left, right } = &witness.lines[i];
        let stated = &stated.fibres[i].points;
        R17.equal("the length of `zeros`", zeros.len(), line.points.len())?;
        R17.equal("the number of points", stated.len(), line.points.len())?;
        let points = each("point", &line.points, |j, point| {
            let point = R17.expect(point.as_ref(), "its box is null, or the line is a fold")?;
            coder.point(&curve.roots[i], point, &stated[j], &zeros[j])
        })?;
        Ok(ThomFibre {
            root: roots[i].clone(),
            left: coder.half_branches(line, 0, left, &points)?,
            right: coder.half_branches(line, 1, right, &points)?,
            points,
        })
    })?;
    Ok(Some(Thom { frame: curve.frame.matrix, discriminant, fibres }))
}

/// R17, step 1. The text of Q, and the codes of its roots.
fn root_codes(curve: &Curve, projection: &proof::Projection) -> Result<(String, Vec<String>)> {
    let mut q: Poly = vec![1.into()];
    for factor in &projection.factors {
        q = poly::product(&q, &poly::read(&factor.polynomial, R17)?, curve.work)?;
    }
    let text = decimal::polynomial(&q, "x", curve.work)?;
    let (mut codes, mut q) = (vec![String::new(); curve.roots.len()], Dividend::new(q));
    while q.polynomial.len() > 2 && !codes.is_empty() {
        q = Dividend::new(poly::derivative(&q.polynomial));
        let signs =
            curve.share("root", &curve.roots, |_, root| q.sign_at(root, R17, curve.work))?;
        codes.iter_mut().zip(signs).for_each(|(code, sign)| code.push(symbol(sign)));
    }
    Ok((text, codes))
}

/// R17, step 3. The member is the gcd of f and the partner over each span, except at its root.
fn generic_gcd<'a>(curve: &Curve, lines: &[Line], entry: &'a Entry) -> Result<&'a [Poly]> {
    let k = poly::degree(&entry.member);
    let plain = entry.principal[..k].iter().all(|s| s.polynomial.is_empty());
    R17.require(plain && entry.modulo.is_none(), "it has `modulo`, or `principal` is not zero")?;
    let mut derivative = Dividend::new(entry.member[k].clone());
    let mut open: Vec<_> = (0..lines.len()).collect();
    while !open.is_empty() {
        R17.require(!derivative.polynomial.is_empty(), "its leading coefficient is zero")?;
        for i in std::mem::take(&mut open) {
            if horner(&derivative.polynomial, &Ball::around(&lines[i].span), curve.work)?
                .sign()
                .is_none()
            {
                let vanishes = derivative.vanishes_at(&curve.roots[i], curve.work)?;
                let reason = "a derivative has no sign on the span, and does not vanish";
                R17.require(vanishes, reason).map_err(at("line", i))?;
                open.push(i);
            }
        }
        derivative = Dividend::new(poly::derivative(&derivative.polynomial));
    }
    Ok(&entry.member)
}

struct Coder<'a> {
    curve: &'a Curve<'a>,
    /// The derivatives of f in y, from order 1.
    derivatives: Vec<Poly2>,
    /// Their generic gcds with f, from order 2.
    generic: Vec<&'a [Poly]>,
}

impl Coder<'_> {
    /// R17, step 2.
    fn point(&self, root: &Root, point: &Point, stated: &str, zeros: &[Zero]) -> Result<String> {
        let mut code: String = point.thom.chars().take(self.derivatives.len()).collect();
        let mut zeros = zeros.iter();
        for (i, derivative) in self.derivatives.iter().enumerate().skip(code.len()) {
            if stated.as_bytes().get(i) == Some(&b'0') {
                let witness = *R17.expect(zeros.next(), "a zero has no witness")?;
                self.curve.zero_witness((root, &point.disc), Partner::Dy(i + 1), 1, witness)?;
                code.push('0');
            } else {
                let sign =
                    poly2::sign_on(derivative, &root.ball, &point.disc.ball(), self.curve.work)?;
                code.push(symbol(R17.expect(sign, "a derivative has no sign")?));
            }
        }
        R17.require(zeros.next().is_none(), "there are more witnesses than zeros")?;
        Ok(code)
    }

    /// R17, steps 4 and 5, on the left side 0 or the right side 1 of a line.
    fn half_branches(
        &self,
        line: &Line,
        side: usize,
        discs: &[proof::Disc],
        points: &[String],
    ) -> Result<Vec<HalfBranch>> {
        let owners = line.numbers.iter().enumerate();
        let owners: Vec<_> = owners.flat_map(|(i, numbers)| vec![i; numbers[side]]).collect();
        R17.equal("the number of discs on a side", discs.len(), owners.len())?;
        let (x, work) = (Ball::exact(line.span.ends()[side].clone()), self.curve.work);
        let fibre = poly2::over(&self.curve.frame.f, &x, work)?;
        let derivatives = self.derivatives.iter().map(|f| poly2::over(f, &x, work));
        let derivatives = derivatives.collect::<Result<Vec<_>>>()?;
        let mut floor: Option<Dyadic> = None;
        each(["left disc", "right disc"][side], discs, |i, stated| {
            let disc = Disc::read(stated, R17, work)?;
            let [lo, hi] = disc.ends();
            let above = floor.replace(hi).is_none_or(|floor| floor <= lo);
            R17.require(above, "it is not above the one before")?;
            R17.require(disc.roots(&fibre, work)? == 1, "Pellet's test of f does not give 1")?;
            let mut code = String::new();
            for (j, derivative) in derivatives.iter().enumerate() {
                let sign = horner(derivative, &disc.ball(), work)?.sign();
                if sign.is_none() {
                    let common = j > 0
                        && disc.roots(&poly2::over(self.generic[j - 1], &x, work)?, work)? > 0;
                    R17.require(common, "a derivative has no sign, and is not shown to vanish")?;
                }
                code.push(sign.map_or('0', symbol));
            }
            let fits = |(a, b)| a == '0' || a == b;
            let compatible = |&k: &usize| points[k].chars().zip(code.chars()).all(fits);
            let glued = (0..points.len()).filter(compatible).eq([owners[i]]);
            R17.require(glued, "its code does not single out the point of its box")?;
            Ok(HalfBranch { code, point: owners[i] })
        })
    }
}

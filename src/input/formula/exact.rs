//! Formulas with radicals, whose relations share one number field.

use std::collections::HashMap;
use std::sync::Arc;

use super::grammar::Chain;
use super::reading::relations;
use super::tree::{Comparison, Connective, Tree};
use super::{Formula, Relation};
use crate::field::Algebraic;
use crate::input::doubts::Doubts;
use crate::input::expand::Expander;
use crate::input::radicals::plain::{Plain, Written};
use crate::input::radicals::{Arithmetic, Exact, Numbers};
use crate::input::size::Size;
use crate::input::{Fault, Polynomial};

/// A relation, in a form that outlasts the growth of the field.
enum Settled {
    /// It has no radicals.
    Quotient(Relation),
    /// With the byte at which it starts.
    Sides([Plain; 2], Comparison, usize),
}

/// A relation, with its sides or its numerator and denominator, and its polynomials.
struct Expanded<'a> {
    settled: &'a Settled,
    sides: [Algebraic; 2],
    polynomials: Vec<Algebraic>,
}

pub fn read(chains: &Tree<Chain>, expander: &Expander, doubts: Doubts) -> Result<Formula, Fault> {
    let (mut numbers, mut total) = (Numbers::new(expander, true)?, 0.0);
    let settled =
        chains.substitute(&mut |chain| settle(chain, expander, &mut numbers, &mut total))?;
    let arithmetic = numbers.arithmetic();
    let expanded = settled.leaves().into_iter().map(|it| expand(it, &arithmetic, &mut total));
    let expanded = expanded.collect::<Result<Vec<_>, _>>()?;
    let occurs = |k: &usize| {
        expanded.iter().flat_map(|it| &it.sides).flat_map(|it| &it.terms).any(|(p, _)| p[*k] > 0)
    };
    let occurring = (0..expander.variables.len()).filter(occurs);
    let variables = Vec::from_iter(occurring.map(|k| expander.variables[k].clone()));

    let (mut parts, mut positions) = (Vec::new(), HashMap::new());
    let (mut texts, mut relations) = (Vec::new(), Vec::new());
    for relation in &expanded {
        let (text, own) = relation.settled.texts(&variables);
        let factors = own.into_iter().zip(&relation.polynomials).map(|(text, polynomial)| {
            *positions.entry(&polynomial.terms).or_insert_with(|| {
                parts.push((text, polynomial.in_coordinates(&variables)));
                parts.len() - 1
            })
        });
        relations.push(relation.outline(factors.collect(), &variables));
        texts.push(text);
    }
    let radicals = numbers.radicals(settled.with_leaves(texts).to_string());
    let is_rational = parts.iter().all(|(_, polynomial)| polynomial.has_rational_terms());
    Ok(Formula {
        tree: Box::new(settled.with_leaves(relations)),
        polynomials: parts.iter().map(|(_, it)| it.outline().arranged(variables.clone())).collect(),
        exact: Some(Arc::new(Exact { radicals, parts, is_rational })),
        variables,
        doubts,
    })
}

fn settle(
    chain: &Chain,
    expander: &Expander,
    numbers: &mut Numbers,
    total: &mut f64,
) -> Result<Tree<Settled>, Fault> {
    let pairs = (0..chain.comparisons.len().max(1)).map(|k| {
        let sides = chain.sides[k..].iter().take(2).cloned().collect();
        let pair = Chain { sides, comparisons: Vec::from_iter(chain.comparisons.get(k).copied()) };
        let mut bytes = *total;
        match relations(&pair, expander, &mut bytes) {
            Ok(Tree::Leaf(relation)) if relation.is_quotient => {
                *total = bytes;
                return Ok(Tree::Leaf(Settled::Quotient(relation)));
            }
            Err(fault) if !fault.is_radical() => return Err(fault),
            _ => {}
        }
        let left = numbers.settle(&pair.sides[0])?;
        let right =
            pair.sides.get(1).map_or(Ok(Plain::Number(0.into())), |it| numbers.settle(it))?;
        let comparison = pair.comparisons.first().copied().unwrap_or(Comparison::Equal);
        Ok(Tree::Leaf(Settled::Sides([left, right], comparison, pair.sides[0].at)))
    });
    Ok(Tree::join(Connective::And, pairs.collect::<Result<_, _>>()?))
}

/// `total` counts the bytes of all relations.
fn expand<'a>(
    settled: &'a Settled,
    arithmetic: &Arithmetic,
    total: &mut f64,
) -> Result<Expanded<'a>, Fault> {
    let Expander { variables, reader } = arithmetic.expander;
    match settled {
        Settled::Quotient(relation) => {
            let lifted = |side| Algebraic::of_rational(side).in_coordinates(variables);
            let sides = relation.sides.each_ref().map(lifted);
            Ok(Expanded { settled, polynomials: sides.to_vec(), sides })
        }
        Settled::Sides([left, right], _, at) => {
            let sides = [arithmetic.layers(left, *at)?, arithmetic.layers(right, *at)?];
            *total +=
                sides.iter().flatten().flatten().map(|(_, c)| Size::of(c).bytes()).sum::<f64>();
            reader.check_expansion(*at, *total)?;
            let difference = Arithmetic::sum([false, true].into_iter().zip(sides.clone()).map(Ok))?;
            let gathered = |layers| arithmetic.gathered(layers).in_coordinates(variables);
            Ok(Expanded {
                settled,
                sides: sides.map(gathered),
                polynomials: vec![gathered(difference)],
            })
        }
    }
}

impl Settled {
    /// Its own, and those of its polynomials.
    fn texts(&self, variables: &[String]) -> (String, Vec<String>) {
        match self {
            Self::Quotient(relation) => {
                (relation.to_string(), relation.sides.iter().map(Polynomial::to_string).collect())
            }
            Self::Sides(sides, comparison, _) => {
                let [left, right] = sides.each_ref().map(|side| side.written(variables));
                let text = format!("{} {} {}", left.text, comparison.symbol(), right.text);
                (text, vec![Written::sum([(false, left), (true, right)]).text])
            }
        }
    }
}

impl Expanded<'_> {
    /// It is the relation itself if its polynomials are rational.
    fn outline(&self, factors: Vec<usize>, variables: &[String]) -> Relation {
        let (comparison, is_quotient) = match self.settled {
            Settled::Quotient(relation) => (relation.comparison, true),
            Settled::Sides(_, comparison, _) => (*comparison, false),
        };
        let sides = match self.sides.iter().all(Algebraic::has_rational_terms) {
            true => self.sides.each_ref().map(Algebraic::outline),
            false => [self.polynomials[0].outline(), Polynomial::new(Vec::new(), [])],
        };
        let sides = sides.map(|side| side.arranged(variables.to_vec()));
        Relation { sides, is_quotient, comparison, factors }
    }
}

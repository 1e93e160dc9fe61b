//! Formulas with radicals, whose relations share one number field.

use std::collections::HashMap;
use std::sync::Arc;

use super::fraction::{Fraction, Fractions};
use super::grammar::Chain;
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
struct Settled {
    /// As in a `Relation`.
    sides: [Plain; 2],
    is_quotient: bool,
    comparison: Comparison,
    at: usize,
}

struct Expanded<'a> {
    settled: &'a Settled,
    sides: [Algebraic; 2],
    polynomials: Vec<Algebraic>,
}

pub fn read(chains: &Tree<Chain>, expander: &Expander, doubts: Doubts) -> Result<Formula, Fault> {
    let numbers = Numbers::new(expander)?;
    let mut fractions = Fractions { numbers, reader: expander.reader, copied: 0 };
    let settled = chains.substitute(&mut |chain| settle(chain, &mut fractions))?;
    let (numbers, mut total) = (fractions.numbers, 0.0);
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

fn settle(chain: &Chain, fractions: &mut Fractions) -> Result<Tree<Settled>, Fault> {
    let relations = (0..chain.comparisons.len().max(1)).map(|k| {
        let (left, at) = (fractions.of(&chain.sides[k])?, chain.sides[k].at);
        let zero = Fraction::whole(Plain::Number(0.into()));
        let right = chain.sides.get(k + 1).map_or(Ok(zero), |side| fractions.of(side))?;
        let is_quotient = left.below.is_some() || right.below.is_some();
        let sides = if is_quotient {
            let Fraction { above, below } = fractions.add(left, right, true, at)?;
            [above, below.expect("one side has a denominator")]
        } else {
            [left.above, right.above]
        };
        let comparison = chain.comparisons.get(k).copied().unwrap_or(Comparison::Equal);
        Ok(Tree::Leaf(Settled { sides, is_quotient, comparison, at }))
    });
    Ok(Tree::join(Connective::And, relations.collect::<Result<_, Fault>>()?))
}

/// `total` counts the bytes of all relations.
fn expand<'a>(
    settled: &'a Settled,
    arithmetic: &Arithmetic,
    total: &mut f64,
) -> Result<Expanded<'a>, Fault> {
    let (Expander { variables, reader }, at) = (arithmetic.expander, settled.at);
    let [first, second] = &settled.sides;
    let layers = [arithmetic.layers(first, at)?, arithmetic.layers(second, at)?];
    *total += layers.iter().flatten().flatten().map(|(_, c)| Size::of(c).bytes()).sum::<f64>();
    reader.check_expansion(at, *total)?;
    let gathered = |layers| arithmetic.gathered(layers).in_coordinates(variables);
    let sides = layers.clone().map(gathered);
    let polynomials = match &sides[1].terms[..] {
        _ if !settled.is_quotient => {
            vec![gathered(Arithmetic::sum([false, true].into_iter().zip(layers).map(Ok))?)]
        }
        [] => return Err(Fault::new(at, "division by zero: a denominator is exactly 0")),
        [([0, 0, 0], _)] => {
            let cause = "the variables of a denominator cancel; write it without them";
            return Err(Fault::new(at, cause));
        }
        _ => sides.to_vec(),
    };
    Ok(Expanded { settled, sides, polynomials })
}

impl Settled {
    /// Its own, and those of its polynomials.
    fn texts(&self, variables: &[String]) -> (String, Vec<String>) {
        let [first, second] = self.sides.each_ref().map(|side| side.written(variables));
        let symbol = self.comparison.symbol();
        if self.is_quotient {
            let text = format!("({})/({}) {symbol} 0", first.text, second.text);
            return (text, vec![first.text, second.text]);
        }
        let text = format!("{} {symbol} {}", first.text, second.text);
        (text, vec![Written::sum([(false, first), (true, second)]).text])
    }
}

impl Expanded<'_> {
    /// It is the relation itself if its polynomials are rational.
    fn outline(&self, factors: Vec<usize>, variables: &[String]) -> Relation {
        let &Settled { comparison, is_quotient, .. } = self.settled;
        let sides = match is_quotient || self.sides.iter().all(Algebraic::has_rational_terms) {
            true => self.sides.each_ref().map(Algebraic::outline),
            false => [self.polynomials[0].outline(), Polynomial::new(Vec::new(), [])],
        };
        let sides = sides.map(|side| side.arranged(variables.to_vec()));
        Relation { sides, is_quotient, comparison, factors }
    }
}

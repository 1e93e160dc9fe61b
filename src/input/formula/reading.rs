//! From the text of a formula to relations between expanded polynomials.

use super::brackets::Brackets;
use super::grammar::{self, Chain};
use super::logic;
use super::quotient::Quotient;
use super::tree::{Comparison, Connective, Tree};
use super::{Formula, Relation, ambiguity, exact};
use crate::input::constants::Constants;
use crate::input::doubts::Doubts;
use crate::input::expand::{self, Expander, Terms};
use crate::input::lexer::{Language, Lexeme, Token};
use crate::input::size::Size;
use crate::input::{Fault, Polynomial, Reader, label};

pub fn read(text: &str, reader: &Reader, mut constants: Constants) -> Result<Formula, Fault> {
    let mut doubts = Doubts::default();
    let lexemes = constants.tokens(text, Language::Formula)?;
    let (mut lexemes, head) = label::strip_all_but_name(lexemes, &constants)?;
    logic::recognise(&mut lexemes, reader)?;
    let name = drop_name(&mut lexemes, head)?;
    let chains = grammar::parse(text, &constants.resolve(lexemes)?, reader, &mut doubts)?;
    constants.add_doubts(&mut doubts)?;
    if let Some(at) = doubts.factor_after_divisor {
        let cause = "this factor may be above or below the fraction bar; write `*` or brackets";
        return Err(Fault::new(at, cause));
    }
    doubts.bare = ambiguity::of_bare_polynomials(&chains)?;
    let variables = expand::variables(chains.leaves().into_iter().flat_map(|chain| &chain.sides))?;
    if let Some((name, at)) = name {
        if variables.len() > 2 {
            let cause = format!(
                "{name} may be a name or a variable; write `{name} :=`, or name the variables in --vars"
            );
            return Err(Fault::new(at, cause));
        }
        doubts.name = Some(name);
    }
    let (expander, mut total) = (Expander { variables: &variables, reader }, 0.0);
    let tree = match chains.substitute(&mut |chain| relations(chain, &expander, &mut total)) {
        Err(fault) if fault.is_radical() => return exact::read(&chains, &expander, doubts),
        tree => tree?,
    };
    let sides: Vec<_> = tree.leaves().into_iter().flat_map(|relation| &relation.sides).collect();
    let occurs = |name: &String| sides.iter().any(|side| side.variables().contains(name));
    let occurring = variables.iter().filter(|name| occurs(name)).cloned().collect();
    Ok(Formula::new(&tree, occurring, doubts))
}

/// The first `head` tokens are like `f =`. They go if no polynomial follows. If they stay, this
/// gives the word and its byte.
fn drop_name(lexemes: &mut Vec<Lexeme>, head: usize) -> Result<Option<(String, usize)>, Fault> {
    match &lexemes[0].token {
        Token::Word(_) if head > 0 && Brackets::new(&lexemes[head..])?.is_logical(0) => {
            lexemes.drain(..head);
            Ok(None)
        }
        Token::Word(name) if head > 0 => Ok(Some((name.clone(), lexemes[0].at))),
        _ => Ok(None),
    }
}

/// `total` counts the bytes of all relations, since the limit is on the whole formula.
fn relations(chain: &Chain, expander: &Expander, total: &mut f64) -> Result<Tree<Relation>, Fault> {
    let mut left = expander.quotient(&chain.sides[0])?;
    let mut relations = Vec::new();
    for k in 0..chain.comparisons.len().max(1) {
        let (right, at) = match chain.sides.get(k + 1) {
            Some(side) => (expander.quotient(side)?, side.at),
            None => (Quotient::whole(Vec::new()), chain.sides[0].at),
        };
        let left = std::mem::replace(&mut left, right.clone());
        let is_quotient = !(left.is_whole() && right.is_whole());
        let sides = if is_quotient {
            let difference = expander.add(left, right, true, at)?;
            [difference.numerator, difference.denominator]
        } else {
            [left.numerator, right.numerator]
        };
        *total += sides.iter().flatten().map(|(_, c)| Size::of(c).bytes()).sum::<f64>();
        expander.reader.check_expansion(at, *total)?;
        let sides = sides.map(|terms: Terms| Polynomial::new(expander.variables.to_vec(), terms));
        let comparison = chain.comparisons.get(k).copied().unwrap_or(Comparison::Equal);
        relations.push(Tree::Leaf(Relation {
            sides,
            is_quotient,
            comparison,
            factors: Vec::new(),
        }));
    }
    Ok(Tree::join(Connective::And, relations))
}

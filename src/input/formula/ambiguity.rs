//! Formulas that the grammar could read, and whose writers may well mean something else.

use super::grammar::Chain;
use super::logic::{Logic, ends_operand};
use super::span::Span;
use super::tree::{Comparison, Connective, Tree};
use crate::input::Fault;
use crate::input::lexer::{Lexeme, Token};
use crate::input::parser::{Expression, Form};

fn refuse(found: Option<usize>, cause: &str) -> Result<(), Fault> {
    found.map_or(Ok(()), |at| Err(Fault::new(at, cause)))
}

fn has_variable(tokens: &[Lexeme]) -> bool {
    tokens.iter().any(|lexeme| matches!(lexeme.token, Token::Name(_)))
}

/// `x < 1,5`
pub fn of_commas(items: &[Span]) -> Result<(), Fault> {
    let is_digit = |c: char| c.is_ascii_digit();
    let decimal = items[..items.len() - 1].iter().find(|item| {
        let (before, after) = item.text.split_at(item.end());
        before.ends_with(is_digit)
            && after.strip_prefix(',').is_some_and(|a| a.starts_with(is_digit))
    });
    refuse(
        decimal.map(Span::end),
        "a comma between digits; a decimal needs a point, and a list a space after the comma",
    )
}

/// `a, b or c`, `[[x = 1], [x = 2]]` and `0 < x, y < 1`.
pub fn of_list(items: &[Span], is_delimited: bool) -> Result<(), Fault> {
    if items.len() == 1 {
        return Ok(());
    }
    let mut tokens = items.iter().flat_map(Span::outermost);
    let or = tokens.find(|lexeme| Logic::connective(&lexeme.token) == Some(Connective::Or));
    refuse(
        or.filter(|_| !is_delimited).map(|lexeme| lexeme.at),
        "a comma beside `or` has several readings; write `and` or `or`, with brackets",
    )?;
    let is_list = |item: &&Span| match item.inner_formula() {
        Some(inside) => *item.first() != Token::Symbol('(') || inside.items().len() > 1,
        None => false,
    };
    refuse(
        items.iter().filter(is_list).nth(1).map(Span::at),
        "a list of lists may be of alternatives or of conditions; join them by `or` or `and`",
    )?;
    refuse(
        items.windows(2).find(|pair| share_bounds(&pair[0], &pair[1])).map(|pair| pair[0].end()),
        "the bounds may be meant for both variables; write `and`, and each bound in full",
    )
}

/// The direction and the sides of a single relation.
fn bound<'a>(item: &Span<'a>) -> Option<(i8, [Span<'a>; 2])> {
    let comparison = item.outermost().find_map(|lexeme| Logic::comparison(&lexeme.token))?;
    let sides = item.split(|token| Logic::comparison(token).is_some());
    Some((comparison.direction(), sides.try_into().ok()?))
}

fn share_bounds(first: &Span, second: &Span) -> bool {
    let (Some((one, [low, x])), Some((other, [y, high]))) = (bound(first), bound(second)) else {
        return false;
    };
    let names = (x.only(), y.only());
    matches!(names, (Some(Token::Name(x)), Some(Token::Name(y))) if x != y)
        && one * other == 1
        && !has_variable(low.tokens())
        && !has_variable(high.tokens())
}

/// `[x == 1, x == -1]` is how Sage lists solutions.
pub fn lists_solutions(items: &[Span]) -> bool {
    let solved = |item: &Span| match item.tokens() {
        [Lexeme { token: Token::Name(name), .. }, sign, value @ ..]
            if Logic::comparison(&sign.token) == Some(Comparison::Equal)
                && !has_variable(value) =>
        {
            Some(name.clone())
        }
        _ => None,
    };
    items.windows(2).any(|pair| solved(&pair[0]).is_some_and(|x| solved(&pair[1]) == Some(x)))
}

/// `|x| < 1`, `x > 0 & y > 0` and `(a) | (b) and (c)`.
pub fn of_connectives(span: &Span) -> Result<(), Fault> {
    let find = |test: fn(Logic) -> bool| {
        let is_found =
            |lexeme: &&Lexeme| matches!(lexeme.token, Token::Logic(logic) if test(logic));
        span.outermost().find(is_found).map(|lexeme| lexeme.at)
    };
    // Between the bars of an absolute value there is no relation.
    let is_bar = |at: usize| span.text[at..].starts_with('|');
    let alternatives = span.operands(Connective::Or);
    let bar = alternatives.windows(2).find(|pair| {
        let is_bare = |part: &Span| part.first_logic().is_none();
        is_bar(pair[0].end()) && pair.iter().any(is_bare) && !pair[1].is_empty()
    });
    refuse(
        bar.map(|pair| pair[0].end()),
        "an absolute value is not a polynomial, and as `or` a bar needs a relation on each side",
    )?;
    let bitwise = find(|logic| matches!(logic, Logic::Bitwise(_)));
    refuse(
        bitwise.and(find(|logic| matches!(logic, Logic::Connective(_) | Logic::Not))),
        "systems rank `&` and `|` differently among other connectives; write brackets",
    )?;
    let operands = span.split(|token| Logic::connective(token).is_some());
    let exposed = operands.iter().find(|operand| {
        (bitwise.is_some() || *operand.first() == Token::Logic(Logic::Tilde))
            && operand.outermost().any(|lexeme| Logic::comparison(&lexeme.token).is_some())
    });
    refuse(
        exposed.map(Span::at),
        "in Python `&`, `|` and `~` bind more tightly than a comparison; \
         put each relation in brackets, or write `and`, `or` and `not`",
    )
}

/// `x > 0 y > 0` is two relations, and so is `x < 1` above `-y < 2`. `0 < x y < 1` is one chain.
pub fn of_middle_sides(sides: &[Span]) -> Result<(), Fault> {
    for window in sides.windows(3) {
        let (text, follows_variable) = (window[0].text, has_variable(window[0].tokens()));
        for [_, next] in window[1].neighbours().filter(|[last, _]| ends_operand(&last.token)) {
            refuse(
                next.starts_line.then_some(next.at),
                "two lines with no operator between them; write `and` or `or`",
            )?;
            let is_factor = !matches!(next.token, Token::Symbol('+' | '-' | '*' | '/' | '^'));
            let touches =
                text[..next.at].ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c));
            refuse(
                (follows_variable && is_factor && !touches).then_some(next.at),
                "this may be a product or a second relation; write `*`, `and` or `or`",
            )?;
        }
    }
    Ok(())
}

/// `x != y != 1` and `x < y > 1`.
pub fn of_comparisons(comparisons: &[Comparison], at: usize) -> Result<(), Fault> {
    let unequal = comparisons.iter().filter(|&&comparison| comparison == Comparison::Unequal);
    refuse(
        (unequal.count() > 1).then_some(at),
        "a chain of `!=` may be about neighbours or about all pairs; write `and`",
    )?;
    let has = |direction| comparisons.iter().any(|comparison| comparison.direction() == direction);
    refuse((has(1) && has(-1)).then_some(at), "this chain changes its direction; write `and`")
}

/// `x, y > 0` and `x = 1 or 2`. Gives whether other polynomials stand alone among relations.
pub fn of_bare_polynomials(tree: &Tree<Chain>) -> Result<bool, Fault> {
    fn is_variable(expression: &Expression) -> bool {
        match &expression.form {
            Form::Sum(terms) => matches!(&terms[..], [(_, term)] if is_variable(term)),
            form => matches!(form, Form::Variable(_)),
        }
    }
    let chains = tree.leaves();
    let bare = || chains.iter().filter(|c| c.comparisons.is_empty()).map(|chain| &chain.sides[0]);
    let is_mixed = (1..chains.len()).contains(&bare().count());
    let stray = bare()
        .find(|side| (is_mixed && is_variable(side)) || (chains.len() > 1 && !side.has_variable()));
    refuse(
        stray.map(|side| side.at),
        "this may share the comparison of its neighbour; write each relation in full, with `= 0` if that is meant",
    )?;
    Ok(is_mixed)
}

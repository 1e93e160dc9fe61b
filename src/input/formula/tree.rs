//! Boolean combinations, and the comparisons at their leaves.

use std::fmt::{self, Display};

use crate::algebra::Sign;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Comparison {
    /// For a left side less right side of this sign.
    pub fn holds(self, sign: Sign) -> bool {
        match self {
            Self::Less => sign < 0,
            Self::AtMost => sign <= 0,
            Self::Greater => sign > 0,
            Self::AtLeast => sign >= 0,
            Self::Equal => sign == 0,
            Self::Unequal => sign != 0,
        }
    }

    /// 1 if the right side is the greater, -1 if the left is, and 0 if it does not say.
    pub fn direction(self) -> Sign {
        Sign::from(self.holds(-1)) - Sign::from(self.holds(1))
    }

    pub fn symbol(self) -> &'static str {
        ["<", "<=", ">", ">=", "=", "!="][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree<Leaf> {
    Leaf(Leaf),
    Not(Box<Self>),
    /// Two parts or more, of which none is a junction by the same connective.
    Junction(Connective, Vec<Self>),
}

impl<Leaf> Tree<Leaf> {
    /// There is at least one part.
    pub fn join(connective: Connective, parts: Vec<Self>) -> Self {
        let mut flat = Vec::with_capacity(parts.len());
        for part in parts {
            match part {
                Self::Junction(inner, parts) if inner == connective => flat.extend(parts),
                _ => flat.push(part),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::Junction(connective, flat) }
    }

    /// From left to right.
    pub fn leaves(&self) -> Vec<&Leaf> {
        let (mut leaves, mut pending) = (Vec::new(), vec![self]);
        while let Some(tree) = pending.pop() {
            match tree {
                Self::Leaf(leaf) => leaves.push(leaf),
                Self::Not(inner) => pending.push(inner),
                Self::Junction(_, parts) => pending.extend(parts.iter().rev()),
            }
        }
        leaves
    }

    /// Puts a formula in the place of each leaf, from left to right.
    pub fn substitute<New, E>(
        &self,
        image: &mut impl FnMut(&Leaf) -> Result<Tree<New>, E>,
    ) -> Result<Tree<New>, E> {
        Ok(match self {
            Self::Leaf(leaf) => image(leaf)?,
            Self::Not(inner) => Tree::Not(Box::new(inner.substitute(image)?)),
            Self::Junction(connective, parts) => {
                let mut images = Vec::with_capacity(parts.len());
                for part in parts {
                    images.push(part.substitute(image)?);
                }
                Tree::join(*connective, images)
            }
        })
    }

    /// The same shape with these leaves, from left to right.
    pub fn with_leaves<New>(&self, leaves: Vec<New>) -> Tree<New> {
        let mut leaves = leaves.into_iter();
        let tree = self.substitute(&mut |_| leaves.next().map(Tree::Leaf).ok_or(()));
        tree.expect("there are as many")
    }

    pub fn holds(&self, truth: &impl Fn(&Leaf) -> bool) -> bool {
        match self {
            Self::Leaf(leaf) => truth(leaf),
            Self::Not(inner) => !inner.holds(truth),
            Self::Junction(Connective::And, parts) => parts.iter().all(|part| part.holds(truth)),
            Self::Junction(Connective::Or, parts) => parts.iter().any(|part| part.holds(truth)),
        }
    }

    /// Whether it may have a truth value, if each leaf chooses one that it `may` have.
    pub fn may_be(&self, truth: bool, may: &impl Fn(&Leaf, bool) -> bool) -> bool {
        match self {
            Self::Leaf(leaf) => may(leaf, truth),
            Self::Not(inner) => inner.may_be(!truth, may),
            Self::Junction(connective, parts) if truth == (*connective == Connective::And) => {
                parts.iter().all(|part| part.may_be(truth, may))
            }
            Self::Junction(_, parts) => parts.iter().any(|part| part.may_be(truth, may)),
        }
    }
}

/// With brackets around every inner junction, so that nobody needs to know which binds tighter.
impl<Leaf: Display> Display for Tree<Leaf> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Leaf(leaf) => leaf.fmt(out),
            Self::Not(inner) => write!(out, "not ({inner})"),
            Self::Junction(connective, parts) => {
                let word = if *connective == Connective::And { " and " } else { " or " };
                parts.iter().enumerate().try_for_each(|(k, part)| {
                    out.write_str(if k == 0 { "" } else { word })?;
                    match part {
                        Self::Junction(..) => write!(out, "({part})"),
                        _ => part.fmt(out),
                    }
                })
            }
        }
    }
}

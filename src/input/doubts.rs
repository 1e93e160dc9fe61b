//! The choices that the reader made where the writer may have meant something else.

/// They are about the text and not the polynomial, and so all are equal.
#[derive(Clone, Debug, Default)]
pub struct Doubts {
    /// There is a power such as `x^2^3`.
    pub tower: bool,
    /// The word before `=` that was dropped as the polynomial's name, and might be a variable.
    pub name: Option<String>,
}

impl PartialEq for Doubts {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Doubts {}

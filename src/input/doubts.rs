//! The choices that the reader made where the writer may have meant something else.

/// They are about the text and not the polynomial, and so all are equal.
#[derive(Clone, Debug, Default)]
pub struct Doubts {
    /// There is a power such as `x^2^3`.
    pub tower: bool,
    /// The word before `=` that might be a name or a variable. A polynomial drops it, and a
    /// formula keeps it.
    pub name: Option<String>,
    /// The byte of the `y` in `1/x y`.
    pub factor_after_divisor: Option<usize>,
    /// Among relations there is a polynomial that is compared with nothing.
    pub bare: bool,
    /// A list gives one variable several values.
    pub solutions: bool,
    /// The named constants that nothing uses.
    pub unused: Vec<String>,
}

impl PartialEq for Doubts {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Doubts {}

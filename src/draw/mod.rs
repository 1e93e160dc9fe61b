//! Pictures, meshes and written proofs, made from a verified certificate.
//!
//! What is joined to what comes from the certificate. Floating point only places the points.

mod cells;
pub mod explain;
mod field;
pub mod figure;
pub mod mesh;
pub mod numbers;
mod pieces;
pub mod samples;
pub mod space;

/// Such as `1 oval` or `2 ovals`.
pub fn count(n: usize, one: &str, many: &str) -> String {
    format!("{n} {}", if n == 1 { one } else { many })
}

/// For the content of an XML or HTML element.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// For LaTeX outside mathematics.
fn escaped_for_latex(text: &str) -> String {
    let escape = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("\\ensuremath{{{c}}}"),
        'é' => "\\'e".into(),
        ' '..='~' => c.into(),
        _ => "?".into(),
    };
    text.chars().map(escape).collect()
}

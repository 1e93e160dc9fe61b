//! The theorem of a verified certificate, and its proof, for a referee.

mod arrangement;
mod curve;
mod decomposition;
mod document;
mod factors;
mod notation;
mod radicals;
mod raster;
mod set;
mod space;
mod surface;
mod verification;

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::radical_proof::RadicalProof;

use super::numbers;
use crate::algebra::{Frame, Powers};
use crate::input::write_terms;
use crate::{Certificate, Claim, Error};
use document::Block;
pub use document::Format;

/// What is longer is abridged.
const ROWS: usize = 32;
const CHARACTERS: usize = 240;
/// For the polynomial of a coordinate in the theorem, which may have hundreds of kilobytes.
const PAGE: usize = 4000;

/// The file that a certificate came from.
pub struct Source<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

struct Writer<'a> {
    /// If the radicals of the text cancel. Their proof comes before the first heading after the theorem.
    cancelled: Option<&'a RadicalProof>,
    blocks: Vec<Block>,
    full: bool,
    /// Something was left out.
    abridged: std::cell::Cell<bool>,
}

impl Writer<'_> {
    fn heading(&mut self, text: &str) {
        if let Some(proof) = self.cancelled.take() {
            radicals::field(self, proof);
        }
        self.blocks.push(Block::Heading(text.into()));
    }

    fn say(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Paragraph(text.into()));
    }

    /// A long one keeps its first and its last rows.
    fn table<const N: usize>(&mut self, header: [&str; N], mut rows: Vec<[String; N]>) {
        if !self.full && rows.len() > ROWS {
            rows.splice(ROWS - 6..rows.len() - 4, [header.map(|_| "...".into())]);
            self.abridged.set(true);
        }
        self.whole_table(&header, rows.into_iter().map(Vec::from).collect());
    }

    /// Nothing is written if there is no row.
    fn whole_table(&mut self, header: &[&str], mut rows: Vec<Vec<String>>) {
        if !rows.is_empty() {
            rows.insert(0, header.iter().map(|&title| title.into()).collect());
            self.blocks.push(Block::Table(rows));
        }
    }

    /// As mathematics; a long text keeps its two ends.
    fn formula(&self, text: &str) -> String {
        self.formula_within(text, CHARACTERS)
    }

    fn formula_within(&self, text: &str, limit: usize) -> String {
        if self.full || text.len() <= limit {
            return format!("${text}$");
        }
        self.abridged.set(true);
        let (start, end) = (&text[..CHARACTERS / 3], &text[text.len() - CHARACTERS / 6..]);
        let start = start.rsplit_once(' ').map_or(start, |(whole, _)| whole);
        let end = end.split_once(' ').map_or(end, |(_, whole)| whole);
        format!("${start} ... {end}$ ({} characters in all)", text.len())
    }

    fn polynomial<'a>(
        &self,
        names: &str,
        terms: impl Iterator<Item = (Powers, &'a malachite::Integer)>,
    ) -> String {
        let mut terms: Vec<_> = terms.collect();
        terms.sort_by_key(|([i, j, k], _)| std::cmp::Reverse([*k, *j, *i]));
        self.formula(&write_terms(
            &names.chars().map(String::from).collect::<Vec<_>>(),
            terms.into_iter(),
        ))
    }
}

/// `(x, y, z) = (X + Y, Y, 1)`, for the first coordinates of a frame. `last` is `Z`, or empty for 1.
fn substitution(names: &[String], frame: &Frame, last: &str) -> String {
    let capitals = ["X", "Y", last].map(String::from);
    let powers = [[1, 0, 0], [0, 1, 0], [0, 0, last.len()]];
    let form = |row: &[i32; 3]| {
        write_terms(&capitals, powers.into_iter().zip(row).filter(|(_, c)| **c != 0))
    };
    format!(
        "$({}) = ({})$",
        names.join(", "),
        frame[..names.len()].iter().map(form).collect::<Vec<_>>().join(", ")
    )
}

fn list<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

fn count(n: usize, one: &str, many: &str) -> String {
    if n == 0 { format!("no {many}") } else { super::count(n, one, many) }
}

fn yes_or_no(holds: bool) -> String {
    if holds { "yes" } else { "no" }.into()
}

/// Names the polynomial or the set of the theorem, and returns its text.
fn introduce(writer: &mut Writer, certificate: &Certificate) -> Result<String, Error> {
    let names = list(&certificate.variables);
    let polynomial = match (&certificate.result, &certificate.proof) {
        (Claim::Set(_), _) => {
            writer.say(format!("Let $S$ be the set of the real points $({names})$ that satisfy this formula, in which a relation is false where its denominator vanishes:"));
            writer.blocks.push(Block::Code(set::lines(&certificate.polynomial)));
            return Ok(certificate.polynomial.clone());
        }
        (_, Proof::Radicals(_)) => certificate.polynomial.clone(),
        _ => numbers::polynomial(certificate)?.to_string(),
    };
    let form =
        numbers::homogeniser(certificate).map(|z| format!(", made homogeneous by powers of ${z}$"));
    writer.say(format!(
        "Let $F({names})$ be the polynomial ${polynomial}${}.",
        form.unwrap_or_default()
    ));
    Ok(polynomial)
}

/// The certificate has been verified.
pub fn explain(
    certificate: &Certificate,
    source: &Source,
    format: Format,
    full: bool,
) -> Result<String, Error> {
    let blocks = vec![Block::Heading("Theorem".into())];
    let mut writer = Writer { cancelled: None, blocks, full, abridged: false.into() };
    let subject = introduce(&mut writer, certificate)?;
    let plain = &*certificate.without_radicals();
    if let Proof::Radicals(proof) = &certificate.proof {
        writer.cancelled = Some(proof).filter(|_| !matches!(plain.proof, Proof::Radicals(_)));
    }
    match (&plain.result, &plain.proof) {
        (_, Proof::Radicals(proof)) => radicals::write(&mut writer, plain, proof, format),
        (Claim::AffineCurve(claim) | Claim::ProjectiveCurve(claim), _) => {
            curve::write(&mut writer, plain, claim, format)?;
        }
        (Claim::Surface(claim), Proof::Surface(proof)) => {
            surface::write(&mut writer, plain, claim, proof, format)?;
        }
        (Claim::Factorization(claim), Proof::Factorization(proof)) => {
            factors::theorem(&mut writer, claim);
            factors::proof(&mut writer, plain.variables.len(), claim, proof);
        }
        (Claim::Set(claim), Proof::Set(proof)) => {
            set::write(&mut writer, plain, claim, proof, format)?
        }
        (Claim::Set(claim), Proof::Space(proof)) => {
            space::write(&mut writer, plain, claim, proof, format)
        }
        _ => unreachable!("R18 rejects a proof of another kind"),
    }
    let title = match certificate.result {
        Claim::Surface(_) => "The topology of a real algebraic surface",
        Claim::Factorization(_) => "The real factors of a polynomial",
        Claim::Set(_) => "The topology of a semi-algebraic set",
        _ => "The topology of a real algebraic curve",
    };
    verification::write(&mut writer, certificate, &subject, source);
    Ok(document::render(title, &writer.blocks, format))
}

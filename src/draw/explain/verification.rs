//! How a reader checks the certificate, and the literature.

use harnack_check::certificate::proof::Proof;
use harnack_check::cli::Kind;
use sha2::{Digest, Sha256};

use super::document::Block;
use super::{Source, Writer};
use crate::draw::numbers::homogeniser;
use crate::{Certificate, Claim};

/// The lines of the command are broken before so many characters.
const WIDTH: usize = 72;
/// A longer polynomial is not printed a second time.
const INLINE: usize = 600;

/// Each is listed if the text cites it.
const REFERENCES: [(&str, &str); 7] = [
    (
        "[AM]",
        "Arnon and McCallum, A polynomial-time algorithm for the topological type of a real algebraic curve, J. Symbolic Computation 5, 1988.",
    ),
    (
        "[BPR]",
        "Basu, Pollack and Roy, Algorithms in Real Algebraic Geometry, second edition, 2006.",
    ),
    ("[CGL]", "Cheng, Gao and Li, Determining the topology of real algebraic surfaces, 2005."),
    (
        "[Kal]",
        "Kaltofen, Computing the irreducible real factors and components of an algebraic curve, Applic. Algebra Engin. Commun. Comput. 1, 1990.",
    ),
    (
        "[McC]",
        "McCallum, An improved projection operation for cylindrical algebraic decomposition of three-dimensional space, J. Symbolic Computation 5, 1988.",
    ),
    ("[Roy]", "Roy, Computation of the topology of a real curve, 1990."),
    ("[Tei]", "Teissier, Cycles évanescents, sections planes et conditions de Whitney, 1973."),
];

/// `subject` is the polynomial or the formula of the theorem.
pub fn write(writer: &mut Writer, certificate: &Certificate, subject: &str, source: &Source) {
    writer.heading("Verification");
    writer.say(format!(
        "The labels in brackets, such as R5, name the rules of version {} of Harnack's certificate format [H], where each is stated and proved. \
         The certificate holds all the data, and a checker has replayed every step in exact arithmetic. The SHA-256 of the file is",
        certificate.version
    ));
    let digest = Sha256::digest(source.bytes).iter().map(|byte| format!("{byte:02x}")).collect();
    writer.blocks.push(Block::Code(vec![digest]));

    let (flag, noun) = match certificate.result {
        Claim::Set(_) => ("--formula", "formula"),
        _ => ("--polynomial", "polynomial"),
    };
    let (kind, names) = (Kind::of(&certificate.result), certificate.variables.join(","));
    let closure = if homogeniser(certificate).is_some() { " --projective" } else { "" };
    let mut lines = vec![format!(
        "harnack-check {} --kind {kind} --vars {names}{closure} \\",
        quoted(source.name)
    )];
    let fits = subject.len() <= INLINE && subject.split_whitespace().all(|word| word.len() < WIDTH);
    let purpose =
        format!("This command checks the file, and that it is about the {noun} of the theorem");
    if writer.full || fits {
        writer.say(format!("{purpose}:"));
        lines.extend(wrapped(&format!("{flag} '{subject}'")));
    } else {
        writer.say(format!("{purpose}, once that is saved as {noun}.txt:"));
        lines.push(format!("{flag} \"$(cat {noun}.txt)\""));
    }
    writer.blocks.push(Block::Code(lines));
    if writer.abridged.get() {
        writer.say("Long tables and formulas are abridged where three dots stand.");
    }
    references(writer, certificate);
}

fn references(writer: &mut Writer, certificate: &Certificate) {
    let cites = |block: &Block, key| matches!(block, Block::Paragraph(text) if text.contains(key));
    let is_cited = |&(key, _): &(&'static str, &str)| writer.blocks.iter().any(|it| cites(it, key));
    let cited = Vec::from_iter(REFERENCES.into_iter().filter(is_cited));
    writer.heading("References");
    let part = match certificate.proof {
        Proof::Radicals(_) => " The rules N1 to N10 are in certificates/radicals.md.",
        _ => "",
    };
    writer.say(format!(
        "[H] The certificate format, certificates/FORMAT.md in the sources of Harnack.{part}"
    ));
    cited.into_iter().for_each(|(key, work)| writer.say(format!("{key} {work}")));
}

/// Between quotes a shell keeps the breaks, and the checker reads them as spaces.
fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for (index, word) in text.split_whitespace().enumerate() {
        // A break after the flag would end the command.
        match lines.last_mut().filter(|line| index == 1 || line.len() + word.len() < WIDTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// One word for a shell, which no command takes for a flag.
fn quoted(name: &str) -> String {
    let name = format!(
        "{}{}",
        if name.starts_with('-') && name != "-" { "./" } else { "" },
        name.replace(char::is_control, "?")
    );
    match name.chars().all(|c| c.is_ascii_alphanumeric() || "./_-".contains(c)) {
        true => name,
        false => format!("'{}'", name.replace('\'', "'\\''")),
    }
}

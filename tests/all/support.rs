//! Verified answers, seeded random input, and runs of the binary.

use std::io::Write;
use std::process::{Command, Stdio};

use harnack::claim::Curve;
use harnack::{Certificate, Claim, Options};

pub use crate::seeded::Random;

/// Solves, and verifies what a file would hold.
#[track_caller]
pub fn certify(text: &str, set: impl FnOnce(&mut Options)) -> Certificate {
    let mut options = Options::default();
    set(&mut options);
    let certificate = harnack::curve(&text.parse().expect(text), &options).expect(text);
    assert_replays(&certificate);
    certificate
}

#[track_caller]
pub fn assert_replays(certificate: &Certificate) {
    let read = Certificate::from_json(&certificate.to_json()).unwrap();
    assert_eq!(read, *certificate);
    assert_eq!(harnack::verify(&read), Ok(()), "{}", certificate.polynomial);
}

#[track_caller]
pub fn curve_with(text: &str, set: impl FnOnce(&mut Options)) -> Curve {
    match certify(text, set).result {
        Claim::AffineCurve(curve) | Claim::ProjectiveCurve(curve) => curve,
        _ => unreachable!(),
    }
}

#[track_caller]
pub fn curve(text: &str) -> Curve {
    curve_with(text, |_| {})
}

#[track_caller]
pub fn projective(text: &str) -> Curve {
    curve_with(text, |options| options.projective = true)
}

/// The text with expressions in place of x, y and z.
pub fn substituted(text: &str, images: &[String]) -> String {
    let image = |c: char| match "xyz".find(c) {
        Some(k) => format!("({})", images[k]),
        None => c.into(),
    };
    text.chars().map(image).collect()
}

impl Random {
    /// A homogeneous polynomial in x, y and z in which each of them occurs. About one term in
    /// `sparsity` is present.
    pub fn form(&mut self, degree: i64, size: i64, sparsity: i64) -> String {
        let mut terms = Vec::new();
        for (i, j) in (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| (i, j))) {
            let corner = [i, j, degree - i - j].contains(&degree);
            if corner || self.between(1, sparsity) == 1 {
                let c = self.between(1, size) * (2 * self.between(0, 1) - 1);
                terms.push(format!("{c}*x^{i}*y^{j}*z^{}", degree - i - j));
            }
        }
        format!("({})", terms.join("+"))
    }

    /// A polynomial in x and y with small coefficients, made to be singular or otherwise special.
    pub fn degenerate(&mut self) -> String {
        let [a, b, c] = [1, 2, 3].map(|most| {
            let degree = self.between(1, most);
            self.form(degree, 2, 2).replace('z', "1")
        });
        let k = self.between(-2, 2);
        match self.between(0, 6) {
            0 => format!("{a}*{b}*{c}"),
            1 => format!("{b}^2 + {c}^2"),
            2 => format!("{b}^3 - {c}^2"),
            3 => substituted(&c, &["x^2".into(), "y^2".into()]),
            4 => format!("(x^2 + {k})*(x*y + {k})*{b}"),
            5 => format!("{a}^4*{b} + {b}^3 + {k}*{a}^5"),
            _ => format!("({b}^2 - {a}^2*{k})*y"),
        }
    }

    /// The rows of an invertible integer matrix, as linear forms in the first variables.
    pub fn linear_change(&mut self, variables: usize) -> Vec<String> {
        let mut rows: Vec<Vec<i64>> =
            (0..variables).map(|i| (0..variables).map(|j| i64::from(i == j)).collect()).collect();
        for _ in 0..2 * variables {
            let i = self.between(0, variables as i64 - 1) as usize;
            let j = (i + self.between(1, variables as i64 - 1) as usize) % variables;
            let (factor, scale) = (self.between(-2, 2), [1, -1, 1, 2][self.between(0, 3) as usize]);
            rows[i] = rows[i].iter().zip(&rows[j]).map(|(a, b)| scale * a + factor * b).collect();
        }
        let form = |row: &Vec<i64>| {
            row.iter()
                .zip("xyz".chars())
                .map(|(c, name)| format!("{c}*{name}"))
                .collect::<Vec<_>>()
                .join("+")
        };
        rows.iter().map(form).collect()
    }

    pub fn affine_change(&mut self, variables: usize) -> Vec<String> {
        let rows = self.linear_change(variables).into_iter();
        rows.map(|row| format!("{row}+{}/2", self.between(-3, 3))).collect()
    }
}

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn json(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| line.parse().unwrap()).collect()
    }
}

pub fn binary(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_harnack"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command need not read its input.
        scope.spawn(move || stdin.write_all(input).is_ok());
        child.wait_with_output().unwrap()
    });
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code().unwrap(), stdout, stderr }
}

pub fn run(arguments: &[&str]) -> Run {
    finish(&mut binary(arguments), b"")
}

pub fn path(folder: &tempfile::TempDir, name: &str) -> String {
    folder.path().join(name).to_str().unwrap().into()
}

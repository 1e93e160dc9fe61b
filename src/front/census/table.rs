//! The outcome of a census, as JSON, CSV and text.

use std::cmp::Reverse;

use serde::Serialize;

use super::sampler::Law;
use crate::Certificate;
use crate::front::text::{self, abridged};

const CONFIDENCE: f64 = 0.95;
/// The quantile of the normal distribution for that confidence.
const Z: f64 = 1.959_963_984_540_054;

#[derive(Serialize)]
pub struct Table {
    kind: &'static str,
    #[serde(flatten)]
    law: Law,
    start: u64,
    samples: u64,
    confidence: f64,
    verified: bool,
    /// The most frequent first.
    pub types: Vec<Row>,
}

#[derive(Serialize)]
pub struct Row {
    r#type: String,
    count: u64,
    frequency: f64,
    interval: [f64; 2],
    /// The number of the first sample of this type, which is the example.
    pub sample: u64,
    polynomial: String,
    pub certificate: Certificate,
}

/// Wilson's score interval for a probability.
fn wilson(count: u64, samples: u64) -> [f64; 2] {
    let lower =
        |k: f64, n: f64| k * k / n / (k + Z * Z / 2.0 + Z * (k * (n - k) / n + Z * Z / 4.0).sqrt());
    [lower(count as f64, samples as f64), 1.0 - lower((samples - count) as f64, samples as f64)]
}

impl Table {
    /// `found` has each type with its count, its first sample and that one's certificate.
    pub(super) fn new(
        law: Law,
        start: u64,
        verified: bool,
        mut found: Vec<(String, u64, u64, Certificate)>,
    ) -> Self {
        found.sort_by_key(|(_, count, ..)| Reverse(*count));
        let samples = found.iter().map(|(_, count, ..)| count).sum();
        let row = |(r#type, count, sample, certificate): (_, u64, _, Certificate)| Row {
            r#type,
            count,
            frequency: count as f64 / samples as f64,
            interval: wilson(count, samples),
            sample,
            polynomial: certificate.polynomial.clone(),
            certificate,
        };
        let types = found.into_iter().map(row).collect();
        Self { kind: "census", law, start, samples, confidence: CONFIDENCE, verified, types }
    }

    pub fn csv(&self) -> String {
        let mut out = String::from("type,count,frequency,low,high,verified,sample,polynomial\n");
        for Row { r#type, count, frequency, interval: [low, high], sample, polynomial, .. } in
            &self.types
        {
            // A spreadsheet takes a cell that begins with a minus sign for a formula.
            let [open, close] = if polynomial.starts_with('-') { ["(", ")"] } else { ["", ""] };
            let verified = self.verified;
            out += &format!(
                "{type},{count},{frequency},{low},{high},{verified},{sample},{open}{polynomial}{close}\n"
            );
        }
        out
    }

    fn heading(&self) -> String {
        let Law { degree, seed, .. } = self.law;
        let family = match (self.law.bound, &self.law.perturb, &self.law.epsilon) {
            (Some(bound), ..) => format!("with uniform coefficients from -{bound} to {bound}"),
            (_, Some(curve), Some(epsilon)) => {
                format!("near {}, with epsilon {epsilon}", abridged(curve))
            }
            _ => "from the Kostlan distribution".into(),
        };
        let (first, last) = (self.start, self.start + (self.samples - 1));
        format!("Curves of degree {degree} {family}\nSeed {seed}, samples {first} to {last}\n")
    }

    pub fn text(&self) -> String {
        // One sample in the total must still show.
        let places = (self.samples.ilog10() as usize).saturating_sub(1).max(1);
        let percent = |share: f64| format!("{:.places$}%", 100.0 * share);
        let cells = |row: &Row| {
            let [low, high] = row.interval.map(percent);
            let (count, sample) = (row.count.to_string(), row.sample.to_string());
            [row.r#type.clone(), count, percent(row.frequency), format!("{low} to {high}"), sample]
        };
        let header = ["type", "count", "share", "95% interval", "first sample"].map(String::from);
        let rows: Vec<_> = [header].into_iter().chain(self.types.iter().map(cells)).collect();
        let [a, b, c, d, e] =
            [0, 1, 2, 3, 4].map(|k| rows.iter().map(|row| row[k].len()).fold(0, usize::max));
        let line = |[r#type, count, share, interval, sample]: &[String; 5]| {
            format!("{type:<a$}  {count:>b$}  {share:>c$}  {interval:>d$}  {sample:>e$}\n")
        };
        let verdict = match self.verified {
            true => "Verified: the checker replayed the proof for every sample.",
            false => text::NOT_VERIFIED,
        };
        format!("{}\n{}\n{verdict}\n", self.heading(), rows.iter().map(line).collect::<String>())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_of_an_interval_solve_the_score_equation() {
        for (count, samples) in [(1, 1_000_000), (81, 263), (29, 30)] {
            let (observed, [low, high]) = (count as f64 / samples as f64, wilson(count, samples));
            let score = |p: f64| (observed - p) / (p * (1.0 - p) / samples as f64).sqrt();
            assert!((score(low) - Z).abs() < 1e-6 && (score(high) + Z).abs() < 1e-6);
        }
        assert_eq!(wilson(7, 7)[1], 1.0);
    }
}

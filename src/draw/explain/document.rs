//! A document, as text, Markdown or LaTeX. In its texts, `$` encloses mathematics in plain syntax.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::draw::escaped_for_latex;
use crate::draw::figure::Scene;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Markdown,
    Latex,
}

pub enum Block {
    Heading(String),
    Paragraph(String),
    /// The first row is the header.
    Table(Vec<Vec<String>>),
    /// Lines that are shown as they are.
    Code(Vec<String>),
    Figure(Scene),
    Raster(tiny_skia::Pixmap),
}

pub fn render(title: &str, blocks: &[Block], format: Format) -> String {
    let parts = blocks.iter().filter_map(|block| match format {
        Format::Text => text(block),
        Format::Markdown => Some(markdown(block)),
        Format::Latex => Some(latex(block)),
    });
    let body = parts.collect::<Vec<_>>().join("\n\n");
    match format {
        Format::Text => format!("{title}\n{}\n\n{body}\n", "=".repeat(title.len())),
        Format::Markdown => format!("# {title}\n\n{body}\n"),
        Format::Latex => format!(
            "\\documentclass{{article}}\n\\usepackage[margin=1in]{{geometry}}\n\\usepackage{{array,longtable,tikz}}\n\
             \\setlength\\parindent{{0pt}}\n\\setlength\\parskip{{6pt}}\n\\renewcommand\\arraystretch{{1.15}}\n\\raggedright\n\\setcounter{{LTchunksize}}{{200}}\n\\begin{{document}}\n\
             {{\\centering\\Large {title}\\par}}\n\n{body}\n\n\\end{{document}}\n"
        ),
    }
}

/// Converts the words and the mathematics of a text.
fn inline(text: &str, words: fn(&str) -> String, mathematics: fn(&str) -> String) -> String {
    text.split('$').enumerate().map(|(k, part)| [words, mathematics][k % 2](part)).collect()
}

fn widths(rows: &[Vec<String>]) -> Vec<usize> {
    let width = |k: usize| rows.iter().map(|row| row[k].replace('$', "").len()).max().unwrap_or(0);
    (0..rows[0].len()).map(width).collect()
}

fn text(block: &Block) -> Option<String> {
    Some(match block {
        Block::Heading(text) => {
            let text = text.replace('$', "");
            format!("{text}\n{}", "-".repeat(text.len()))
        }
        Block::Paragraph(text) => text.replace('$', ""),
        Block::Table(rows) => {
            let widths = widths(rows);
            let cell = |(cell, &width): (&String, &usize)| {
                format!("  {:1$}", cell.replace('$', ""), width.min(80))
            };
            let line = |row: &Vec<String>| {
                row.iter().zip(&widths).map(cell).collect::<String>().trim_end().to_owned()
            };
            rows.iter().map(line).collect::<Vec<_>>().join("\n")
        }
        Block::Code(lines) => format!("    {}", lines.join("\n    ")),
        Block::Figure(_) | Block::Raster(_) => return None,
    })
}

fn markdown(block: &Block) -> String {
    let convert = |text: &str| inline(text, str::to_owned, |part| format!("`{part}`"));
    match block {
        Block::Heading(text) => format!("## {}", convert(text)),
        Block::Paragraph(text) => convert(text),
        Block::Table(rows) => {
            let line = |row: &Vec<String>| format!("| {} |", convert(&row.join(" | ")));
            let mut lines: Vec<String> = rows.iter().map(line).collect();
            lines.insert(1, line(&vec!["---".into(); rows[0].len()]));
            lines.join("\n")
        }
        Block::Code(lines) => format!("    {}", lines.join("\n    ")),
        Block::Figure(scene) => {
            format!("![The curve](data:image/svg+xml;base64,{})", STANDARD.encode(scene.svg()))
        }
        Block::Raster(picture) => {
            let png = picture.encode_png().expect("a pixmap is not empty");
            format!("![The surface](data:image/png;base64,{})", STANDARD.encode(png))
        }
    }
}

fn latex(block: &Block) -> String {
    let convert = |text: &str| inline(text, escaped_for_latex, formula);
    match block {
        Block::Heading(text) => format!("\\subsection*{{\\boldmath {}}}", convert(text)),
        Block::Paragraph(text) => convert(text),
        Block::Table(rows) => latex_table(rows),
        Block::Code(lines) => {
            let line = |line: &String| {
                format!("\\texttt{{{}}}", escaped_for_latex(line).replace('\'', "{\\char13}"))
            };
            format!(
                "\\begin{{quote}}\\small\n{}\n\\end{{quote}}",
                lines.iter().map(line).collect::<Vec<_>>().join("\\\\\n")
            )
        }
        Block::Figure(scene) => format!("\\begin{{center}}\n{}\\end{{center}}", scene.tikz()),
        Block::Raster(picture) => {
            format!("\\begin{{center}}\n{}\\end{{center}}", super::raster::latex(picture))
        }
    }
}

fn latex_table(rows: &[Vec<String>]) -> String {
    // A table wider than the page shares the room out among its wide columns.
    let widths = Vec::from_iter(widths(rows).into_iter().map(|width| width.min(60) as f64 + 2.0));
    let is_wide = |width: f64| width > 16.0 && widths.iter().sum::<f64>() > 75.0;
    let total = |wide: bool| widths.iter().filter(|&&width| is_wide(width) == wide).sum::<f64>();
    let column = |&width: &f64| match is_wide(width) {
        true => format!(
            ">{{\\raggedright\\arraybackslash}}p{{{:.2}\\linewidth}}",
            (0.9 - total(false) / 85.0).max(0.3) * width / total(true)
        ),
        false => "l".into(),
    };
    let columns = String::from_iter(widths.iter().map(column));
    let cells = |row: &[String]| {
        Vec::from_iter(row.iter().map(|cell| inline(cell, escaped_for_latex, formula))).join(" & ")
    };
    // A page may end only where that leaves two rows on both sides.
    let line = |(index, row): (usize, &Vec<String>)| {
        let tie = if index == 1 || index + 2 == rows.len() { "*" } else { "" };
        format!("{{}}{} \\\\{tie}\n", cells(row))
    };
    let head = format!("\\hline\n{} \\\\\n\\hline\n", cells(&rows[0]));
    let body = String::from_iter(rows.iter().enumerate().skip(1).map(line));
    let height = |row: &Vec<String>| 1 + row.iter().map(String::len).max().unwrap_or(0) / 40;
    // A short one stays in one piece, with the sentence before it.
    if rows.iter().map(height).sum::<usize>() <= 16 {
        return format!(
            "\\nopagebreak\n{{\\centering\\begin{{tabular}}{{{columns}}}\n{head}{body}\\hline\n\\end{{tabular}}\\par}}\\smallskip"
        );
    }
    // An unprinted row of the longest cells aligns the repeated header without a second run of LaTeX.
    let longest = |(k, &width): (usize, &f64)| {
        let column = rows.iter().map(|row| &row[k]).filter(|_| !is_wide(width));
        column.max_by_key(|cell| cell.len()).cloned().unwrap_or_default()
    };
    format!(
        "\\begin{{longtable}}{{{columns}}}\n{{}}{} \\kill\n{head}\\endhead\n\\hline\n\\endfoot\n{body}\\end{{longtable}}",
        cells(&Vec::from_iter(widths.iter().enumerate().map(longest)))
    )
}

/// Plain syntax as LaTeX, with a line for each term, since TeX reads a line at a time.
fn formula(text: &str) -> String {
    let (mut latex, mut rest) = (String::from("$"), text);
    let is_type = text.contains('<') || text.contains(';');
    let is_signs = !["", "0"].contains(&text) && text.chars().all(|c| "+-0 ".contains(c));
    if is_signs || is_type && text.contains('[') {
        return format!("\\texttt{{{}}}", escaped_for_latex(text).replace('-', "-{}"));
    }
    // For each open bracket, what closes it. Those of a root or an exponent become braces.
    let mut closers = Vec::new();
    while let Some(first) = rest.chars().next() {
        let brackets = [("sqrt(", "\\sqrt{", "}"), ("^(", "^{", "}"), ("(", "(", ")")];
        if let Some((plain, open, close)) = brackets.into_iter().find(|it| rest.starts_with(it.0)) {
            (latex, rest) = (latex + open, &rest[plain.len()..]);
            closers.push(close);
            continue;
        }
        let is_part = |c: char| {
            c.is_ascii_digit()
                || first.is_ascii_alphabetic() && (c.is_ascii_alphabetic() || c == '_')
        };
        let length = match first.is_ascii_alphanumeric() || first == '^' {
            true => 1 + rest[1..].find(|c| !is_part(c)).unwrap_or(rest.len() - 1),
            false => first.len_utf8(),
        };
        let token = &rest[..length];
        latex += &match first {
            '^' => format!("^{{{}}}", &token[1..]),
            ')' => closers.pop().unwrap_or(")").into(),
            '*' if rest[1..].starts_with(|c: char| c.is_ascii_digit()) => "\\cdot ".into(),
            '*' => "\\,".into(),
            _ if ["pi", "cos", "sin"].contains(&token) => format!("\\{token} "),
            ' ' => if rest[1..].starts_with(['+', '-']) { "\n" } else { " " }.into(),
            ',' => ",\\allowbreak ".into(),
            '<' => "\\langle ".into(),
            '>' => "\\rangle ".into(),
            'u' if is_type => "\\sqcup ".into(),
            '0'..='9' => token
                .as_bytes()
                .chunks(12)
                .map(String::from_utf8_lossy)
                .collect::<Vec<_>>()
                .join("\\allowbreak\n"),
            _ if length == 1 => token.into(),
            _ => match token.split_once('_') {
                Some((stem, index)) if stem.len() == 1 && !index.contains('_') => {
                    format!("{stem}_{{{index}}}")
                }
                _ => format!("\\mathit{{{}}}", escaped_for_latex(token)),
            },
        };
        rest = &rest[length..];
    }
    latex + "$"
}

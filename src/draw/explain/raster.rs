//! A raster picture inside the text of a LaTeX document, so that the document stays one file.

use std::collections::HashMap;

use tiny_skia::Pixmap;

/// Of the longer side, in the points of PDF.
const SIZE: f64 = 260.0;

/// A box for pdflatex, with an inline image of PDF on white.
pub fn latex(picture: &Pixmap) -> String {
    let (width, height) = (picture.width(), picture.height());
    let mut differences = Vec::new();
    for row in picture.pixels().chunks(width as usize) {
        let mut last = [0; 3];
        for pixel in row {
            // The colours are premultiplied.
            let own = [pixel.red(), pixel.green(), pixel.blue()].map(|c| c + (255 - pixel.alpha()));
            differences.extend([0, 1, 2].map(|k| own[k].wrapping_sub(last[k])));
            last = own;
        }
    }
    let line = |bytes: &[u8]| String::from_iter(bytes.iter().map(|byte| format!("{byte:02x}")));
    let data = Vec::from_iter(lzw(&differences).chunks(60).map(line)).join("\n");
    let [across, up] =
        [width, height].map(|side| SIZE * f64::from(side) / f64::from(width.max(height)));
    format!(
        "\\makebox[{across:.1}bp][l]{{\\rule{{0pt}}{{{up:.1}bp}}\\pdfliteral{{q {across:.1} 0 0 {up:.1} 0 0 cm\n\
         BI /W {width} /H {height} /BPC 8 /CS /RGB /F [/AHx /LZW]\n\
         /DP [null << /Predictor 2 /Colors 3 /Columns {width} >>] ID\n{data}>\nEI Q}}}}\n"
    )
}

/// What the filter `LZWDecode` of PDF reads.
fn lzw(data: &[u8]) -> Vec<u8> {
    const CLEAR: u32 = 256;
    const END: u32 = 257;
    let (mut bytes, mut buffer, mut held) = (Vec::new(), 0u32, 0);
    // A code is as wide as the number that the table would give next.
    let mut write = |code: u32, next: u32| {
        let width = next.ilog2() + 1;
        (buffer, held) = (buffer << width | code, held + width);
        while held >= 8 {
            held -= 8;
            bytes.push((buffer >> held) as u8);
        }
    };
    let (mut table, mut next) = (HashMap::new(), END + 1);
    write(CLEAR, next);
    let last = data.iter().map(|&byte| u32::from(byte)).reduce(|prefix, byte| {
        if let Some(&known) = table.get(&(prefix, byte)) {
            return known;
        }
        write(prefix, next);
        table.insert((prefix, byte), next);
        next += 1;
        if next == 4093 {
            write(CLEAR, next);
            (table, next) = (HashMap::new(), END + 1);
        }
        byte
    });
    last.into_iter().for_each(|code| write(code, next));
    write(END, next + 1);
    // Zeros fill the last byte.
    write(0, 64);
    bytes
}

#[cfg(test)]
mod tests {
    use super::super::document::{Block, Format, render};
    use super::*;

    /// The codes are 256, 45, 258, 258, 65, 259, 66 and 257, of nine bits each.
    #[test]
    fn repeated_strings_get_codes() {
        let coded = lzw(&[45, 45, 45, 45, 45, 65, 45, 45, 45, 66]);
        assert_eq!(coded, [0x80, 0x0b, 0x60, 0x50, 0x22, 0x0c, 0x0c, 0x85, 0x01]);
    }

    #[test]
    fn each_format_shows_a_picture_as_it_can() {
        let shown = |format| render("", &[Block::Raster(Pixmap::new(4, 2).unwrap())], format);
        assert!(shown(Format::Text).trim().is_empty());
        assert!(shown(Format::Markdown).contains("](data:image/png;base64,iVBOR"));
        assert!(shown(Format::Latex).contains("q 260.0 0 0 130.0 0 0 cm\nBI /W 4 /H 2"));
    }
}

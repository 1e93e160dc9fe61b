//! The resolution that a surface with many cells can afford.

use super::grid::{Grid, steps};
use super::sheets::Gluing;

/// Vertices for each square of the resolution. A sphere takes under 2, and Boy's surface 20.
const DENSITY: usize = 24;
/// At this resolution, the default, a mesh may in any case be twice as large as the coarsest.
/// Otherwise thousands of small cells would leave nothing for the large ones.
const DOUBLING: usize = 48;

/// The highest resolution up to the wanted one that keeps the vertices within the budget.
pub fn affordable(coarsest: &Grid, gluing: &Gluing, wanted: usize) -> usize {
    let diagram = &coarsest.cells.diagram;
    let sheets = |sector: usize| gluing.sheets(diagram.region_of_sector[sector]);
    let covered = diagram.places().enumerate().filter(|&(sector, _)| sheets(sector) > 0);
    let extents = Vec::from_iter(
        covered
            .map(|(sector, (strip, position))| (sheets(sector), coarsest.extent(strip, position))),
    );
    let vertices = |resolution: usize| -> usize {
        let cells = |extent: &[f64; 2]| steps(extent[0], resolution) * steps(extent[1], resolution);
        extents.iter().map(|(sheets, extent)| sheets * cells(extent)).sum()
    };
    let least = vertices(0);
    let budget = least + wanted * (DENSITY * wanted).max(least / DOUBLING);
    Vec::from_iter(1..=wanted).partition_point(|&resolution| vertices(resolution) <= budget)
}

//! R14: the two sides of each oval, told apart by their Euler characteristics.

use harnack_check::certificate::proof;

use super::diagram::Diagram;
use super::network::Network;
use super::notation::region_text;

type Cells = [usize; 3];

pub struct Euler {
    pub witness: proof::Euler,
    /// For each oval, the regions just outside it and just inside it.
    ovals: Vec<[usize; 2]>,
    one_sided: bool,
}

fn total(cells: impl Iterator<Item = Cells>) -> Cells {
    cells.fold([0; 3], |sum, cells| std::array::from_fn(|k| sum[k] + cells[k]))
}

impl Euler {
    pub fn new(diagram: &Diagram, network: &Network) -> Self {
        let (mut regions, mut edges) =
            (vec![[0; 3]; diagram.regions], vec![[0; 3]; network.edges.len()]);
        diagram.region_of_sector.iter().for_each(|&region| regions[region][2] += 1);
        network.edge_of_branch.iter().for_each(|&edge| edges[edge][1] += 1);
        let mut singular = [0; 3];
        for (line, on_line) in diagram.lines.iter().enumerate() {
            (0..=on_line.len())
                .for_each(|above| regions[diagram.region_of_segment(line, above)][1] += 1);
            for point in on_line {
                (if point.shape.singular {
                    &mut singular
                } else {
                    &mut edges[network.edge_through(point)]
                })[0] += 1;
            }
        }
        if diagram.projective {
            regions[diagram.region_of_sector[0]][0] += 1;
            diagram.sectors(0).for_each(|sector| regions[diagram.region_of_sector[sector]][1] += 1);
            diagram.branches(0).for_each(|branch| edges[network.edge_of_branch[branch]][0] += 1);
        }
        let plane = total(regions.iter().chain(&edges).copied().chain([singular]));
        let mut euler = Self {
            witness: proof::Euler { plane, ovals: Vec::new() },
            ovals: Vec::new(),
            one_sided: false,
        };
        if !diagram.projective || singular[0] > 0 {
            return euler;
        }
        for (oval, edge) in network.edges.iter().enumerate() {
            let [a, b] = edge.regions;
            if a == b {
                euler.one_sided = true;
                continue;
            }
            let [first, second] =
                [a, b].map(|region| side(network, &regions, &edges, region, oval));
            let is_disc = first[0] + first[2] == first[1] + 1;
            let (inside, outside) = if is_disc { (first, second) } else { (second, first) };
            euler.witness.ovals.push(proof::Sides { inside, outside });
            euler.ovals.push(if is_disc { [b, a] } else { [a, b] });
        }
        euler
    }

    /// Viro's notation for a nonsingular projective curve.
    pub fn viro(&self) -> String {
        let outermost = (0..).find(|region| self.ovals.iter().all(|[_, inside]| inside != region));
        region_text(self.one_sided, self.nests(outermost.unwrap_or(0)))
    }

    fn nests(&self, region: usize) -> Vec<(usize, String)> {
        let nest = |&[_, inside]: &[usize; 2]| super::notation::oval(self.nests(inside));
        self.ovals.iter().filter(|[outside, _]| *outside == region).map(nest).collect()
    }
}

/// The cells that can be reached from a region without crossing an oval. Regions and ovals form a tree.
fn side(
    network: &Network,
    regions: &[Cells],
    edges: &[Cells],
    region: usize,
    oval: usize,
) -> Cells {
    let around = network
        .edges
        .iter()
        .enumerate()
        .filter(|&(index, edge)| index != oval && edge.regions.contains(&region));
    let beyond = around.flat_map(|(index, edge)| {
        let other = edge.regions.into_iter().find(|&other| other != region);
        other
            .map(|other| side(network, regions, edges, other, index))
            .into_iter()
            .chain([edges[index]])
    });
    total(beyond.chain([regions[region]]))
}

// Peer driver: the arrangement of real plane curves by CGAL's Arrangement_2 (CGAL 5.5.1).
//
// cgal.py builds it, with CORE integers or -DPEER_GMPZ. The traits fix the algebraic kernel.
//
// stdin: one arrangement a line, as expanded squarefree polynomials separated by semicolons.
// stdout: one JSON object a line. "seconds" is the CPU time of constructing the curves and of one
// aggregated insertion. --time-only leaves out the counts, which are never timed.
#include "cgal_driver.h"

#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <ctime>
#include <iostream>
#include <set>
#include <sstream>
#include <string>
#include <vector>

using Traits = CGAL::Arr_algebraic_segment_traits_2<Integer>;
using Poly = Traits::Polynomial_2;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Vertex = Arrangement::Vertex_const_handle;

// CGAL also splits curves at x-extreme points. A cusp would go too, but random curves have none.
static bool dissolves(Vertex v) { return !v->is_at_open_boundary() && v->degree() == 2; }

// Marks the chain of dissolving vertices through start, and tells whether it is a closed curve.
static bool closes(Vertex start, std::set<Vertex>& seen) {
  bool closed = true;
  for (std::vector<Vertex> todo{start}; !todo.empty();) {
    auto edge = todo.back()->incident_halfedges();
    todo.pop_back();
    for (int side = 0; side < 2; ++side, ++edge) {
      Vertex next = edge->source();
      if (!dissolves(next)) closed = false;
      else if (seen.insert(next).second) todo.push_back(next);
    }
  }
  return closed;
}

// The counts without vertices of degree 2. A closed curve that loses all of them is one edge.
static void print_counts(const Arrangement& arrangement) {
  std::set<Vertex> dissolved;
  size_t closed = 0;
  for (auto v = arrangement.vertices_begin(); v != arrangement.vertices_end(); ++v)
    if (dissolves(v) && dissolved.insert(v).second) closed += closes(v, dissolved);
  std::cout << ",\"vertices\":" << arrangement.number_of_vertices() - dissolved.size()
            << ",\"edges\":" << arrangement.number_of_edges() - dissolved.size() + closed
            << ",\"faces\":" << arrangement.number_of_faces();
}

int main(int argc, char** argv) {
  serve(argc, argv, [](const std::string& text, Record& record) {
    std::vector<Poly> polys;
    std::istringstream parts(text);
    for (std::string part; std::getline(parts, part, ';');) polys.push_back(parse<Poly>(part));
    Traits traits;
    Arrangement arrangement(&traits);
    std::clock_t start = std::clock();
    std::vector<Traits::Curve_2> curves;
    for (const Poly& f : polys) curves.push_back(traits.construct_curve_2_object()(f));
    CGAL::insert(arrangement, curves.begin(), curves.end());
    record.seconds_since(start);
    if (!record.time_only) print_counts(arrangement);
  });
}

// Peer driver: topology of a real plane curve by CGAL's Curve_analysis_2 (CGAL 5.5.1).
//
// cgal.py builds it. The fastest configuration found overall is the default: CORE integers, NTL
// gcd, the tuned kernel below. -DPEER_GMPZ is faster on huge coefficients. -DPEER_STOCK selects
// plain Algebraic_kernel_d_2.
//
// stdin: one expanded integer polynomial in x and y a line, such as -3*x^2*y+y-7.
// stdout: one JSON object a line. "seconds" is the CPU time of the squarefree part and of
// every status line. --time-only leaves out the invariants, which are never timed.
#include "cgal_driver.h"

#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Algebraic_kernel_d/Algebraic_real_quadratic_refinement_rep_bfi.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_coefficient_kernel.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_descartes.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_descartes_rndl_tree_traits.h>

#include <algorithm>
#include <ctime>
#include <iostream>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

using Rational = CGAL::Get_arithmetic_kernel<Integer>::Arithmetic_kernel::Rational;
#ifndef PEER_STOCK  // the same curve analysis over quadratic refinement and bitstream Descartes
namespace in = CGAL::internal;
using Kernel = CGAL::Algebraic_curve_kernel_2<CGAL::Algebraic_kernel_d_1<
    Integer, Rational, in::Algebraic_real_quadratic_refinement_rep_bfi<Integer, Rational>,
    in::Bitstream_descartes<
        in::Bitstream_descartes_rndl_tree_traits<in::Bitstream_coefficient_kernel<Integer>>>>>;
#else
using Kernel = CGAL::Algebraic_kernel_d_2<Integer>;
#endif
using Poly = Kernel::Polynomial_2;
using Curve = Kernel::Curve_analysis_2;
using Point = Kernel::Algebraic_real_2;

// True if rational interval arithmetic on a box of width 2^-bits round p proves g(p) != 0.
static bool proved_nonzero(Kernel& k, const Poly& g, const Point& p, int bits) {
  using Range = std::pair<Rational, Rational>;
  auto horner = [](const Range& a, const Range& t, const Range& c) {
    Range r = std::minmax<Rational>(
        {a.first * t.first, a.first * t.second, a.second * t.first, a.second * t.second});
    return Range(r.first + c.first, r.second + c.second);
  };
  Range x = k.approximate_absolute_x_2_object()(p, bits);
  Range y = k.approximate_absolute_y_2_object()(p, bits);
  Range value(0, 0);
  for (int j = g.degree(); j >= 0; --j) {
    Range row(0, 0);
    for (int i = g[j].degree(); i >= 0; --i) row = horner(row, x, Range(g[j][i], g[j][i]));
    value = horner(value, y, row);
  }
  return value.first > 0 || value.second < 0;
}

// Decides a point with exactly two half-branches: it may be smooth, a cusp, or worse.
static bool is_singular(Kernel& k, const Poly& f, const Point& p, bool turns_back) {
  Poly fx = CGAL::differentiate(f, 0), fy = CGAL::differentiate(f, 1);
  for (int bits : {16, 64, 256})
    if (proved_nonzero(k, fx, p, bits) || (!turns_back && proved_nonzero(k, fy, p, bits)))
      return false;
  auto vanishes = [&](const Poly& g) {
    return CGAL::is_zero(g) || (CGAL::total_degree(g) > 0 && k.is_zero_at_2_object()(g, p));
  };
  return vanishes(fx) && (turns_back || vanishes(fy));
}

// The curve as a graph in which every end at infinity is a leaf of its own.
struct Graph {
  std::vector<int> parent, ends;
  int edges = 0;
  int point() { parent.push_back(parent.size()); return parent.back(); }
  int end() { ends.push_back(point()); return ends.back(); }
  int root(int v) { return parent[v] == v ? v : parent[v] = root(parent[v]); }
  void edge(int a, int b) { ++edges; a = root(a); parent[a] = root(b); }
};

static void print_invariants(Kernel& k, const Curve& curve) {
  Graph g;
  std::vector<int> singular, open;  // open: the left endpoint of each arc, bottom to top
  for (int n = curve.status_line_of_interval(0).number_of_events(); n--;) open.push_back(g.end());
  for (int i = 0; i < curve.number_of_status_lines_with_event(); ++i) {
    auto line = curve.status_line_at_event(i);
    std::vector<int> left, right;
    auto asymptotes = [&](std::pair<int, int> n) {
      while (n.first--) left.push_back(g.end());
      while (n.second--) right.push_back(g.end());
    };
    bool vertical = line.covers_line();
    int below = vertical ? g.end() : -1;
    asymptotes(line.number_of_branches_approaching_minus_infinity());
    for (int j = 0; j < line.number_of_events(); ++j) {
      auto [l, r] = line.number_of_incident_branches(j);
      int v = g.point();
      left.insert(left.end(), l, v);
      right.insert(right.end(), r, v);
      if (vertical) g.edge(std::exchange(below, v), v);
      if (vertical || l + r != 2 ||
          is_singular(k, curve.polynomial_2(), line.algebraic_real_2(j), l != 1))
        singular.push_back(l + r + 2 * vertical);
    }
    asymptotes(line.number_of_branches_approaching_plus_infinity());
    if (vertical) g.edge(below, g.end());
    if (left.size() != open.size() ||
        int(right.size()) != curve.status_line_of_interval(i + 1).number_of_events())
      throw std::runtime_error("inconsistent arc counts");
    for (size_t a = 0; a < left.size(); ++a) g.edge(open[a], left[a]);
    open = right;
  }
  for (int v : open) g.edge(v, g.end());

  int vertices = g.parent.size(), ends = g.ends.size(), components = 0;
  for (int v = 0; v < vertices; ++v) components += g.root(v) == v;
  std::set<int> unbounded;
  for (int v : g.ends) unbounded.insert(g.root(v));
  // Euler's formula on the sphere, all ends meeting at one point.
  int regions = g.edges - (vertices - ends) + (components - int(unbounded.size())) + 1;
  std::sort(singular.begin(), singular.end());
  std::cout << ",\"components\":" << components << ",\"regions\":" << regions
            << ",\"ends\":" << ends << ",\"singular\":[";
  for (size_t i = 0; i < singular.size(); ++i) std::cout << (i ? "," : "") << singular[i];
  std::cout << "]";
}

int main(int argc, char** argv) {
  serve(argc, argv, [](const std::string& text, Record& record) {
    Poly f = parse<Poly>(text);
    Kernel k;
    std::clock_t start = std::clock();
    Curve curve = k.construct_curve_2_object()(k.make_square_free_2_object()(f));
    int events = curve.number_of_status_lines_with_event();
    for (int i = 0; i < events; ++i) curve.status_line_at_event(i);
    for (int i = 0; i <= events; ++i) curve.status_line_of_interval(i);
    record.seconds_since(start);
    if (!record.time_only) print_invariants(k, curve);
  });
}

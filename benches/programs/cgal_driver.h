// What the drivers of CGAL share: the integer type, the parser, and the loop over the input.
#pragma once
#include <CGAL/config.h>
#ifndef PEER_GMPZ
#include <CGAL/CORE_arithmetic_kernel.h>
using Integer = CORE::BigInt;
#else
#include <CGAL/GMP_arithmetic_kernel.h>
using Integer = CGAL::Gmpz;
#endif
#include <CGAL/Polynomial.h>
#include <CGAL/Polynomial_traits_d.h>

#include <algorithm>
#include <ctime>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

template <class Poly>
Poly parse(std::string s) {
  s.erase(std::remove_if(s.begin(), s.end(), ::isspace), s.end());
  size_t at = 0;
  auto eat = [&](char c) { return at < s.size() && s[at] == c && ++at; };
  auto digits = [&] {
    size_t from = at;
    while (at < s.size() && isdigit(s[at])) ++at;
    if (from == at) throw std::runtime_error("syntax");
    while (from + 1 < at && s[from] == '0') ++from;
    return s.substr(from, at - from);
  };
  std::map<std::pair<int, int>, Integer> sum;
  while (at < s.size()) {
    Integer c(1);
    if (eat('-')) c = -1;
    else if (!eat('+') && at > 0) throw std::runtime_error("syntax");
    int i = 0, j = 0;
    do {
      if (eat('x')) i += eat('^') ? std::stoi(digits()) : 1;
      else if (eat('y')) j += eat('^') ? std::stoi(digits()) : 1;
      else c *= Integer(digits().c_str());
    } while (eat('*'));
    sum[{i, j}] += c;
  }
  std::vector<std::pair<CGAL::Exponent_vector, Integer>> terms;
  for (auto& [e, c] : sum)
    if (c != 0) terms.emplace_back(CGAL::Exponent_vector(e.first, e.second), c);
  if (terms.empty()) throw std::runtime_error("zero polynomial");
  typename CGAL::Polynomial_traits_d<Poly>::Construct_polynomial construct;
  return construct(terms.begin(), terms.end());
}

// One JSON object of the output.
struct Record {
  bool time_only;
  const char* lead = "{";
  // Flushed, since CGAL can still stall on the invariants.
  void seconds_since(std::clock_t start) {
    std::cout << "{\"seconds\":" << double(std::clock() - start) / CLOCKS_PER_SEC << std::flush;
    lead = ",";
  }
};

// Calls answer(line, record) for each line of the standard input.
template <class Answer>
void serve(int argc, char** argv, Answer answer) {
  bool time_only = argc > 1 && std::string(argv[1]) == "--time-only";
  for (std::string text; std::getline(std::cin, text);) {
    Record record{time_only};
    try {
      answer(text, record);
    } catch (const std::runtime_error& e) {
      std::cout << record.lead << "\"error\":\"" << e.what() << "\"";
    } catch (...) {
      std::cout << record.lead << "\"error\":\"exception in CGAL\"";
    }
    std::cout << "}" << std::endl;
  }
}

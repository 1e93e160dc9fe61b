//! Certificates that lie, and the valid ones from which they are made.
//!
//! Each forgery must be rejected by the rule that it breaks, and for the reason that it breaks it.

#[macro_use]
mod forge;

mod adjacency;
mod arrangement_lines;
mod arrangement_points;
mod arrangement_result;
mod arrangement_strip;
mod common_roots;
mod coordinates;
mod counts;
mod examples;
mod factor_absolute;
mod factor_conjugate;
mod factor_rational;
mod factor_real;
mod factor_result;
mod fibre;
mod frame;
mod hostile;
mod identity;
mod multiplicity;
mod mutation;
mod projection;
mod radical_curve;
mod radical_factor;
mod radical_set;
mod radical_surface;
mod radical_text;
mod random;
mod result;
mod schema;
mod set_basis;
mod set_formula;
mod set_result;
mod set_samples;
mod set_strata;
mod set_truth;
mod singularities;
mod space_basis;
mod space_intersection;
mod space_result;
mod space_samples;
mod space_surfaces;
mod strip;
mod surface_arrangement;
mod surface_lifting;
mod surface_projection;
mod surface_result;
mod syntax;
mod thom;
mod truth;

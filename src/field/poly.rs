//! Polynomials in x and y over a number field.

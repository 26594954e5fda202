"""Numerical methods as pure functions. Coefficients of a standard come in as arguments."""

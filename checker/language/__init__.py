"""Expressions: parsed once, then checked for dimensions, evaluated and typeset."""

"""Figures for the report.

A figure is a function in the `__all__` of a module here. It takes the language, then plain values
as keywords, and returns a `Drawing`, or `None` if it lacks what it needs. `canvas` and `axes` are
the kit to draw with.
"""

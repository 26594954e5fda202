"""Reads a project as engineers write it into one validated `Project`."""

"""Loads rule packs and evaluates them against a project."""

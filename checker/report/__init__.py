"""Turns a result into one content tree, and that into each output format."""

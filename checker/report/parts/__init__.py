"""The parts of a report, each a function from results to content."""

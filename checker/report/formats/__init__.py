"""One content tree as HTML, PDF and Word."""

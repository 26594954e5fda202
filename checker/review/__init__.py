"""The loop of review and revision: auditing claims, comparing revisions, and sizing."""

"""The `tcvn-check` command."""

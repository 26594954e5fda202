"""`python -m checker` is the `tcvn-check` command."""

from checker.cli.main import main

main()

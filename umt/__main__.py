"""`python -m umt` is the command."""

from umt.cli import main

if __name__ == "__main__":
    main()

"""Where the program starts, as `compliance` or as `python -m compliance`."""

from compliance.base.interpreter import require_suitable_python


def main() -> None:
    require_suitable_python()
    from compliance import cli  # only now: an old Python cannot import it

    cli.main()


if __name__ == "__main__":  # a spawned process imports this too
    main()

"""Where the program starts, as `compliance` or as `python -m compliance`."""

import gc

from compliance.base.interpreter import require_suitable_python


def main() -> None:
    require_suitable_python()
    gc.set_threshold(1_000_000, 20, 20)  # nearly every object lives to the end, so collections only cost time
    from compliance import cli  # only now: an old Python cannot import it

    cli.main()


if __name__ == "__main__":  # a spawned process imports this too
    main()

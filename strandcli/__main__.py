"""The program. It sets up its process, and only then imports the command line."""

import gc
import os

GC_THRESHOLD = 200_000


def main() -> None:
    # Starting up makes many objects and next to no garbage, so looking for it is time lost, at exit too.
    gc.set_threshold(GC_THRESHOLD)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it would search every installed package
    from strandcli import cli

    try:
        cli.main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()

"""`python -m explorer` is the same as `subgraph-explorer`."""

import sys

from explorer.cli import main

if __name__ == "__main__":
    sys.exit(main())

"""The `subgraph-explorer` command."""

from explorer.cli.run import main

__all__ = ["main"]

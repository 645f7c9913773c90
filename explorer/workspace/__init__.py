"""What a user is looking at, and how it is kept in a file or a link."""

from explorer.workspace.document import is_workspace, read_workspace, write_workspace
from explorer.workspace.link import from_query, graph_token, to_query
from explorer.workspace.state import PAGES, Workspace

__all__ = [
    "PAGES",
    "Workspace",
    "from_query",
    "graph_token",
    "is_workspace",
    "read_workspace",
    "to_query",
    "write_workspace",
]

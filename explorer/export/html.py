"""A whole lesson as one HTML file that needs no network."""

import json
from html import escape

from explorer.export.picture import Moved
from explorer.lessons.story import Trace
from explorer.player import font_faces, payload, script

__all__ = ["to_html"]

_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "font-src data:; img-src data:"
)


def to_html(trace: Trace, step: int = 0, moved: Moved | None = None) -> str:
    """Return a page with the app's own player, open at `step` or at the address's `?step=N`."""
    opening = payload(trace, step=step, moved=moved)
    data = json.dumps(opening, separators=(",", ":")).replace("<", "\\u003c")
    code = script().replace("</script", "<\\/script").replace("<!--", "\\x3c!--")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{escape(trace["lesson"]["title"])}</title>
<link rel="icon" href="data:,">
<style>body{{margin:0}}{font_faces()}</style>
</head>
<body>
<main></main>
<script type="application/json" id="lesson">{data}</script>
<script>{code}</script>
<script>
subgraphExplorer.inFile(
  document.querySelector("main"),
  JSON.parse(document.getElementById("lesson").textContent),
);
</script>
</body>
</html>
"""

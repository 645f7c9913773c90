"""Frames as files: HTML, SVG, PNG, TikZ, Beamer and JSON.

A step becomes a `shapes.Figure`, from which both the SVG and the TikZ are written.
"""

from explorer.export.kinds import FORMAT_VERSION, KINDS, Kind, exported, kind_for

__all__ = ["FORMAT_VERSION", "KINDS", "Kind", "exported", "kind_for"]

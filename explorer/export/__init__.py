"""Frames as files: HTML, SVG, TikZ, Beamer and JSON."""

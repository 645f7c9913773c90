"""The player as one script, for a Streamlit component or an offline file.

Its two libraries come out of installed packages, so that nothing is fetched: vis-network from
pyvis, and KaTeX with its fonts from Streamlit.
"""

import base64
import json
import posixpath
import re
from dataclasses import asdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from explorer.looks import LOOKS

__all__ = ["font_faces", "script"]

_HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{([^}]*)\} from "([^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async function|function|class|const) (\w+))", re.MULTILINE)
_FONT_FACE = re.compile(r"@font-face\{[^}]*\}")


@cache
def script(*others: str) -> str:
    """Return a script that defines `globalThis.subgraphExplorer` as the exports of hosts.js.

    `others` are more modules to export from, by their paths within the package `explorer`.
    """
    styles = [_katex_rules(), *map(_text, sorted((_HERE / "css").glob("*.css")))]
    modules: dict[str, str] = {}
    entries = ["player/js/hosts.js", *others]
    for entry in entries:
        _link(entry, modules)
    exports = ", ".join(f'...modules["{entry}"]' for entry in entries)
    parts = [
        "function loadVis() { if (!globalThis.vis) {",
        _text(_folder("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js"),
        "} return globalThis.vis; }",
        "const katex = (() => {",
        re.sub(
            r"export\{(\w+) as default\};?\s*$", r"return \1;", _streamlit_file("js/katex.*.js")
        ),
        "})();",
        f"const LOOKS = {json.dumps({name: asdict(look) for name, look in LOOKS.items()})};",
        f"const STYLES = {json.dumps(''.join(styles))};",
        "const modules = {};",
        *modules.values(),
        f"globalThis.subgraphExplorer = {{{exports}}};",
        'globalThis.dispatchEvent(new Event("subgraph-explorer-ready"));',
    ]
    body = re.sub(r"^//# sourceMappingURL=.*$", "", "\n".join(parts), flags=re.MULTILINE)
    return f'if (!globalThis.subgraphExplorer) (() => {{\n"use strict";\n{body}\n}})();\n'


@cache
def font_faces() -> str:
    """Return the CSS that embeds KaTeX's fonts. A Streamlit page has them already."""

    def embedded(reference: re.Match[str]) -> str:
        font = (_static() / reference[1]).read_bytes()
        return f"url(data:font/woff2;base64,{base64.b64encode(font).decode()})"

    faces = "".join(face for face in _FONT_FACE.findall(_streamlit_css()) if "KaTeX" in face)
    return re.sub(r"url\(\.\./([^)]+)\)", embedded, faces)


def _link(name: str, linked: dict[str, str]) -> None:
    """Add a module to `linked` after those it imports, each wrapped in a scope of its own."""

    def imported(statement: re.Match[str]) -> str:
        other = posixpath.normpath(posixpath.join(posixpath.dirname(name), statement[2]))
        if other not in linked:
            _link(other, linked)
        return f'const {{{statement[1]}}} = modules["{other}"];'

    source = _IMPORT.sub(imported, _text(_HERE.parent / name))
    exports = ", ".join(_EXPORT.findall(source))
    body = _EXPORT.sub("", source)
    linked[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{{exports}}};\n}})();'


def _katex_rules() -> str:
    """Return KaTeX's rules, with the prefix "katex-" on the class names that its script prefixes.

    Streamlit's style sheet is from before KaTeX added that prefix, and its script from after.
    """
    prefixed = set(re.findall(r"katex-(\w+)", _streamlit_file("js/katex.*.js")))

    def renamed(name: re.Match[str]) -> str:
        return f".katex-{name[1]}" if name[1] in prefixed else name[0]

    rules = re.findall(r"([^{}]+)(\{[^}]*\})", _FONT_FACE.sub("", _streamlit_css()))
    return "".join(
        re.sub(r"\.([\w-]+)", renamed, selector) + body
        for selector, body in rules
        if ".katex" in selector
    )


def _streamlit_css() -> str:
    return _streamlit_file("css/index.*.css")


def _streamlit_file(pattern: str) -> str:
    (path,) = _static().glob(pattern)
    return _text(path)


def _static() -> Path:
    return _folder("streamlit") / "static" / "static"


def _folder(package: str) -> Path:
    """Locate a package without the time it takes to import it."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"the player needs the package {package}", name=package)
    return Path(spec.origin).parent


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")

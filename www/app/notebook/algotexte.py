"""Algotexte's figures in a notebook. Put this file beside it, then:

    import algotexte
    algotexte.show("search", text="abracadabra", pattern="dab", algorithm="kmp")

Each figure carries the whole of algotexte.js, licence notices included, so it needs no network
and outlives the other cells' outputs.
"""

from __future__ import annotations

import base64
import html
import json
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

__all__ = ["show"]

_PLACEHOLDER = (
    "Algotexte : exécutez cette cellule pour voir la figure. / Run this cell to see the figure."
)


def show(view: str, /, **attributes: object) -> Figure | None:
    """Display the element `<algo-VIEW>`, such as "search", "compare", "huffman" or "lzw".

    The keywords are its attributes, with `_` for `-`: `after_match="table"`, `from_=2`. A value is
    a string, a number, a boolean, a list, or a dictionary of frequencies. `None` is the default.

    Where IPython is not running, the figure is returned, for the notebook to display as a value.
    """
    settings = {
        name.rstrip("_").replace("_", "-"): _as_attribute(name, value)
        for name, value in attributes.items()
        if value is not None
    }
    figure = Figure(view, settings)
    ipython = sys.modules.get("IPython")
    if ipython is None or ipython.get_ipython() is None:
        return figure
    sys.modules["IPython.display"].display(figure)
    return None


def _as_attribute(name: str, value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (bytes, bytearray)):
        raise TypeError(f"{name} must be a string, not bytes: use {name}.decode()")
    if isinstance(value, Mapping):
        return json.dumps(dict(value), ensure_ascii=False, default=float)
    if isinstance(value, Iterable):
        separator = {"text": "", "pattern": "", "alphabet": "", "patterns": "\n"}.get(name, " ")
        return separator.join(str(item) for item in value)
    return str(value)


def _python_file() -> str | None:
    """The Python that runs a student's program in the browser, if it was put beside this module."""
    path = Path(__file__).with_name("algotexte-python.js")
    return path.read_text(encoding="utf-8") if path.exists() else None


@dataclass(frozen=True)
class Figure:
    """An element and its attributes, which a notebook displays as HTML."""

    view: str
    settings: dict[str, str]

    def __repr__(self) -> str:
        return f"<algo-{self.view}>"

    def _repr_html_(self) -> str:
        # JSON carries any string, where an attribute would lose a NUL.
        figure = html.escape(json.dumps([self.view, self.settings]))
        loader = base64.b64decode(_LOADER).decode()
        python = _python_file() if self.view == "program" else None
        scripts = json.dumps(["".join(_PROGRAM.split()), python]).replace("<", r"\u003c")
        # The second attribute keeps JupyterLab from taking what is typed for its own shortcuts.
        return (
            f'<div data-algotexte="{figure}" data-lm-suppress-shortcuts>{_PLACEHOLDER}</div>'
            f"<script>(function () {{ {loader}; loader.showFigures(...{scripts}) }})()</script>"
        )


# The build fills these in, as base64: loader.js, and algotexte.js compressed by zlib.
_LOADER = ""
_PROGRAM = ""

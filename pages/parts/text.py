"""Text and formulas on a page. A user's names stay text in both."""

import re

import streamlit as st

from pckp_core.inequality import Inequality
from pckp_core.views import narration

# Streamlit turns these into emoji, icons, arrows and links even when they are escaped.
_MAGIC = re.compile(r"(?<=:)(?=[^\s\d]|\d\S*:)|(?<=[-<>~])(?=[->=])|(?<=www)(?=\.)|(?<=\S)(?=@)")


def literal(text: str) -> str:
    """Markdown that shows `text` as it is."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", _MAGIC.sub("\u2060", " ".join(text.split())))


def sentence(text: str) -> None:
    """A sentence from `narration`, with its subscripts."""
    st.html(f"<div>{narration.as_html(text)}</div>")


def formula(inequality: Inequality, cover: tuple[str, ...] = (), most: int = 24) -> None:
    """An inequality in the roles' colours. A long one folds."""
    st.html(_formula(inequality, set(cover), most))
    if len(inequality.coefficients) > most:
        with st.expander("The whole inequality"):
            st.code(str(inequality), language=None, wrap_lines=True, height=160)


def _formula(inequality: Inequality, cover: set[str], most: int) -> str:
    spans = []
    for item, term in narration.terms(inequality, most):
        value = inequality.coefficients.get(item or "", 0)
        role = "cover" if item in cover else "shared" if value < 0 else "outside" if value else "sign"
        shown = narration.as_html(term).replace("x<sub>", "<i>x</i><sub>", 1)
        spans.append(f'<span class="pk-term pk-{role}">{shown}</span>')
    return f'<div class="pk-formula">{" ".join(spans)}</div>'

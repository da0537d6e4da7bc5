"""The page list, and what happens on every run before a page does."""

from collections.abc import Collection
from pathlib import Path

import streamlit as st

from pages.parts import keeper, mounts

_FOLDER = Path(__file__).parent.parent
# The pages have no icons: Streamlit would fetch the open page's icon from a CDN, for the browser tab.
PAGES = ("start", "graph", "cover", "lift", "strength", "cuts", "practice", "theory")


def script(name: str) -> Path:
    return _FOLDER / f"{name}.py"


def run() -> None:
    if "navigated" not in st.session_state:
        st.set_page_config(page_icon=Path(__file__).with_name("icon.svg"), layout="wide")
    page = st.navigation(_page_list(), position="top")
    st.set_page_config(page_title=f"{page.title} · PCKP Lab", layout="wide")
    st.session_state.navigated = True
    mounts.receive()
    keeper.run()
    page.run()


def ensure() -> None:
    """Each page calls this first.

    With a folder named pages/, a fresh server runs the first page that is asked for without app.py.
    Declaring the pages ends that mode, and the rerun then starts from app.py.
    """
    if "navigated" in st.session_state:
        return
    if "redirected" in st.session_state:
        st.error("This is one page of the app. Start the app with `streamlit run app.py`.")
        st.stop()
    st.session_state.redirected = True
    st.navigation(_page_list(), position="top")
    st.rerun()


def take_parameter(name: str, key: str, choices: Collection[str]) -> None:
    """Give the widget `key` its value from a link, or else the first choice if it has none."""
    value = st.query_params.pop(name, None)
    if value in choices:
        st.session_state[key] = value
    st.session_state.setdefault(key, next(iter(choices)))


def _page_list() -> list[st.Page]:
    return [st.Page(script(name), title=name.capitalize(), default=name == "start") for name in PAGES]

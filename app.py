"""PCKP Lab. Start it with `streamlit run app.py`."""

from pages.parts import navigation

navigation.run()

"""The Streamlit pages: the only Python that imports Streamlit."""

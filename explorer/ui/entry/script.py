"""The script that `serve` runs. It stands alone, as Streamlit puts its folder on the path."""

from explorer.ui.app import main

if __name__ == "__main__":
    main()

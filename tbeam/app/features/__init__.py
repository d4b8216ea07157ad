"""One folder a feature, loaded on first use. `actions.py` is its behaviour, and `markup.py` its HTML."""

"""Views of a result, the drawings made from them, and the renderers that put those on a page."""

"""A figure from matplotlib, and its downloads."""

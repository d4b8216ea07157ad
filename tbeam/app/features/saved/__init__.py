"""Saved problems, and JSON files."""

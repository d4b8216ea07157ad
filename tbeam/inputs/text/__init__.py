"""Readers of one typed key or value."""

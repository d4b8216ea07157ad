"""Behaviour under service load."""

"""Placing, fitting and choosing bars."""

"""Shear and stirrups, at one section and along a span."""

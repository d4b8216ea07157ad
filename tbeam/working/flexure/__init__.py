"""The strength of a section in bending, and the steel that a moment needs."""

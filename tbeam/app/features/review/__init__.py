"""Check my work, and practice problems."""

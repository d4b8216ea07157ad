"""The figures of a whole beam."""

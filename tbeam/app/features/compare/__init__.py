"""Compare editions."""

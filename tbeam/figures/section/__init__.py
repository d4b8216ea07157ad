"""The figure of one cross-section."""

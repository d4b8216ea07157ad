"""The figure of a single span. A whole beam borrows its diagram and elevation."""

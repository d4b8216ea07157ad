"""What if, and Design aids."""

"""Copy as Python."""

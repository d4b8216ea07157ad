"""Print, and Copy as Markdown."""

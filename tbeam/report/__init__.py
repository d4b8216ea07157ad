"""A calculation to read: as HTML, Markdown or plain text."""

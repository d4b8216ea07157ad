"""The answer and the sheet as HTML, for the page, for paper and for a notebook."""

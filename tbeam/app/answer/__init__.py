"""The results on the page, or what stands in their place."""

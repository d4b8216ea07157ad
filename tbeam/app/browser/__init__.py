"""The document, storage, downloads and the worker, as the rest of the page uses them."""

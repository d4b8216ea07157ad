"""PyScript, Pyodide and the libraries, fetched and compiled for the site."""

"""The page. This is the only package that imports pyscript, and its markup needs no browser."""

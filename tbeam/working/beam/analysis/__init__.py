"""The spans of a beam, their loads, and the moments and shears that those cause."""

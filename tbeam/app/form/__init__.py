"""The form: what is typed in it, which fields it shows, and its address."""

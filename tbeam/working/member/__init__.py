"""What is given of a member: its inputs, dimensions, flange, steel and loads."""

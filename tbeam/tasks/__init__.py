"""One file a task. Its `work` gives the order of the hand calculation, and says what it returns."""

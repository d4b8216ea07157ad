"""The task `beam`: a whole member, from its loads to its bar list. It is loaded only when it is asked for."""

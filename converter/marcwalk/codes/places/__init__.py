"""From the name of a place, as a subject vocabulary writes it, to its area code."""

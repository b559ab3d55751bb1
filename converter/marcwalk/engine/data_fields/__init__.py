"""Applies the rules with “from”: each turns one source field into result fields."""

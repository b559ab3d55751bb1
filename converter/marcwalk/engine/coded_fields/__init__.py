"""Applies the rules with “make”: they fill the leader and coded fields from the whole record."""

"""Puts carried fields back when a record returns to its first format, and merges in edits."""

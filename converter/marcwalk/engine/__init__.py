"""Converts one record by a rulebook. It knows no tags and no files. Start at converter.py."""

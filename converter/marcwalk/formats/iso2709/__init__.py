"""ISO 2709, the exchange format of .mrc files."""

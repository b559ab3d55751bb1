"""Reads, checks, merges and compiles crosswalk files."""

from marcwalk.crosswalk.converters import ConversionOptions, Converters
from marcwalk.crosswalk.routes import Route

__all__ = ["ConversionOptions", "Converters", "Route"]

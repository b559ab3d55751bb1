"""Finds the decisions that a library's records call for, and writes them as files to fill in.

`survey` gives the questions. `write_starter` saves them, with any answers, as a crosswalk and its
tables. `initialise` does both, as `marcwalk init` does.
"""

from marcwalk.starter.folder import Answers, Starter, initialise, write_starter
from marcwalk.starter.questions import Survey, survey

__all__ = ["Answers", "Starter", "Survey", "initialise", "survey", "write_starter"]

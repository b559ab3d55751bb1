"""Turns the session into what the templates show, in the user's language."""

"""What a crosswalk says, in the form that the engine takes."""

"""Library systems: turns the descriptions of two into crosswalk rules, and checks what came out."""

"""A function for each kind of row, which makes its part of a rulebook."""

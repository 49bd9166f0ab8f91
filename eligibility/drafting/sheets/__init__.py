"""The terms sheet and the holiday schedule: writing them, and making a draft's changes from an edited copy."""

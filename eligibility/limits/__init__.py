"""Rule 589, between the recorded rows and the engine."""

"""Rule 589's price limits, and the replay of a day's quotes."""

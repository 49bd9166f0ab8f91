"""What was said: notices, submissions and rule texts."""

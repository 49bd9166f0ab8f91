"""A worker's threads are now counted lane by lane."""

THREADS = 4

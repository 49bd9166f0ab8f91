"""What staff download to answer a records request: the publication log, and who holds which role."""

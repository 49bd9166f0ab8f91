"""Staff accounts: signing in, lockout and the second factor."""

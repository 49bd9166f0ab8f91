"""Staff accounts: signing in, lockout, the second factor and company sign-on."""

"""Telling people and programs when the table changes: bulletins, subscriptions, mail and webhooks."""

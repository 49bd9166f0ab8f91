"""A bulletin says what one publication changed. The feed, the publication's page, mail and webhooks all read it."""

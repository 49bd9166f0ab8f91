"""Reading people's files, and auditing the trades in them."""

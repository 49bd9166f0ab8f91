"""What applies: products, rules, and every answer drawn from them."""

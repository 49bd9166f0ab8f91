"""How a code's terms differ between two dates, or between two rulebooks."""

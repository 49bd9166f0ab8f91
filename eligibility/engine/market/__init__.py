"""The market itself: its words, calendars, products, contract months and symbols."""

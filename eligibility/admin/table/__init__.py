"""The TAS Table as staff edit it: the table, a page for each product, and a small form for each term."""

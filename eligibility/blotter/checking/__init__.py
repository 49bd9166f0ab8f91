"""Giving each row its verdict and its leg prices."""

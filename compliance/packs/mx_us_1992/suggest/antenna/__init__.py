"""`suggest antenna`: a fast model searches for an array, and the loaded rules confirm it."""

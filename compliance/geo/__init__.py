"""Geodesy, the two countries, places, and conductivity maps."""

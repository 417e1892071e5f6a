"""Transmitters, and the worst point of one field against another. Knows no treaty."""

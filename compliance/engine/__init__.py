"""Loads a pack, judges records by its rules, and reports findings. It knows no radio."""

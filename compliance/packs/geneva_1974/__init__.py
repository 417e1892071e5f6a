"""LF and MF frequency requests, by the report of the 1974 Geneva meeting."""

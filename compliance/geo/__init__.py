"""Geodesy, the two countries' land, towns, conductivity maps, the magnetic field, and the search of an area."""

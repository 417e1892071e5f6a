"""Where a country has room for a non-allotted station. `search.find_openings` is the place to start."""

USUAL_POPULATION = 5000
"""The least population of a listed town, unless the user gives another."""

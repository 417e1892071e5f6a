"""The map and plots of a report, and the Annex 3 form."""

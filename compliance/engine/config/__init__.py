"""The options of a run, and the settings file that can supply them."""

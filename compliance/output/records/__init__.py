"""Writing records, so that they read back the same."""

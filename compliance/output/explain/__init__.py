"""The output of `compliance explain`."""

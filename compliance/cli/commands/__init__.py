"""The commands that every pack has, one to a module."""

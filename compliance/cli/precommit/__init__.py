"""`--pre-commit`: judging what is being committed, and not what happens to be on disk."""

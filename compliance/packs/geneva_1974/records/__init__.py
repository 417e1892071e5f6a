"""What a frequency request holds."""

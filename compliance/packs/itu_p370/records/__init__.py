"""What a service study holds, and the user's table of curves."""

"""What the pack adds to the page of `compliance serve`."""

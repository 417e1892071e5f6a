"""What an array takes at the bases of its towers, and its model for NEC-2."""

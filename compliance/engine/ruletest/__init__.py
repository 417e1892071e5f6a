"""`compliance rules test`: the rules' examples, and the mutations that show what those miss."""

"""What a rule pack may import, beside the unit types of `compliance.units`. See docs/writing-a-pack.md."""

"""What every command needs, the packs' own among them: shared options, safe output and progress."""

"""What every layer shares: two-language text, units, located errors, shipped files and the cache."""

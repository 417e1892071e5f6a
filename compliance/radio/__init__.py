"""Ground wave, sky wave, antennas and the sun. Arrays in, arrays out; no legal limit lives here."""

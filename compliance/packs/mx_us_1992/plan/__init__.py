"""The allotments, the stations, and the index of the register."""

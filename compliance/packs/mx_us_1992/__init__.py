"""The 1992 Mexico–United States Agreement on AM broadcasting in 1605–1705 kHz."""

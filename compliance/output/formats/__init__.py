"""The formats that the program writes. `registry` lists them all, and each report format has a module here."""

"""One writer for each format of the report."""

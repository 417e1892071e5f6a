"""Writing reports, forms and records: one module for each format."""

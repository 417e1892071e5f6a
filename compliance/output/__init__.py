"""Writing reports, explanations, forms and records."""

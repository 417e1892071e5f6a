"""The rules for their readers: `compliance rules show`, and the manual's generated pages."""

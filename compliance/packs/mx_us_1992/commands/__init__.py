"""The pack's own commands: `suggest` and `calc`."""

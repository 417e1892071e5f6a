"""The pack's own command: `calc vhf`."""

"""The pack's own command: `calc lfmf-skywave`."""

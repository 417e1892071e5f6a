"""What would pass. Every answer comes from judging changed records by the loaded rules."""

"""The band on a date, and what is due: `compliance status`."""

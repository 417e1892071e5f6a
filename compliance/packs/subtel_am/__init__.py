"""Chile's method for the service zone of an AM station, and its form RD-4."""

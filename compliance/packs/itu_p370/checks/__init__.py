"""What the rule files measure with: the method, the service area and its interferers."""

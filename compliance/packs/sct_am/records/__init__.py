"""What a proof of performance holds."""

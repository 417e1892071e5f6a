"""VHF and UHF service and protection, by the method of Recommendation ITU-R P.370-7."""

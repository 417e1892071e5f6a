"""The map and plots of a report, and the form of Appendix F."""

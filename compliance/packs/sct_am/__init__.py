"""Proofs of performance under the Mexican AM standard of the early 1990s. Its fields are at one mile."""

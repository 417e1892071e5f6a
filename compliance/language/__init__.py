"""The rule language: parse rule files, check their names, types and units, and turn them into closures."""

"""From a tree to Python closures, once its names, types and units are checked."""

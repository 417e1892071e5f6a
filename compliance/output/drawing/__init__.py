"""Maps and charts as paths, dots and labels on a page."""

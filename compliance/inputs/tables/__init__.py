"""From rows and columns to records: headings, titles, and the sheets that hold a record's lists."""

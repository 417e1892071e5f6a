"""One reader for each kind of file: YAML, JSON, delimited text and workbooks."""

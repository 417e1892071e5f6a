"""The cells of XLSX, XLS and ODS files. python-calamine reads the values, after a scan of what it leaves out."""

"""The cells of XLSX, XLS and ODS files. python-calamine reads the values, after a survey of what it leaves out."""

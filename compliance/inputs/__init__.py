"""From bytes to plain data that knows its file, line and column. A JSON Schema says what each value means."""

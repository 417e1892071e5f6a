"""The functions that the rule files call. They measure; the rule files decide."""

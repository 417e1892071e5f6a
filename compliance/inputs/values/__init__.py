"""From a value as it was typed to the number, date or coordinate that the schema describes."""

"""What a notification holds, and the forms that it is read from."""

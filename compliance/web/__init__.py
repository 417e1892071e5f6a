"""The page of `compliance serve`: a front end to the API, with no legal logic of its own."""

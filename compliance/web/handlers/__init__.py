"""One function for each request that the page can make."""

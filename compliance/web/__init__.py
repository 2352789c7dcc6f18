"""The local web page: a thin front end that keeps nothing between requests."""

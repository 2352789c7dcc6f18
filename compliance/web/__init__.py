"""The local web page: a thin front end that keeps nothing between requests.

All that a user has entered travels with each request as a `Form`. A `Task` does what the form asks for, and its
template shows the form again with the results. The script only saves reloading, and remembers the entries in the
browser.
"""

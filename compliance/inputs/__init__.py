"""From bytes to a frame of products."""

"""Identity files, and the workers that decide them."""

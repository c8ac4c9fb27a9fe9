"""The algorithms that find hints for the kernel. Nothing here is trusted."""

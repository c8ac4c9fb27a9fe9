"""Complete proofs of hypergeometric, binomial and q-series identities."""

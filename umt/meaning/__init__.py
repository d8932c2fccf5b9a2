"""Terms and their reduction."""

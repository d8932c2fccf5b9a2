"""Trees and traces."""

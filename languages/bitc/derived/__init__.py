"""The languages that BitC passes through as it loses its derived forms."""

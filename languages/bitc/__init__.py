"""BitC: its forms, its languages from tokens to monomorphic code, and its interpreter."""

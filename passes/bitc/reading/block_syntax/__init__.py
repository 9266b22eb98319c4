"""The block syntax: its tokens, and an LALR grammar in three parts."""

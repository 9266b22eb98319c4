"""The typing rules, one group a file. Each serves first as a check and then as an invariant."""

"""Low: first-order, with machine types and explicit memory. Both back ends start here."""

"""The languages of BitC as it is read."""

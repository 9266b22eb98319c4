"""The languages that Mu passes through while its statements are checked."""

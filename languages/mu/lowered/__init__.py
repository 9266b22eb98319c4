"""The languages between checked Mu and Low."""

"""Region inference, after Tofte and Talpin. docs/regions.md follows one example through it."""

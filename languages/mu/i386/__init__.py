"""The languages of the i386 translator, its table of encodings, and an emulator."""

"""From checked Mu to i386 bytes, a listing and an ELF file."""

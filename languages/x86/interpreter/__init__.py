"""One interpreter for every x86-64 stage, with variables or registers. It runs on any host."""

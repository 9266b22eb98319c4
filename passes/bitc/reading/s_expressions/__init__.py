"""The S-expression syntax. Its brackets already make a tree, which is only taken apart."""

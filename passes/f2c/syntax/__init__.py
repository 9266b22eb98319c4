"""From text to the paper's kernel language, in which every name has one meaning."""

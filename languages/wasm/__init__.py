"""The languages of the WebAssembly back end."""

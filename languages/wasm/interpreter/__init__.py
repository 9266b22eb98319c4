"""The interpreter for every stage of the WebAssembly back end."""

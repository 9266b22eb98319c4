"""The front end of F2C; `pipeline.py` gives the order of its passes."""

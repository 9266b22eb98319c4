"""The BitC front end. `pipeline.py` lists its passes."""

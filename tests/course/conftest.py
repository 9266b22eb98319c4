import pytest


@pytest.fixture(autouse=True)
def cached_bytecode(tmp_path_factory, monkeypatch):
    """Where Python may not write bytecode, each child process would compile the grader anew."""
    monkeypatch.setenv("PYTHONPYCACHEPREFIX", str(tmp_path_factory.getbasetemp() / "bytecode"))
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "")

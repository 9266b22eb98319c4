"""Put a recording and the files of `web/` together as one page that needs nothing else."""

import base64
import html
import json
import zlib
from pathlib import Path
from string import Template
from urllib.parse import quote

from stepwell.explorer.recording import Data

_WEB = Path(__file__).with_name("web")


def page_of(title: str, recording: Data) -> str:
    styles = [path.read_text("utf-8") for path in sorted(_WEB.glob("styles/*.css"))]
    return Template((_WEB / "page.html").read_text("utf-8")).substitute(
        title=html.escape(title.encode(errors="replace").decode()),  # a name may not be UTF-8
        styles="\n".join(styles),
        import_map=_import_map(),
        recording=_packed(recording),
    )


def _import_map() -> str:
    """Each script is a module, whose address is its own text."""
    imports = {}
    for path in sorted(_WEB.glob("scripts/**/*.js")):
        name = "explorer/" + path.relative_to(_WEB / "scripts").as_posix()
        text = f"{path.read_text('utf-8')}//# sourceURL={name}"
        imports[name] = "data:text/javascript;charset=utf-8," + quote(text, safe=" (){}[],.:;=/")
    return json.dumps({"imports": imports}, indent=1)


def _packed(recording: Data) -> str:
    """Compressed, and in base 64: none of the program's text can be taken for markup."""
    text = json.dumps(recording, separators=(",", ":"))
    return base64.encodebytes(zlib.compress(text.encode())).decode()

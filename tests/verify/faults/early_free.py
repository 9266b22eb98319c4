"""`place-regions`, which closes each region one statement too early."""

from languages.core import forms as f
from languages.core.late_forms import CloseRegion, Keep, LocalRegions
from nanopass import replace
from passes.regions.place_regions import PlaceRegions


class EarlyFree(PlaceRegions, consumes=[LocalRegions, Keep]):
    def code(self, code):
        code = super().code(code)
        body = list(code.body)
        for index in range(1, len(body)):
            if isinstance(body[index], CloseRegion) and isinstance(body[index - 1], f.Let | f.Do):
                body[index - 1], body[index] = body[index], body[index - 1]
        return replace(code, body=body)

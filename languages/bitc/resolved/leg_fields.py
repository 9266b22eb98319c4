"""The last language before inference."""

from languages.bitc.late_forms import FieldOf
from languages.bitc.resolved.saturated import SATURATED

WITH_LEG_FIELDS = SATURATED.extend(
    "bitc-leg-fields", "A field of a union is selected by way of its constructor.", add=[FieldOf]
)

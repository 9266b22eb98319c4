"""SIL without applications."""

from languages.sil.forms import Apply
from languages.sil.stages.without_ifs import WITHOUT_IFS

WITHOUT_APPLICATIONS = WITHOUT_IFS.extend(
    "sil-without-applications", "Only `withenv` runs code.", remove=[Apply]
)

"""Sizes are numbers."""

from languages.bitc.late_forms import Measure
from languages.bitc.monomorphic.tagged import TAGGED

WITHOUT_SIZEOF = TAGGED.extend("bitc-without-sizeof", "Sizes are numbers.", remove=[Measure])

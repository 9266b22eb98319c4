"""The region calculus with simple types."""

from languages.f2c.forms import EffectAbstraction, EffectApplication
from languages.f2c.rules.regions import regions_are_live
from languages.f2c.stages.region_calculus import REGION_CALCULUS
from languages.f2c.types import Forall, Mention

WITHOUT_EFFECTS = REGION_CALCULUS.extend(
    "f2c-without-effects",
    "Effects and effect polymorphism are gone; regions are still opened, read and freed.",
    remove=[Mention, Forall, EffectAbstraction, EffectApplication],
    waive=[regions_are_live],
)

"""Site loads follow the edition of the combinations: 7-22's snow factors need 7-22's snow."""

from typing import Literal, TypeAlias

from substruct.plugin import LoadContext, refusal
from substruct_asce7.editions import ASCE_7_16, ASCE_7_22

Year: TypeAlias = Literal[16, 22]
Risk: TypeAlias = Literal["I", "II", "III", "IV"]


def year_of(context: LoadContext) -> Year:
    edition = getattr(context.standard, "edition", None)
    if edition not in (ASCE_7_16, ASCE_7_22):
        raise refusal("", "", 'needs standard = "asce7-16" or "asce7-22" under [combinations]')
    return 16 if edition == ASCE_7_16 else 22

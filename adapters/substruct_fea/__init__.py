"""Readers of the reaction tables that analysis programs export, and a starter project for one."""

from collections.abc import Mapping

from substruct.plugin import Reader, hook
from substruct_fea.programs.csi import CsiTextReader
from substruct_fea.programs.skyciv import SkyCivJsonReader
from substruct_fea.programs.staad import StaadReader
from substruct_fea.starter import starter_project
from substruct_fea.tables.reader import TableReader

__all__ = ["starter_project"]


@hook(trylast=True)
def substruct_readers() -> Mapping[str, Reader]:
    # The table reader comes last of all: it takes any file, and says why one is not a table.
    return {
        "skyciv-json": SkyCivJsonReader(),
        "staad-anl": StaadReader(),
        "csi-text": CsiTextReader(),
        "table": TableReader(),
    }

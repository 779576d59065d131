"""Everything that a plugin needs. The built-in plugins import nothing else from the core."""

from substruct.arrays import Array, Indices, Mask, Value
from substruct.errors import SubstructError, listing, refusal, suggestion
from substruct.formulas.formula import Formula, Symbol, formula
from substruct.formulas.roots import cubic_root
from substruct.formulas.working import Outcome, Working
from substruct.hooks import hook
from substruct.loads.files import InputFile
from substruct.loads.sources import Load, LoadContext, ReactionFile, Reader
from substruct.loads.standard import Rule, Standard
from substruct.loads.table import Case, ReactionTable
from substruct.model import axial, pole, shaft
from substruct.model.check import Batch, Check
from substruct.model.forces import Basis, Effect, Forces
from substruct.model.foundation import Fault, Foundation
from substruct.model.pile import Pile
from substruct.model.soil import Layer, Side, Slice, SoilProfile
from substruct.model.ultimate import Part, UltimateCheck
from substruct.notes import Notes
from substruct.units.convert import scale
from substruct.units.measure import Measure

__all__ = [
    "Array",
    "Basis",
    "Batch",
    "Case",
    "Check",
    "Effect",
    "Fault",
    "Forces",
    "Formula",
    "Foundation",
    "Indices",
    "InputFile",
    "Layer",
    "Load",
    "LoadContext",
    "Mask",
    "Measure",
    "Notes",
    "Outcome",
    "Part",
    "Pile",
    "ReactionFile",
    "ReactionTable",
    "Reader",
    "Rule",
    "Side",
    "Slice",
    "SoilProfile",
    "Standard",
    "SubstructError",
    "Symbol",
    "UltimateCheck",
    "Value",
    "Working",
    "axial",
    "cubic_root",
    "formula",
    "hook",
    "listing",
    "pole",
    "refusal",
    "scale",
    "shaft",
    "suggestion",
]

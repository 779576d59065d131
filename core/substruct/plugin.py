"""Everything that a plugin needs. The built-in plugins import nothing else from the core."""

from substruct.arrays import Array, Indices, Mask, Value
from substruct.errors import SubstructError, listing, refusal, suggestion
from substruct.formulas.formula import Formula, Symbol, formula, formulas_in
from substruct.formulas.roots import cubic_root
from substruct.formulas.texts import Texts
from substruct.formulas.working import Outcome, Working
from substruct.hooks import hook
from substruct.loads.files import InputFile
from substruct.loads.sources import Load, LoadContext, ReactionFile, Reader
from substruct.loads.standard import Rule, Standard
from substruct.loads.table import Case, ReactionTable
from substruct.model import axial, base, pole, shaft
from substruct.model.check import Batch, Check
from substruct.model.clipping import Plane, clipped
from substruct.model.concrete import CONCRETE_WEIGHT, Bar, Concrete
from substruct.model.footing import Footing
from substruct.model.forces import SIDES, Basis, Effect, Forces
from substruct.model.foundation import Fault, Foundation
from substruct.model.pile import Pile
from substruct.model.soil import Layer, Side, Slice, SoilProfile
from substruct.model.ultimate import Part, UltimateCheck
from substruct.notes import Notes
from substruct.units.convert import scale
from substruct.units.measure import Measure

__all__ = [
    "CONCRETE_WEIGHT",
    "SIDES",
    "Array",
    "Bar",
    "Basis",
    "Batch",
    "Case",
    "Check",
    "Concrete",
    "Effect",
    "Fault",
    "Footing",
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
    "Plane",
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
    "Texts",
    "UltimateCheck",
    "Value",
    "Working",
    "axial",
    "base",
    "clipped",
    "cubic_root",
    "formula",
    "formulas_in",
    "hook",
    "listing",
    "pole",
    "refusal",
    "scale",
    "shaft",
    "suggestion",
]

"""The governing ASD and LRFD cases: per support, per mark and across the project."""

from substruct_envelope.envelopes import Envelopes, Extreme, envelope

__all__ = ["Envelopes", "Extreme", "envelope"]

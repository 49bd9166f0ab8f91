from .amendment import Amendment
from .guards import UnpublishedWriteError
from .publication import Kind, Publication
from .recorded import Dated, Recorded, Values, recorded_models

__all__ = [
    "Amendment",
    "Dated",
    "Kind",
    "Publication",
    "Recorded",
    "UnpublishedWriteError",
    "Values",
    "recorded_models",
]

"""The import hook that serves the table of moved names."""

import sys
from collections.abc import Callable, Sequence
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from operator import attrgetter
from pkgutil import resolve_name
from types import MethodType, ModuleType
from typing import Any, ClassVar

from .moved import ATTRIBUTES, KEYWORDS, MODULES, NAMES, OWN_KEYWORDS, STATIC_METHODS, WITH_OLD_KEYWORDS

_TABLES = (NAMES, ATTRIBUTES, STATIC_METHODS, WITH_OLD_KEYWORDS)


class MovedModule:
    """Loads an old path, by putting the module from the new path in its place."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MODULES[module.__name__])


class WithOldNames:
    """Loads a module as usual, and then lets it answer to the names that it used to have."""

    def __init__(self, name: str, usual: Any) -> None:
        self.name, self._usual = name, usual

    def __getattr__(self, name: str) -> Any:
        return getattr(self._usual, name)

    def exec_module(self, module: ModuleType) -> None:
        self._usual.exec_module(module)
        vars(module)["__getattr__"] = self._old_name
        for old, new in ATTRIBUTES.get(self.name, {}).items():
            owner, attribute = old.split(".")
            setattr(getattr(module, owner), attribute, property(getter_of(new)) if ":" in new else Renamed(new))
        for old, new in STATIC_METHODS.get(self.name, {}).items():
            owner, attribute = old.split(".")
            setattr(getattr(module, owner), attribute, staticmethod(resolve_name(new)))
        for path in WITH_OLD_KEYWORDS.get(self.name, ()):
            owner, _, name = path.rpartition(".")
            holder = getattr(module, owner) if owner else module
            setattr(holder, name, taking_old_keywords(getattr(holder, name)))

    def _old_name(self, name: str) -> Any:
        if name not in NAMES.get(self.name, {}):
            raise AttributeError(f"module {self.name!r} has no attribute {name!r}")
        module, new_name = NAMES[self.name][name].split(":")
        return getattr(import_module(module), new_name)


class Renamed:
    """A class's attribute or method under its old name."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type) -> Any:
        return getattr(owner if instance is None else instance, self._name)

    def __set__(self, instance: Any, value: Any) -> None:
        setattr(instance, self._name, value)


def getter_of(path: str) -> Callable[[Any], Any]:
    if ":" not in path:
        return attrgetter(path)
    return lambda instance: resolve_name(path)(instance)


def taking_old_keywords(function: Callable[..., Any]) -> Callable[..., Any]:
    keywords = OWN_KEYWORDS.get(function.__name__, KEYWORDS)

    @wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        if keywords.keys().isdisjoint(kwargs):
            return function(*args, **kwargs)
        return function(*args, **{keywords.get(name, name): value for name, value in kwargs.items()})

    # A class method is already bound to its class.
    return staticmethod(wrapper) if isinstance(function, MethodType) else wrapper


class Finder:
    asking: ClassVar[set[str]] = set()

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, MovedModule())  # type: ignore[arg-type]
        if name in Finder.asking or not any(name in table for table in _TABLES):
            return None
        # Ask the other finders, so that their hooks, such as the coverage tool's, still apply.
        Finder.asking.add(name)
        try:
            spec = find_spec(name)
        finally:
            Finder.asking.remove(name)
        if spec:
            spec.loader = WithOldNames(name, spec.loader)  # type: ignore[assignment]
        return spec


def install() -> None:
    if Finder not in sys.meta_path:
        sys.meta_path.insert(0, Finder)

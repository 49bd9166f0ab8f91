"""Print the public names of a release: python tests/compat/list_names.py 1.2.0 CHECKOUT"""

import ast
import sys
from pathlib import Path

PACKAGES = ("advisories", "eligibility", "tasportal")
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def defined_by(node, is_package):
    match node:
        case ast.ClassDef(name=name, body=body):
            return [name, *(f"{name}.{each.name}" for each in body if isinstance(each, FUNCTIONS))]
        case ast.FunctionDef(name=name) | ast.AsyncFunctionDef(name=name) | ast.AnnAssign(target=ast.Name(id=name)):
            return [name]
        case ast.Assign(targets=targets):
            parts = (part for target in targets for part in ast.walk(target))
            return [part.id for part in parts if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store)]
        case ast.ImportFrom(names=names, level=1) if is_package:
            return [each.asname or each.name for each in names]
    return []


def lines(root):
    for path in sorted(path for package in PACKAGES for path in (root / package).rglob("*.py")):
        module = ".".join(path.relative_to(root).with_suffix("").parts)
        if ".migrations" not in module:
            nodes = ast.parse(path.read_text()).body
            names = dict.fromkeys(name for node in nodes for name in defined_by(node, path.stem == "__init__"))
            public = (name for name in names if not any(part.startswith("_") for part in name.split(".")))
            yield " ".join([module.removesuffix(".__init__"), *public])


if __name__ == "__main__":
    release, checkout = sys.argv[1:]
    print(f"# Release {release}'s modules, each with the public names that it defined. Never edit this list.")
    print(*lines(Path(checkout)), sep="\n")

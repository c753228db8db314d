"""Makes `.selfpy` files and the proposals' run-time modules importable."""

from __future__ import annotations

import _frozen_importlib as bootstrap
import _frozen_importlib_external as external
import os
import sys

from . import compiling, host

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from importlib.machinery import ModuleSpec
    from types import CodeType, ModuleType

SUFFIX = ".selfpy"

# What `python` itself imports at start, and so no program can replace.
_ALWAYS_IMPORTED = {"__main__", "abc", "codecs", "encodings", "genericpath", "io", "os", "posixpath", "site", "stat"}


def compile_file(path: str, data: bytes) -> CodeType:
    try:
        translation = host.ask("translate", path, data.decode("latin-1"))
    except OSError:
        raise ImportError(f"cannot transpile {path}: selfsame has ended, or cannot be reached", path=path) from None
    return compiling.compile_translation(translation, path)


class SelfpyLoader(external.SourceFileLoader):
    """Neither reads nor writes bytecode, which would go stale when a proposal changed."""

    def get_code(self, fullname: str) -> CodeType:
        try:
            return compile_file(self.path, self.get_data(self.path))
        except (SyntaxError, ImportError) as error:
            fault = error
        raise fault.with_traceback(None)

    # CPython cuts the import system out of a traceback, up to a frame with this file and name.
    get_code.__code__ = get_code.__code__.replace(
        co_filename="<frozen importlib._bootstrap>", co_name="_call_with_frames_removed"
    )


class RuntimeImporter(external._LoaderBasics):
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return bootstrap.ModuleSpec(name, self, origin=f"{name}.py") if name in compiling.runtime_sources else None

    def get_source(self, name: str) -> str:
        return compiling.runtime_sources[name]

    def get_code(self, name: str) -> CodeType:
        return compile(self.get_source(name), f"{name}.py", "exec", dont_inherit=True)


class AfterImport:
    """Calls a function on each of some modules once it is imported, without importing any."""

    def __init__(self, actions: dict[str, Callable[[ModuleType], None]]) -> None:
        self.actions = actions
        for name in actions.keys() & sys.modules.keys():
            _adapt(sys.modules[name], actions[name])

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.actions:
            return None
        for finder in sys.meta_path[sys.meta_path.index(self) + 1 :]:
            spec = finder.find_spec(name, path, target) if hasattr(finder, "find_spec") else None
            if spec and hasattr(spec.loader, "exec_module"):
                spec.loader = _LoaderWithAction(spec.loader, self.actions[name])
                return spec
        return None


class _LoaderWithAction:
    def __init__(self, loader: object, action: Callable[[ModuleType], None]) -> None:
        self.loader = loader
        self.action = action

    def __getattr__(self, name: str) -> object:
        return getattr(self.loader, name)

    def exec_module(self, module: ModuleType) -> None:
        module.__loader__ = module.__spec__.loader = self.loader
        self.loader.exec_module(module)
        _adapt(module, self.action)


def _adapt(module: ModuleType, action: Callable[[ModuleType], None]) -> None:
    try:
        action(module)
    except AttributeError:
        # It is the program's own module of that name.
        pass


def install(after_import: dict[str, Callable[[ModuleType], None]]) -> None:
    # A `.py` file beside a `.selfpy` file of the same name is likely its old translation, so it comes second.
    extensions, *others = external._get_supported_file_loaders()
    loaders = [extensions, (SelfpyLoader, [SUFFIX]), *others]
    external._get_supported_file_loaders = loaders.copy
    sys.path_hooks.insert(0, external.FileFinder.path_hook(*loaders))
    for entry, finder in list(sys.path_importer_cache.items()):
        if isinstance(finder, external.FileFinder):
            del sys.path_importer_cache[entry]
    sys.meta_path[:0] = [RuntimeImporter(), AfterImport(after_import)]


def forget_shadowed_modules(folder: str, suffixes: tuple[str, ...]) -> None:
    """Lets a program's own modules win over those of the same name that Pyodide, or a `.pth` file, has imported."""
    try:
        entries = os.listdir(folder or ".")
    except OSError:
        return
    for entry in entries:
        name, suffix = os.path.splitext(entry)
        if name not in sys.modules or name in _ALWAYS_IMPORTED or name in sys.builtin_module_names:
            continue
        is_package = any(os.path.isfile(os.path.join(folder, entry, "__init__" + each)) for each in suffixes)
        if is_package or suffix in suffixes:
            for loaded in [each for each in sys.modules if each.partition(".")[0] == name]:
                del sys.modules[loaded]

"""Adapts the parts of the standard library that look for `.py` files by themselves, or would show the runner."""

from __future__ import annotations

import os
import sys

from . import compiling, host, reporting
from .importing import SUFFIX, compile_file

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType, ModuleType
    from typing import Any

_LAUNCHER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "launch.py")

# The main program's translation, by its path. It may have any name, or be in no file at all.
main_program: dict[str, compiling.Translation] = {}


def _as_py(path: str) -> str:
    return path.removesuffix(SUFFIX) + ".py"


def _adapt_machinery(machinery: ModuleType) -> None:
    # A new list, since the import system holds the old one. `pkgutil` and `inspect` read this.
    machinery.SOURCE_SUFFIXES = [*machinery.SOURCE_SUFFIXES, SUFFIX]


def _adapt_runpy(runpy: ModuleType) -> None:
    original = runpy._get_code_from_file

    def get_code_from_file(*arguments: str) -> Any:
        path = os.path.abspath(os.fsdecode(arguments[-1]))
        if path in main_program:
            code = compiling.compile_translation({**main_program[path], "warnings": ""}, path)
        elif path.endswith(SUFFIX):
            with open(path, "rb") as file:
                code = compile_file(path, file.read())
        else:
            return original(*arguments)
        # Until 3.12 it took a module name too, and gave the file name back.
        return code if len(arguments) == 1 else (code, arguments[-1])

    runpy._get_code_from_file = get_code_from_file


class _JoinWhenUnpickled:
    def __reduce__(self) -> tuple[object, ...]:
        call = "__import__('runpy').run_path(launcher, {'address': address}, '__selfsame_child__')"
        return exec, (call, {"launcher": _LAUNCHER, "address": host.address})


def _adapt_spawn(spawn: ModuleType) -> None:
    """A spawned child unpickles its preparation data before it imports anything of the program's."""
    get_original, prepare_original = spawn.get_preparation_data, spawn.prepare

    def get_preparation_data(name: str) -> dict[str, object]:
        data = get_original(name)
        # A fork server, which has no hooks, would try to preload the main program if it saw the path.
        held_back = {key: data.pop(key) for key in ["init_main_from_path"] if key in data}
        return {**data, "selfsame": _JoinWhenUnpickled(), "selfsame_held_back": held_back}

    def prepare(data: dict[str, Any]) -> None:
        with reporting.OwnFramesHidden():
            prepare_original({**data, **data.get("selfsame_held_back", {})})

    spawn.get_preparation_data, spawn.prepare = get_preparation_data, prepare


class _Overlay:
    def __init__(self, module: ModuleType, **replaced: object) -> None:
        vars(self).update(replaced, _module=module)

    def __getattr__(self, name: str) -> object:
        return getattr(self._module, name)


def _adapt_test_discovery(loader: ModuleType) -> None:
    matches = loader.TestLoader._match_path

    def match_path(self: object, name: str, path: str, pattern: str) -> bool:
        if name.endswith(SUFFIX) and matches(self, _as_py(name), path, pattern):
            # With a `.py` file beside it, the module is found already.
            return not os.path.exists(_as_py(path))
        return matches(self, name, path, pattern)

    def isfile(path: str) -> bool:
        return os.path.isfile(path) or path.endswith("__init__.py") and os.path.isfile(path[:-3] + SUFFIX)

    def basename(path: str) -> str:
        return os.path.basename(path).replace("__init__" + SUFFIX, "__init__.py")

    loader.VALID_MODULE_NAME = sys.modules["re"].compile(r"(?i)[_a-z]\w*\.(?:self)?py$")
    loader.TestLoader._match_path = match_path
    loader.os = _Overlay(os, path=_Overlay(os.path, isfile=isfile, basename=basename))


def _adapt_test_names(main: ModuleType) -> None:
    original = main._convert_name

    def convert_name(name: str) -> str:
        if name.endswith(SUFFIX) and os.path.isfile(name) and not os.path.relpath(name).startswith(os.pardir):
            return os.path.relpath(name).removesuffix(SUFFIX).replace(os.sep, ".")
        return original(name)

    main._convert_name = convert_name


def _adapt_traceback(traceback: ModuleType) -> None:
    original, format_original = traceback.extract_stack, traceback.StackSummary.format
    beneath_program = {reporting.BOTTOM, os.path.join(os.path.dirname(__file__), "main.py")}

    def extract_stack(f: FrameType | None = None, limit: int | None = None) -> list[Any]:
        stack = original(f or sys._getframe(1), limit)
        del stack[: max((at + 1 for at, frame in enumerate(stack) if frame.filename in beneath_program), default=0)]
        return stack

    def format(self: list[Any], **options: object) -> list[str]:
        if any(reporting.is_hidden_runtime(frame.filename) for frame in self):
            self = type(self)(frame for frame in self if not reporting.is_hidden_runtime(frame.filename))
        return format_original(self, **options)

    traceback.extract_stack, traceback.StackSummary.format = extract_stack, format


def _adapt_thread_reports(threading: ModuleType) -> None:
    original = threading.excepthook

    def excepthook(arguments: Any) -> None:
        if compiling.runtime_sources:
            reporting.hide_own_frames(arguments.exc_value)
        original(arguments)

    threading.excepthook = threading.__excepthook__ = excepthook


AFTER_IMPORT = {
    "traceback": _adapt_traceback,
    "threading": _adapt_thread_reports,
    "importlib.machinery": _adapt_machinery,
    "runpy": _adapt_runpy,
    "multiprocessing.spawn": _adapt_spawn,
    "unittest.loader": _adapt_test_discovery,
    "unittest.main": _adapt_test_names,
}

"""Runs one pane's program. The worker finalises the interpreter afterwards, and puts its memory back."""

import json
import os
import random
import sys
import tempfile
import traceback
import types

FILE_NAME = "program"


def print_traceback(error: BaseException, source: str) -> None:
    """Quotes the pane's own lines. Columns are those of the Python, so there are no carets."""
    lines = source.split("\n")
    report = traceback.TracebackException.from_exception(error)
    pending = [report]
    while pending:
        part = pending.pop()
        pending += [other for other in (part.__cause__, part.__context__, *(part.exceptions or ())) if other]
        part.stack[:] = [
            traceback.FrameSummary(FILE_NAME, frame.lineno, frame.name, line="".join(lines[frame.lineno - 1 :][:1]))
            if frame.filename == FILE_NAME
            else frame
            for frame in part.stack
            if frame.filename != print_traceback.__code__.co_filename
        ]
    report.print()


def run(job_file: str) -> None:
    with open(job_file, encoding="utf-8") as file:
        job = json.load(file)
    os.chdir(tempfile.mkdtemp())
    for module in job["runtime"]:
        with open(module["name"] + ".py", "w", encoding="utf-8") as file:
            file.write(module["source"])
    sys.path.insert(0, os.getcwd())
    sys.argv = [FILE_NAME]
    # Each pane draws the same numbers, so that a program which uses chance can still agree.
    random.seed(job["seed"])
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = FILE_NAME
    try:
        exec(compile(job["python"], FILE_NAME, "exec"), vars(main))
    except SystemExit:
        raise
    except BaseException as error:
        print_traceback(error, job["source"])
        sys.exit(1)

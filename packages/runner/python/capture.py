"""Runs the program that the first line of standard input describes."""

import json
import linecache
import os
import sys
import traceback
import types


def execute(text: str, name: str, file_name: str) -> None:
    module = sys.modules[name] = types.ModuleType(name)
    module.__file__ = file_name
    linecache.cache[file_name] = (len(text), None, text.splitlines(True), file_name)
    exec(compile(text, file_name, "exec"), vars(module))


def capture() -> int:
    program = json.loads(sys.stdin.buffer.readline())
    sys.path[0] = os.getcwd()
    try:
        for module in program.get("runtime", []):
            execute(module["source"], module["name"], module["name"] + ".py")
        execute(program["text"], "__main__", program.get("fileName", "program.py"))
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    except BaseException as error:
        traceback.print_exception(type(error), error, error.__traceback__.tb_next.tb_next)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(capture())

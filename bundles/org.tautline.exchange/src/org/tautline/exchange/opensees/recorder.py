"""Stands in for OpenSeesPy while a script runs, and reports each of its commands to ScriptRunner.

Arguments: the script, a scratch folder, the commands that give a value, and the other commands.
"""
import builtins
import io
import os
import shutil
import sys
import traceback
import types
from unittest import mock

SEPARATOR = "\x1f"
MODULES = ["opensees", "openseespy", "openseespylinux", "openseespywin", "openseespymac"]
VIEWERS = ["opsvis", "vfo", "vfo.vfo", "openseespy.postprocessing", "openseespy.postprocessing.Get_Rendering",
           "openseespy.postprocessing.ops_vis"]

script, scratch = sys.argv[1:3]
answered, unanswered = (names.split(",") for names in sys.argv[3:5])
real_open = io.open
# For each file that the script has written, the scratch file that took its place.
written = {}

# The script gets no input, and its own output goes nowhere.
reports = real_open(os.dup(1), "w", encoding="utf-8", errors="replace", newline="\n")
answers = real_open(os.dup(0), encoding="utf-8")
nowhere = os.open(os.devnull, os.O_RDWR)
os.dup2(nowhere, 0)
os.dup2(nowhere, 1)


def send(*fields):
    reports.write("".join(SEPARATOR + " ".join(str(field).split()) for field in fields) + "\n")


def words(arguments):
    for argument in arguments:
        if isinstance(argument, (list, tuple)):
            yield from words(argument)
        else:
            yield int(argument) if isinstance(argument, bool) else argument


def number(text):
    return int(text) if text.lstrip("-").isdigit() else float(text)


def command(name):
    if name.startswith("__"):
        raise AttributeError(name)

    def record(*arguments):
        caller = sys._getframe(1)
        send(caller.f_code.co_filename, caller.f_lineno, name, *words(arguments))
        if name not in answered:
            return None
        reports.flush()
        kind, *values = answers.readline().split()
        return [number(value) for value in values] if kind == "list" else number(values[0])

    return record


def open_in_scratch(file, mode="r", *arguments, **options):
    """Results are all zero here, and must not replace those of a real run. So what the script writes goes to scratch."""
    if isinstance(file, (str, os.PathLike)) and file != os.devnull:
        path = os.path.abspath(file)
        if path not in written and set(mode) & set("wax+") and not path.startswith(scratch):
            copy = os.path.join(scratch, str(len(written)))
            if "w" not in mode and os.path.isfile(path):
                shutil.copyfile(path, copy)
            written[path] = copy
        file = written.get(path, file)
    return real_open(file, mode, *arguments, **options)


def install():
    for name in MODULES + [name + ".opensees" for name in MODULES]:
        module = sys.modules[name] = types.ModuleType(name)
        module.__path__ = []
        module.__all__ = [each for each in answered + unanswered if not hasattr(builtins, each)]
        module.__dict__.update({each: command(each) for each in answered + unanswered})
        module.__getattr__ = command
        module.OpenSeesError = RuntimeError
    for name in VIEWERS:
        sys.modules[name] = mock.MagicMock()
    for name in [name + ".opensees" for name in MODULES] + VIEWERS:
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    builtins.open = io.open = open_in_scratch
    os.environ["MPLBACKEND"] = "Agg"
    sys.dont_write_bytecode = True
    sys.argv = [script]
    sys.path[0] = os.path.dirname(script)


def source():
    with real_open(script, "rb") as file:
        content = file.read()
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("latin-1")


def run():
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = script
    try:
        exec(compile(source(), script, "exec"), main.__dict__)
    except BaseException as error:
        if not (isinstance(error, SystemExit) and not error.code):
            own = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)
                   if frame.filename.startswith(os.path.dirname(script)) and frame.filename != __file__]
            file, line = own[-1] if own else (script, getattr(error, "lineno", 0))
            send(file, line, "!error", f"{type(error).__name__}: {error}")
    send("", 0, "!end")
    reports.flush()


# Keeps this module alive once the script's own has taken its name.
recorder = sys.modules["__main__"]
install()
run()
os._exit(0)

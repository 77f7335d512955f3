"""Times a whole rack against its anchorage alone, and that against the first release.

python benchmarks/whole_racks.py

It needs git and this repository's history, from which it unpacks the release.
"""

import copy
import gc
import io
import json
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]
RELEASE = "9bd29e1"
MEMBERS = ("frame", "upright", "beam", "connector", "bracing", "subgrade_modulus")
ROUNDS, CALLS = 101, 5


def whole_rack(levels=3):
    """The example's rack. A taller one is lightened and stiffened, so that every check runs."""
    project = tomllib.loads((ROOT / "examples" / "whole_rack.toml").read_text(encoding="utf-8"))
    del project["case"][1:]
    if levels != 3:
        rack = project["case"][0]
        rack |= {"level_count": levels, "level_spacing": "24 in", "level_load": "100 lb"}
        rack["bracing"]["panels"] = ["6 in", "42 in", *["48 in"] * (levels // 2 - 1)]
    return project


def anchorage_only(project):
    project = copy.deepcopy(project)
    for key in MEMBERS:
        del project["case"][0][key]
    return project


def differing(project, *, own_sites=False):
    """No rack is timed twice, since the engine does only once what cases share."""
    (rack,), cases = project["case"], []
    load = float(rack["level_load"].removesuffix(" lb"))
    for number in range(1 + ROUNDS * CALLS):
        less = 1 - number * 1e-5
        site = {"site": {"sds": project["site"]["sds"] * less}} if own_sites else {}
        cases.append(rack | site | {"name": str(number), "level_load": f"{load * less:.4f} lb"})
    return project | {"case": cases}


def serve(project):
    """Answer each line of input with the processor time of a case."""
    from loadpath.engine.case import run_case  # noqa: PLC0415 - the parent chooses which Loadpath
    from loadpath.engine.plugins import Registry  # noqa: PLC0415
    from loadpath.project.file import project_from  # noqa: PLC0415

    sources, registry = list(project_from(project, Path("project")).cases()), Registry()
    result = run_case(sources.pop(), registry)
    assert result.checks, result.faults or result.crash
    assert "frame" not in project["case"][0] or "frame.drift.Delta" in result.entries
    gc.disable()  # as a sweep does within a chunk
    for _ in sys.stdin:
        began = time.process_time()
        for _ in range(CALLS):
            run_case(sources.pop(), registry)
        print((time.process_time() - began) / CALLS, flush=True)
        gc.collect(0)


def timer(project, tree):
    paths = os.pathsep.join(str(tree / folder) for folder in ("framework", "plugins"))
    process = subprocess.Popen(
        [sys.executable, __file__, "serve"],
        env=os.environ | {"PYTHONPATH": paths, "PYTHONHASHSEED": "0"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )
    print(json.dumps(project), file=process.stdin, flush=True)
    return process


def timed(process):
    print(file=process.stdin, flush=True)
    return float(process.stdout.readline())


def measure():
    """The timers take turns, so that a busy spell on the machine touches all alike."""
    with tempfile.TemporaryDirectory() as folder:
        words = ["git", "archive", RELEASE, "framework", "plugins"]
        archive = subprocess.run(words, cwd=ROOT, check=True, capture_output=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        anchorage = differing(anchorage_only(whole_rack()))
        scattered = differing(anchorage_only(whole_rack()), own_sites=True)
        timers = {
            "whole": timer(differing(whole_rack()), ROOT),
            "anchorage": timer(anchorage, ROOT),
            "released": timer(anchorage, Path(folder)),
            "scattered": timer(scattered, ROOT),
            "scattered, released": timer(scattered, Path(folder)),
            "tall": timer(differing(whole_rack(40)), ROOT),
            "short": timer(differing(whole_rack(4)), ROOT),
        }
        rounds = [{name: timed(each) for name, each in timers.items()} for _ in range(ROUNDS)]
        for each in timers.values():
            each.communicate()
    for work, target, slow, fast in (
        ("A whole rack, against its anchorage alone", "≤ 4", "whole", "anchorage"),
        (f"That anchorage, against commit {RELEASE}", "≤ 1.25", "anchorage", "released"),
        ("The same, with each at a site of its own", "≤ 1.25", "scattered", "scattered, released"),
        ("A whole rack of 40 levels, against 4", "≤ 12", "tall", "short"),
    ):
        ratio = statistics.median(each[slow] / each[fast] for each in rounds)
        times = (statistics.median(each[name] for each in rounds) for name in (slow, fast))
        yield work, target, ratio, ", ".join(f"{seconds * 1e3:.2f} ms" for seconds in times)


if __name__ == "__main__":
    if sys.argv[1:]:
        serve(json.loads(sys.stdin.readline()))
    else:
        print("| Work | Target | Measured | From |\n|---|---|---|---|")
        for work, target, measured, detail in measure():
            print(f"| {work} | {target} | {measured:.3g} | {detail} |")

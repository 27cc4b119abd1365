"""Runs the test programs under Wine, a suite at a time, and counts what was left out."""

import collections
import concurrent.futures
import fnmatch
import os
import re
import shutil
import subprocess

from wine import BUILD, ROOT

PROGRAMS = ["window_tests", "product_tests", "simulator_tests"]


def names_in(program):
    listed = subprocess.check_output(["wine", program, "--gtest_list_tests"], stdin=subprocess.DEVNULL, text=True)
    for line in listed.splitlines():
        if line.startswith(" "):
            yield suite + line.split()[0]
        elif line:
            suite = line.split()[0]


def outcomes_of(program, names):
    try:
        output = subprocess.run(["wine", program, "--gtest_filter=" + ":".join(names)], stdin=subprocess.DEVNULL,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=1800).stdout
    except subprocess.TimeoutExpired as late:
        output = late.stdout or b""
    text = output.decode(errors="replace")
    ended = {name: word for word, name in re.findall(r"^\[ +(OK|SKIPPED) +\] (\S+)", text, re.MULTILINE)}
    for name in set(names) - set(ended):
        print("FAILED", name, text.partition(f"] {name}")[2].partition("[ RUN")[0][:3000], flush=True)
    return [ended.get(name, "FAILED") for name in names]


def fits(name, patterns):
    return any(fnmatch.fnmatchcase(name, pattern) for pattern in patterns)


def run(prefix, *patterns):
    compiler = "x86_64-w64-mingw32-g++-posix"
    runtime = [subprocess.check_output([compiler, f"-print-file-name={name}"], text=True).strip().removesuffix(name)
               for name in ("libstdc++-6.dll", "libwinpthread-1.dll")]
    folders = runtime + [folder + "/bin" for folder in os.environ["CMAKE_PREFIX_PATH"].split(":")]
    os.environ["WINEPATH"] = ";".join(os.path.realpath(folder) for folder in folders)
    shutil.copytree("/usr/share/fonts/truetype/dejavu", prefix / "drive_c/windows/Fonts", dirs_exist_ok=True)

    left_out = [line for line in (ROOT / "tests/wine/left-out.txt").read_text().splitlines() if line and line[0] != "#"]
    counts = collections.Counter()
    suites = collections.defaultdict(list)
    for program in (BUILD / f"bin/{name}.exe" for name in PROGRAMS):
        for name in (each for each in names_in(program) if fits(each, patterns or ["*"])):
            if fits(name, left_out):
                counts["listed"] += 1
            else:
                suites[program, name.partition(".")[0]].append(name)
    with concurrent.futures.ThreadPoolExecutor(2 * os.cpu_count()) as pool:
        for outcomes in pool.map(lambda item: outcomes_of(item[0][0], item[1]), suites.items()):
            counts.update(outcomes)
    not_built = sum(source.read_text().count("\nTEST") for source in ROOT.glob("tests/**/linux_*.cpp"))
    print(f"{counts['OK']} passed, {counts['FAILED']} failed and {counts['SKIPPED']} skipped themselves. "
          f"Left out: {counts['listed']} in left-out.txt, and {not_built} that are built for Linux alone.")
    return 1 if counts["FAILED"] or not counts["OK"] else 0

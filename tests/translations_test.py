"""Fails on a string that a catalogue lacks, or whose translation has other placeholders. Its argument is lupdate."""

import pathlib
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree

ROOT = pathlib.Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "protocols", "ui", "wizards"]
# A literal of words that goes straight to the user.
BARE = re.compile(r'(?:plainLabel|QLabel|QCheckBox|QPushButton|setText|setToolTip|setWindowTitle|setAccessibleName|'
                  r'showStatus|tell|fail)\((?:ErrorKind::\w+,)?\s*"[^"\n]*[a-z]{2} [a-z]{2}')


def messages(path):
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            yield (context.findtext("name"), message.findtext("source")), message.find("translation")


def placeholders(text):
    return sorted(set(re.findall(r"%(?:\d+|n)", text)))


def faults():
    with tempfile.TemporaryDirectory() as folder:
        found = folder + "/found.ts"
        subprocess.run([sys.argv[1], "-silent", "-I", ".", *FOLDERS, "-ts", found], cwd=ROOT, check=True)
        wanted = [key for key, _ in messages(found)]
    if not wanted:
        yield "lupdate found no strings"
    for language in ("en", "de", "fr"):
        catalogue = dict(messages(ROOT / f"translations/steelyard_{language}.ts"))
        for key in wanted:
            if language == "en" and "%n" not in key[1]:
                continue
            translation = catalogue.get(key)
            if translation is None or translation.get("type") == "unfinished":
                yield f"{language}: not translated: {key[1]}"
            elif any(not form.text or placeholders(form.text) != placeholders(key[1]) for form in list(translation) or [translation]):
                yield f"{language}: empty, or with other placeholders: {key[1]}"
    for folder in FOLDERS:
        for source in (ROOT / folder).rglob("*.cpp"):
            for match in BARE.finditer(source.read_text(encoding="utf-8")):
                yield f"{source.relative_to(ROOT)}: not in tr(): {match.group()}"


sys.exit("\n".join(faults()) or None)

"""Gathers the free text of typed input: notes, titles, long labels and comments beside values."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from operator import itemgetter

import yaml

from is800.errors import Place, listed
from is800.language.nodes import Map, Text, leaves, to_plain
from is800.model.case_names import bare_forces_in
from is800.model.entry import Entry, Finding, Model, Prose
from is800.model.member import Solver
from is800.model.words.data import parted, words_file
from is800.model.words.phrases import pattern
from is800.readers.prose.measures import every_measure
from is800.readers.wording.implied import is_a_kind
from is800.readers.wording.values import section_of
from is800.rulebook import Rulebook

# With the forces, these are the keys beside which a comment is read.
_COMMENTED = {"section", "steel", "length"}
_SWITCHED_OFF = re.compile(r"[\s#]*- \{?(?:id|mark|name):", re.IGNORECASE)
_TAKEN_OUT = re.compile(
    r"\s*#[\s#]*- \{? ?(?:id|mark|name|case|type|station|at|compression|tension|[MV][xyz]):", re.IGNORECASE
)
_OF_ALL = re.compile(r"\b(?:all|each|every|both)\b", re.IGNORECASE)
_LABELS = {"case": "case", "at": "label"}
# Any other only names a case or a place.
_WORDY = {
    "case": re.compile(r"[^\W\d]{3,}\W+(?:\w+\W+)*?[^\W\d]{4,}"),
    "label": re.compile(r"(?i)\b(?!(?:mid\w*|left|right|support|span|base|bottom|start)\b)[^\W\d]{4}"),
}


def question_prose(model: Model, book: Rulebook, solver: Solver) -> None:
    """Once the entries have all their values, note what is said of each that they do not bear out."""
    if not model.has_typed_input:
        return
    typed = {prose.place: prose for prose in model.prose if prose.kind == "comment"}
    titles = [prose for prose in model.prose if prose.kind in ("title", "title block", "comment line")]
    said = [(entry, own) for entry in model.entries if (own := list(_prose_of(entry, typed, book)))]
    if said or titles:
        # The search brings in much code that input with no words does without.
        from is800.readers.note_search import NoteSearch

        search = NoteSearch(book, solver)
        for title in filter(search.says_anything, titles):
            said += [(entry, [title]) for entry in model.entries if not title.ids or entry.id in title.ids]
        for entry, own in said:
            found, kind = search.not_borne_out(entry, own), _kind_borne_out(entry)
            entry.not_used += tuple(each for each in found if each.blocks or each.key != f"The note '{kind}'")


def _kind_borne_out(entry: Entry) -> str:
    """Such as `double angle strut` beside two angles. It tells nothing more, and need not be quoted."""
    note = entry.data.entries.get("note")
    if not isinstance(note, Text) or not is_a_kind(note):
        return ""
    shape = section_of(entry.data.entries.get("section")).get("shape") or to_plain(
        entry.data.entries.get("shape", note)
    )
    kinds = words_file("implied")["kinds"].items()
    is_so = all(shape in parted(shapes) for says, shapes in kinds if pattern(says).search(note.text))
    return " ".join(note.text.split()) if is_so else ""


def _prose_of(entry: Entry, comments: Mapping[Place, Prose], book: Rulebook) -> Iterator[Prose]:
    for key, node in entry.data.entries.items():
        if key.lower() == "note" and isinstance(node, Text) and node.text.strip():
            yield Prose("note", " ".join(node.text.split()), node.place)
        elif key.lower() == "forces":
            labels = ((_LABELS[n.lower()], text) for n, text in leaves(node) if n.lower() in _LABELS)
            wordy = {
                (kind, own.text): own.place
                for kind, own in labels
                if _WORDY[kind].search(own.text[:200])
                or every_measure(own.text[:200])
                or (kind == "case" and bare_forces_in(own.text))
            }
            yield from (Prose(kind, text, place) for (kind, text), place in wordy.items())
    if comments:
        yield from (comments[place] for place in _commented(entry.data, book) if place in comments)


def _commented(root: Map, book: Rulebook) -> dict[Place, None]:
    keys = _COMMENTED | {name.lower() for name in book.forces}
    return {
        Place(text.place.file, text.place.line): None for key, text in leaves(root) if key.lower() in keys
    }


def comments_in(text: str, root: Map, book: Rulebook, entries: Sequence[Entry]) -> list[Prose]:
    """Those beside a force, section, grade or length, and any that hold a force. `text` is valid YAML."""
    lines = re.split("\r\n|[\n\r\x85\u2028\u2029]", text) if "#" in text else []
    marked = {number for number, line in enumerate(lines, 1) if "#" in line.lstrip()[1:]}
    places = {place.line: place for place in _commented(root, book) if place.line in marked} if marked else {}
    weighed = [n for n, line in enumerate(lines, 1) if n not in places and _has_load(line[:2000])]
    if not places and not weighed:
        return []
    # Only the parser can tell a comment from a # in quotes.
    ends = {
        token.end_mark.line + 1: token.end_mark.column
        for token in yaml.scan(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        if token.end_mark.index > token.start_mark.index
    }

    def comment(line: int) -> str:
        rest = lines[line - 1][ends.get(line, 0) :].strip()
        return rest.lstrip("# \t") if rest.startswith("#") else ""

    found = [Prose("comment", own, place) for n, place in places.items() if (own := comment(n or 0))]
    starts = sorted((entry.data.place.line or 0, entry.id) for entry in entries)
    has_members = any(entry.subject == "member" for entry in entries)
    for n in weighed:
        if (own := comment(n)) and not _is_switched_off(lines, n):
            ids = [] if _OF_ALL.search(own) else _owner(lines, n, starts)
            ids = ids or [name for _, name in starts if has_members]
            found.append(Prose("comment line", own, Place(root.place.file, n), frozenset(ids)))
    return found


def _has_load(line: str) -> bool:
    if not (comment := line.partition("#")[2]):
        return False
    from is800.readers.prose.bare_loads import further_loads

    return bool(every_measure(comment) or any(further_loads(comment)))


def switched_off(text: str, file: str) -> list[Finding]:
    """Entries and rows of forces that were turned into comments."""
    lines = text.split("\n") if "#" in text else []
    if not (found := [str(n) for n, line in enumerate(lines, 1) if _TAKEN_OUT.match(line[:2000])]):
        return []
    where = f"line{'s' * (len(found) > 1)} {listed(found)}"
    message = f"An entry or a row of forces is commented out, and was not checked: {where}."
    return [Finding("commented_out", message, Place(file, int(found[0])))]


def _is_switched_off(lines: Sequence[str], number: int) -> bool:
    """Whether it is a line of a whole entry that was turned into comments."""
    above = takewhile(lambda line: line.lstrip().startswith("#"), (lines[n] for n in reversed(range(number))))
    return any(map(_SWITCHED_OFF.match, above))


def _owner(lines: Sequence[str], number: int, starts: Sequence[tuple[int, str]]) -> list[str]:
    """The entry that a comment stands in or heads, if any."""
    code = (n for n in range(number, len(lines) + 1) if lines[n - 1].strip()[:1] not in ("", "#"))
    below = next(code, 0)
    if below and _indent(lines[number - 1]) <= _indent(lines[below - 1]):
        number = below
    if not _indent(lines[number - 1]) and not lines[number - 1].startswith("-"):
        return []
    return [name for _, name in starts[: bisect_right(starts, number, key=itemgetter(0))][-1:]]


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())

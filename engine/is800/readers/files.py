"""Reads every input file, whatever its format, into one model."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from functools import lru_cache
from io import BufferedReader
from pathlib import Path
from typing import cast

from is800.caller import option
from is800.errors import InputError, Place, Problem, collecting
from is800.language.fields import Fields
from is800.language.nodes import Map, Node, Text, parse_yaml, respelt
from is800.language.text import opened, read_text
from is800.limits import MAX_YAML_BYTES
from is800.model.displaced import stop_lost_actions
from is800.model.entry import Entry, Model
from is800.model.member import Solver
from is800.readers import members_yaml
from is800.readers.formats import Format, format_of
from is800.readers.held import Held
from is800.readers.notes import comments_in, switched_off
from is800.readers.shorthand import with_forces_in_full
from is800.readers.title_block import add_heading
from is800.readers.wording.files import file_in_our_words
from is800.readers.wording.outline import with_edition_named
from is800.rulebook import Rulebook

PROJECT_KEYS = (
    "columns",
    "ignore",
    "axial",
    "decimal",
    "cases",
    "service_cases",
    "load_types",
    "combinations",
    "groups",
    "assign",
)
_KEYS = (*members_yaml.KEYS, *PROJECT_KEYS)


def stated_edition(paths: Sequence[Path]) -> Text | None:
    """The `edition:` of the YAML files among these. Any other fault is left for `read_files` to report."""
    stated: list[Text] = []
    for path in paths:
        with collecting([]):
            if format_of(path) is Format.YAML and isinstance(
                node := with_edition_named(_yaml(path, [])).entries.get("edition"), Text
            ):
                stated += [Text(node.text.strip(), node.place)] if node.text.strip() else []
    for other in stated[1:]:
        if other.text.lower() != stated[0].text.lower():
            cause = f"the edition is {other.text} here but {stated[0].text} in {stated[0].place}"
            cure = f"Check the files apart, or choose with {option('edition')}."
            raise InputError(Problem(other.place, cause, cure))
    return stated[0] if stated else None


def read_files(
    paths: Sequence[Path], book: Rulebook, problems: list[Problem], solver: Solver, changes: Map | None = None
) -> Model:
    """Faults are added to `problems`, and reading goes on as far as it can.

    `changes` are those that will be made to every entry, which the analysis of a model allows for.
    """
    model = Model()
    others: dict[Path, Format] = {}
    projects: list[Map] = []
    defaults: list[Map] = []
    unread = 0
    for path in {path.resolve(): path for path in paths}.values():
        with collecting(problems):
            kind = format_of(path)
            if not (isinstance(path, Held) and path.tree):
                model.digests[str(path)] = _digest(path)
            if kind is not Format.YAML:
                others[path] = kind
                continue
            unread += 1
            root = file_in_our_words(with_forces_in_full(_yaml(path, problems), book), book, problems)
            unread -= 1
            Fields(root, "the file", _KEYS, problems)
            typed = members_yaml.read_members(
                root.without(*root.entries.keys() - set(members_yaml.KEYS)), book, problems
            )
            if not (isinstance(path, Held) and path.tree):
                text = _tidied(read_text(path))
                typed.prose += comments_in(text, root, book, typed.entries)
                typed.findings += switched_off(text, root.place.file)
            model.entries += typed.entries
            add_heading(model, typed)
            defaults.append(members_yaml.shared_values(root, []))
            if not typed.entries or not root.entries.keys().isdisjoint(PROJECT_KEYS):
                projects.append(root)
    _parsed.cache_clear()
    # A YAML file that cannot be read may be the mapping, without which a table's faults would mislead.
    if not unread and (others or projects or _has_repeats(model.entries)):
        # Tables and imports bring in much code that a plain YAML check does without.
        from is800.readers.imports import add_imports

        add_imports(model, others, projects, defaults, book, problems, solver, changes)
    stop_lost_actions(model.entries)
    return model


def _digest(path: Path) -> str:
    with opened(path) as stream:
        return hashlib.file_digest(cast(BufferedReader, stream), "sha256").hexdigest()


def _has_repeats(entries: Sequence[Entry]) -> bool:
    return len({entry.id for entry in entries}) < len(entries)


def _yaml(path: Path, problems: list[Problem]) -> Map:
    if isinstance(path, Held) and path.tree:
        return respelt(path.tree, _KEYS)
    if path.stat().st_size > 4 * MAX_YAML_BYTES:  # too large in any encoding, so not worth decoding
        cause = f"the file is over {MAX_YAML_BYTES // 2**20} MB, the limit for YAML"
        raise InputError(Problem(Place(str(path)), cause, "Give the forces as a CSV table."))
    root, faults = _parsed(read_text(path), str(path))
    problems += faults
    if not isinstance(root, Map):
        cure = "Put the line 'members:' above the list of members."
        raise InputError(Problem(root.place, "the file must be a set of 'key: value' lines", cure))
    return respelt(root, _KEYS)


@lru_cache(maxsize=8)
def _parsed(text: str, file: str) -> tuple[Node, list[Problem]]:
    """Kept between finding the edition and reading the members."""
    faults: list[Problem] = []
    return parse_yaml(_tidied(text), file, faults), faults


def _tidied(text: str) -> str:
    if not text.isascii():
        text = re.sub("[\u00a0\u202f\u2009]", " ", text)  # as pasted from a page or a document
    if "```" in text:
        text = re.sub(r"^```\w*[ \t]*$", "", text, flags=re.MULTILINE)
    return text

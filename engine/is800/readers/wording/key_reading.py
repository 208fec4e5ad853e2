"""Finds what one key means, from its name, its value and its neighbours."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import squeezed
from is800.model.words.keys import AXIAL, Meaning, Neighbours, Word
from is800.model.words.members import PENDING
from is800.model.words.phrases import question, read_phrase, tidied
from is800.model.words.units import kind_of, name_and_unit
from is800.readers.wording import scopes
from is800.readers.wording.ends import ends_in_words
from is800.readers.wording.loads import (
    load_in_words,
)
from is800.readers.wording.points import as_one_line, names_point_loads
from is800.readers.wording.senses import AXIAL_KEYS, signed_force, unsensed
from is800.readers.wording.value_reading import Pairs, ValueReader
from is800.readers.wording.values import (
    filled,
    nodes_for,
    reads,
    with_level_in_name,
    without_sense,
)

_LABELS = ("id", "note", "case", "number", "each_side")
# Keys of the bolts of a flange on a tube, which other joints borrow.
_NATIVE = ("count", "per_side")
_OWN_NAME = {f"{name}s": re.compile(f"^{name}s?[ _]", re.IGNORECASE) for name in ("bolt", "weld", "anchor")}


class KeyReader(ValueReader):
    def _pairs(self, scope: str, key: str, node: Node, around: Neighbours) -> Pairs:
        if (scope, key) == ("welds", "pattern") and isinstance(node, Text):
            if squeezed(node.text) in ("allround", "allaround") and self.around.has("face"):
                pattern = "section" if self.around.has("section") else "box"
                return list(nodes_for({key: pattern}, node).items())
            if spelt := read_phrase("pattern", node.text):
                return list(nodes_for({key: spelt["="]}, node).items())
            if " " in node.text.strip():
                return [(key, replace(node, text="_".join(node.text.split())))]
        if self.further and scope == "entry":
            if names_point_loads(key):
                key, node = as_one_line(key, node)
            elif key == "holes" and isinstance(node, Text) and node.text.strip():
                key = "bolt holes"
        if (
            isinstance(node, Text)
            and (said := with_level_in_name(key, node))[0] != key
            and self._knows(scope, said[0])
        ):
            return self._pairs(scope, *said, around)
        if self.further and (further := self._of_a_member(scope, key, node, around)) is not None:
            return further
        own = scopes.own_key(scope, key, self.book)
        word = self.words.find(scope, key)
        if scope in ("plate", "values") and not word:
            word = self.words.find(scope, f"{self.block} {key}")
        # `bolt_type` inside `bolts`.
        rest = _OWN_NAME[scope].sub("", key) if scope in _OWN_NAME and not (own or word) else key
        if rest != key and (scopes.has_key(scope, rest) or self.words.find(scope, rest)):
            return self._pairs(scope, rest, node, around)
        if scope == "entry" and not (own or word) and (block := scopes.spaced_block(key)):
            return self._value(scope, block, block, node)
        if scope == "entry" and not (own or word) and (pairs := self._of_a_block(key, node)):
            return pairs
        if not (own or word) and isinstance(node, Text) and kind_of(node.text) == "figure":
            name, unit = name_and_unit(key)
            if unit and (scopes.own_key(scope, name, self.book) or self._knows(scope, name)):
                measure = Text(f"{node.text} {unit}", node.place)
                return self._pairs(
                    scope, name, marked(measure, Borrowed(key, f"{name} in {unit}", node.place)), around
                )
        if own == "Mx" and not self.around.has("Mz") and not self.around.has("joint"):
            node = marked(node, Borrowed(key, "torsion (the major-axis moment is Mz)", node.place))
        if word is None or (own and not self._overrules(word, node)):
            if own in AXIAL_KEYS:
                node = unsensed(key, own, node)
            return self._value(scope, key, own, node) if own else [(key, node)]
        bare, sense = without_sense(node)
        kinds = [kind_of(bare.text), *["sensed"] * bool(sense)] if isinstance(bare, Text) else ["block"]
        texts = [node.text.strip()] if isinstance(node, Text) else []
        for meaning in word.meanings_for(key, kinds, around, texts):
            if meaning.keys == (key,) and key in _NATIVE:
                return [(key, node)]
            if own and (not meaning.known or meaning.keys == (own,)):
                continue
            if pairs := self._meant(scope, key, word, meaning, node):
                return pairs
        is_misplaced = bool(own and scopes.inner_scope(scope, own)) and not around.has("joint")
        if own and not is_misplaced and not any(each.given for each in word.meanings):
            return self._value(scope, key, own, node)
        if not word.ask:
            return [(key, node)]
        raise question(key, word.ask)

    def _of_a_member(self, scope: str, key: str, node: Node, around: Neighbours) -> Pairs | None:
        """None if the key is left to the common words."""
        word = self.further and self.further.first(self.block if scope == "values" else scope, key)
        rule = self.book.quantities.get(self.book.name_for(key) or "")
        is_own = rule and rule.input != "section" and isinstance(node, Text) and reads(rule, node.text)
        if not word or (is_own and (self.member is None or around.has("made"))):
            return None
        bare, sense = without_sense(node)
        kinds = [kind_of(bare.text), *["sensed"] * bool(sense)] if isinstance(bare, Text) else ["block"]
        texts = [tidied(node.text)] if isinstance(node, Text) else []
        for meaning in word.meanings_for(key, kinds, self.around, texts):
            if not self.is_whole and (not meaning.keys or PENDING in meaning.keys[0]):
                return None
            if meaning.unused or meaning.says:
                said = Borrowed(key, meaning.says or "not used", node.place, unused=meaning.unused)
                self.aside.append(replace(said, is_plain=bool(said.unused and self.member)))
                return []
            if not meaning.keys:
                raise question(key, word.ask)
            if pairs := self._meant(scope, key, word, filled(meaning, texts), node):
                return pairs
        if scopes.own_key(scope, key, self.book) and scope != "values":
            return None
        if word.ask:
            raise question(key, word.ask)
        forms = [each for each in word.meanings if each.like]
        if (
            forms
            and texts
            and not any(each.fits(texts) for each in forms)
            and not self.words.find(scope, key)
        ):
            raise BadValue(
                f"'{key}' cannot be read from '{texts[0]}'", f"Write it as in '{forms[0].such_as}'."
            )
        return None

    def _knows(self, scope: str, key: str) -> bool:
        inner = self.block if scope == "values" else scope
        return bool(self.words.find(scope, key) or (self.further and self.further.first(inner, key)))

    def _of_a_block(self, key: str, node: Node) -> Pairs:
        """`weld_pattern` or `cover_plate_width`: a block of a joint and one of its keys, in one name."""
        for block, rest in scopes.block_splits(key, self.words) if isinstance(node, Text) else ():
            inner = scopes.inner_scope("entry", block)
            names = (rest, f"{block} {rest}")
            is_known = scopes.has_key(inner, rest) or any(self.words.find(inner, name) for name in names)
            if is_known and self.around.has("joint"):
                self.block = block
                return [
                    (f"{block}.{name}", marked(each, Borrowed(key, f"{block}.{name}", node.place)))
                    for name, each in self._pairs(inner, rest, node, self.around)
                ]
        return []

    def _overrules(self, word: Word, node: Node) -> bool:
        """Whether a key of ours may have another meaning here, as Fy has in kN."""
        over = [each for each in word.meanings if each.known]
        kind = kind_of(node.text) if over and isinstance(node, Text) else "block"
        return any(not each.given or kind in each.given for each in over)

    def _meant(self, scope: str, key: str, word: Word, meaning: Meaning, node: Node) -> Pairs:
        """Nothing if the sign of an axial force is left in doubt."""
        if not (keys := meaning.keys):
            return []
        if isinstance(node, Text) and (value := meaning.values.get(squeezed(node.text))) is not None:
            if not value:
                return []
            node = Text(value, node.place)
        if meaning.gives:
            node = Text(meaning.gives, node.place)
        if keys == (AXIAL,):
            if not (signed := signed_force(node, self.positive)):
                return []
            keys, node = (signed[0],), signed[1]
        elif keys and keys[0] in AXIAL_KEYS:
            if len(word.meanings) > 1 and isinstance(node, Text) and node.text.lstrip()[:1] in ("-", "−"):
                return []
            node = unsensed(key, keys[0], node)
        meant = ends_in_words(load_in_words(" and ".join(keys), word.level))
        # `Ly: 0.85 L` is not put in doubt by the factor that it gives itself.
        is_a_length = keys[0] in ("KLz", "KLy") and isinstance(node, Text)
        factor = read_phrase(keys[0], str(to_plain(node))) if is_a_length else {}
        without = tuple(name for name in meaning.without if name not in factor)
        said = Borrowed(key, meant, node.place, word.level, without, word.ask)
        is_plain = keys[0] in _LABELS or (squeezed(key) == squeezed(meant) and not word.level)
        said = replace(said, is_plain=is_plain, is_signed=meaning.keys == (AXIAL,))
        pairs = [pair for name in keys for pair in self._value(scope, name, name, marked(node, said))]
        pairs += [
            (
                name,
                marked(
                    Text(text, node.place),
                    replace(said, meant=f"{name} {text}" if meaning.like or "_" in name else name),
                ),
            )
            for name, text in meaning.also.items()
        ]
        if meaning.adds and isinstance(block := pairs[0][1], Map):
            added = {name: Text(text, node.place) for name, text in meaning.adds.items()}
            if any(to_plain(block.entries.get(name, each)) != each.text for name, each in added.items()):
                raise BadValue(f"'{key}' has another {', '.join(added)} inside it", "Keep one of them.")
            pairs = [(pairs[0][0], block.merged(Map(dict(added), node.place)))]
        return pairs

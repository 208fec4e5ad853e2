"""Says why no rule read a value."""

from __future__ import annotations

from collections.abc import Collection

from is800.language import tree
from is800.results.verdicts import MemberResult
from is800.rulebook import Rule, Rulebook

REPLACED_IN_EVERY_ROW = "every row of forces has its own; give it a row, or take it out"
_CURE = "; give it where it acts, or take it out"


def above(book: Rulebook, rule: Rule) -> str:
    bounds = [book.rules[name] for name in tree.premises(rule.within)] if rule.within else []
    bounds = [bound for bound in bounds if bound.peak_of or bound.input == "force"] or bounds
    forces = " and ".join(bound.peak_of or bound.name for bound in bounds)
    return f"it only describes {forces}, which is smaller or not given; give it as {forces} too"


def unread(result: MemberResult, rule: Rule, reached: Collection[str]) -> str:
    """`reached` names the rules that this member's checks did consult."""
    return _cause(result, rule, reached) + _CURE * (rule.is_action and not rule.within)


def _cause(result: MemberResult, rule: Rule, reached: Collection[str]) -> str:
    book, subject = result.member.book, result.member.entry.subject
    served = book.served_by(rule.name)
    checks = {check.name for check in book.of_kind("check", subject) if check.name in served}
    if not checks:
        return f"no check of a {subject} under {book.edition.name} reads it"
    ran = {check.name for check in result.checks if check.name in served}
    for check in result.not_checked:
        if check.name in (_near(book, rule) if ran else served):
            return f"it serves {_named(check.rule)}, which was not checked: {check.wanted}"
    if not ran and subject == "member" and rule.input == "connection":
        return "it describes a joint, which is checked only if you list it under 'connections:'"
    if not ran:
        readers = [name for name in _near(book, rule, len(book.rules)) if name in checks]
        # A check of the standard says more of what the value is for than a guard of practice does.
        nearest = min(readers, key=lambda name: not book.rules[name].clause)
        return f"the checks that read it, such as {_named(book.rules[nearest])}, do not apply here"
    if subject != "member" and rule.input == "member":
        return f"no check of this {subject} depends on it"
    users = (book.rules[name] for name in _near(book, rule, len(book.rules)) if name in reached)
    user = next((each for each in users if each.kind != "check" or each.name in ran), book.rules[min(ran)])
    return f"on this {subject}, {_named(user)} does not depend on it"


def _near(book: Rulebook, rule: Rule, steps: int = 2) -> list[str]:
    """What it bears on, nearest first."""
    found, last = {rule.name: None}, [rule.name]
    for _ in range(steps):
        last = list(
            dict.fromkeys(user for name in last for user in book.askers_of(name) if user not in found)
        )
        if not last:
            break
        found |= dict.fromkeys(last)
    return list(found)[1:]


def _named(rule: Rule) -> str:
    return f"'{rule.title}' ({rule.clause})" if rule.clause else f"'{rule.title}'"

"""Gives a user's check that names no subject to the entries that have what it reads."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from is800.errors import Problem
from is800.language import tree
from is800.rulebook.book import Rulebook
from is800.rulebook.rule import Rule


def with_subjects(book: Rulebook, unstated: Collection[str]) -> Rulebook:
    """`unstated` names the user's checks and requirements that have no `subject`."""
    if not unstated:
        return book
    rules, remarks, doubts = dict(book.rules), list(book.remarks), []
    rest = replace(book, rules={name: rule for name, rule in rules.items() if name not in unstated})
    of_members, of_joints = _of_members_alone(rest), rest.feeds("connection")
    # An edition that brings all its own member checks gives nothing to tell a joint's quantities by.
    is_overlay = any(not (link.is_users or link.abstract) for link in book.chain)
    for name in unstated:
        rule, read = rules[name], _read_by(name, book, of_members | of_joints)
        joints_alone = read & (of_joints - of_members) if is_overlay else set()
        of_a_joint = joints_alone | {each for each in read if rules[each].input == "connection"}
        no_member_has = {each for each in joints_alone if rules[each].input == "connection"}
        fits_joints = read == of_a_joint or (no_member_has and read <= of_joints | of_a_joint)
        if not of_a_joint or not (fits_joints or is_overlay):
            continue
        cause = f"'{name}' has no 'subject' and reads {', '.join(sorted(of_a_joint))}"
        if fits_joints:
            guard = tree.walk(rule.applies) if rule.applies else ()
            asks = any(isinstance(node, tree.Probe) and node.question == "given" for node in guard)
            subjects = ("connection",) if no_member_has and not asks else ("member", "connection")
            rules[name] = replace(rule, subjects=subjects)
            if len(subjects) > 1 and not asks:
                # A tie may describe its bolts, but a beam is not to be asked for any.
                rules[name] = _where_given(rules[name], book)
            cause += f", so it is applied to {' and '.join(f'{each}s' for each in subjects)}"
        else:
            cause += ", but it is applied to members only and is left out for connections"
            remarks.append(f"The rule {cause}.")
        doubts.append(Problem(rule.place, cause, "Add 'subject: connection', 'subject: member' or both."))
    return replace(book, rules=rules, remarks=tuple(remarks), unstated_subjects=tuple(doubts))


def _where_given(rule: Rule, book: Rulebook) -> Rule:
    """The rule, for entries that give any of the joint's inputs which it reads and nothing works out."""
    inputs = [name for name in rule.premises if book.rules[name].input == "connection"]
    if not inputs or any(book.rules[name].cases for name in inputs):
        return rule
    probes = tuple(tree.Probe("given", name) for name in inputs)
    guard = tree.Logic("or", probes) if len(probes) > 1 else probes[0]
    applies = tree.Logic("and", (guard, rule.applies)) if rule.applies else guard
    return replace(rule, applies=applies, probes=tuple(dict.fromkeys((*rule.probes, *inputs))))


def _of_members_alone(book: Rulebook) -> frozenset[str]:
    """A check for both, such as fatigue, reads a joint's quantities without making them a member's."""
    goals = (rule for kind in ("check", "require") for rule in book.of_kind(kind, "member"))
    return book.feeding([rule.name for rule in goals if "connection" not in rule.subjects])


def _read_by(name: str, book: Rulebook, placed: Collection[str]) -> set[str]:
    """What a rule reads, followed back to inputs and to the quantities that other checks use."""
    seen: set[str] = set()
    ends: set[str] = set()
    waiting = [name]
    while waiting:
        nodes = [node for formula in book.formulas(waiting.pop()) for node in tree.walk(formula)]
        for each in {node.name for node in nodes if isinstance(node, tree.Name | tree.Probe)} - seen:
            seen.add(each)
            if each in placed or book.rules[each].input:
                ends.add(each)
            else:
                waiting.append(each)
    return ends

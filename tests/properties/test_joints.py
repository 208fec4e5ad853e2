"""What must hold for every kind of joint, under any edition."""

import copy
from functools import cache

import pytest

from is800.model.joints.kinds import KINDS
from properties.joints import checked, loaded, plain_joints, seeded_joints
from properties.members import EDITIONS, share_of

pytestmark = pytest.mark.parametrize("edition", EDITIONS)


@cache
def as_they_are(edition):
    return checked(plain_joints(), edition)


def ratios(results):
    return {
        (number, check.name, check.status): check.ratio or 0
        for number, result in enumerate(results)
        for check in result.checks
    }


def too_weak(result):
    """A smaller weld may well meet a limit on its size, so only strength counts."""
    return any(check.status == "fail" and check.rule.nature == "strength" for check in result.checks)


def assert_none_mended(pairs, edition):
    """Of each pair the second is the worse joint."""
    # Many pairs start from the same joint.
    firsts = {repr(first): first for first, _ in pairs}
    found = dict(zip(firsts, checked(list(firsts.values()), edition), strict=True))
    before = [found[repr(first)] for first, _ in pairs]
    after = checked([second for _, second in pairs], edition)
    failed = [(pair[1], now) for pair, was, now in zip(pairs, before, after, strict=True) if too_weak(was)]
    assert len(failed) > len(pairs) / 10
    assert [entry for entry, now in failed if now and now.status == "pass"] == []


def test_every_kind_is_tried(edition):
    results = as_they_are(edition)
    assert {result.member.values["joint"] for result in results} == set(KINDS)
    assert [result.reasons for result in results if result.reasons] == []
    # Section 11 has no rule for a seat or for a base's gusset, so it has no use for their sizes.
    if edition != "is800-2007-wsd":
        assert [str(each) for result in results for each in result.not_used] == []


def test_the_engines_agree(edition):
    # The slower engine works row by row, so the kinds are dealt out among the editions, one joint of each.
    # These have hundreds of rows; both engines run the examples of each of their rules.
    large = ("moment_end_plate", "welded_tube", "flange_splice", "flange_plate")
    kinds = {entry["joint"]: entry for entry in reversed(plain_joints()) if entry["joint"] not in large}
    joints = list(kinds.values())[EDITIONS.index(edition) :: len(EDITIONS)]
    rete = ratios(checked(joints, edition, engine="rete"))
    assert rete == pytest.approx(ratios(checked(joints, edition)), rel=1e-9)


def test_neighbours_do_not_matter(edition):
    share = slice(EDITIONS.index(edition), None, len(EDITIONS))
    alone = [result for entry in plain_joints()[share] for result in checked([entry], edition)]
    assert ratios(alone) == ratios(as_they_are(edition)[share])


def test_more_load_never_mends_a_joint(edition):
    pairs = []
    for entry, forces in share_of(list(seeded_joints(2)), edition):
        grown = [{name: size * factor for name, size in forces.items()} for factor in (1.05, 1.6)]
        # Compression steadies a base, and on a face one force may offset another's moment.
        if entry["joint"] not in ("bracket", "group"):
            grown += [forces | {name: 1.1 * forces[name]} for name in forces.keys() - {"compression"}]
        pairs += [(loaded(entry, forces), loaded(entry, more)) for more in grown]
    assert_none_mended(pairs, edition)


@pytest.mark.parametrize("thickness", ["50 mm", "75 mm"])
def test_a_base_fails_once_as_its_moment_grows(edition, thickness):
    (base,) = (entry for entry in plain_joints() if entry["id"] == "slab-base")
    base = {key: value for key, value in base.items() if key != "welds"}
    base["plate"] = {"length": "600 mm", "width": "400 mm", "thickness": thickness}
    base["anchors"] = base["anchors"] | {"class": "8.8"}
    for load in (400, 750, 1000):
        entries = [loaded(base, {"compression": load, "Mz": load * step / 200}) for step in range(20, 48, 2)]
        passes = [result.status == "pass" for result in checked(entries, edition)]
        assert passes == sorted(passes, reverse=True)


def lesser(entry):
    """The joint with less of one thing."""
    for key, block in entry.items():
        for word, value in block.items() if isinstance(block, dict) and key != "section" else ():
            if word in ("thickness", "size", "weld", "diameter") or (
                word == "length" and key.endswith(("welds", "anchors"))
            ):
                less = f"{float(value.split()[0]) - (4 if word == 'diameter' else 2)} mm"
            elif word in ("rows", "per_row", "per_side", "per_flange", "count") and value > 1:
                less = value - 1
            elif word == "class" and value != 4.6:
                less = 4.6
            else:
                continue
            weaker = copy.deepcopy(entry)
            weaker[key][word] = less
            yield weaker


def test_less_material_never_mends_a_joint(edition):
    joints = [loaded(entry, forces) for entry, forces in share_of(list(seeded_joints(1)), edition)]
    assert_none_mended([(entry, weaker) for entry in joints for weaker in lesser(entry)], edition)


def test_a_symmetric_joint_is_the_same_with_its_forces_reversed(edition):
    # A seat is made for one way, and so is a plate that is extended at one edge.
    pairs = [
        (entry, forces)
        for entry, forces in seeded_joints(2)
        if "seat" not in entry["joint"] and "at" not in entry.get("bolts", {})
        # A slope turns a shear into a pull, or reversed into a push.
        if entry.keys().isdisjoint(("column", "rafter_slope"))
    ]
    turned = [{n: -size if n[0].isupper() else size for n, size in forces.items()} for _, forces in pairs]
    one = checked([loaded(entry, forces) for entry, forces in pairs], edition)
    other = checked(
        [loaded(entry, forces) for (entry, _), forces in zip(pairs, turned, strict=True)], edition
    )
    assert ratios(other) == pytest.approx(ratios(one), rel=1e-9)

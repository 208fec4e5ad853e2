"""Data that a problem gives in place of a key's own value, worked into that value. Each step is told of."""

from __future__ import annotations

from is800.errors import BadValue
from is800.language.nodes import Map
from is800.model.words.members import PENDING
from is800.readers.wording.loads import LEVEL
from is800.readers.wording.problem import axes, fastenings, forces, lengths, loading, sections, span_ends
from is800.readers.wording.problem.draft import Draft, Reader

_STEPS = {
    "entry": (
        sections.from_plates,
        sections.with_added_parts,
        sections.legs_of_a_pair,
        sections.gap_from_gusset,
        sections.gap_from_width,
        fastenings.leg_by_its_size,
        fastenings.bolts_in_words,
        fastenings.bolts_counted,
        fastenings.edge_as_end,
        fastenings.shorter_weld,
        fastenings.bolts_of_the_lacing,
        fastenings.lacing_from_its_angle,
        span_ends.span_from_its_ends,
        axes.about_the_stated_axis,
        loading.length_from_others,
        loading.restraints_at_parts,
        lengths.as_shares_of_the_length,
        loading.strut_length_beside_a_moment,
        lengths.braced_about_the_minor_axis,
        loading.sag_rods_counted,
        loading.own_weight_given,
        loading.loads_factored,
        loading.loads_by_type,
        axes.moment_of_an_eccentric_load,
        forces.shear_at_a_reaction,
        forces.sagging_and_hogging,
        forces.largest_of_each,
        forces.either_sense,
        forces.as_one_case,
    ),
    "section": (sections.from_plates,),
    "row": (forces.largest_of_each,),
}


def worked_in(node: Map, scope: str, reader: Reader) -> Map:
    draft = Draft(node, scope, reader)
    for step in _STEPS.get(scope, ()):
        try:
            step(draft)
        except BadValue as fault:
            reader.problems.append(fault.at(draft.last, reader.member))
    left = [key for key in draft.keys if PENDING in key]
    if any(problem.member == reader.member for problem in reader.problems):
        draft.drop(*[LEVEL] * bool(left))
    elif left:
        raise BadValue(f"'{draft.typed(left[0])}' has nothing to go with", "Take it out.")
    return Map(draft.keys, node.place, node.key_places).without(*left)

"""Puts an export's tables together as members."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import BadValue, InputError, Place, Problem, collecting
from is800.language.nodes import Map, Node, Text
from is800.model.entry import Entry, Exported, Finding, Model
from is800.readers.csi import overwrites
from is800.readers.csi.accounting import Leftovers, frame_of
from is800.readers.csi.case_parts import CaseParts
from is800.readers.csi.forces import ForceTables, design_rows, listing_of, omissions
from is800.readers.csi.frames import Frame, Labels, add_details, read_frames
from is800.readers.csi.left_out import LeftOut
from is800.readers.csi.loading import Loading, Loads
from is800.readers.csi.materials import Described, Materials
from is800.readers.csi.records import Tables
from is800.readers.csi.remarks import Remarks
from is800.readers.csi.sections import Sections
from is800.readers.csi.weights import Weights
from is800.readers.tables.grid import Sheet
from is800.readers.tables.layout import Layouts


class Assembly:
    """`remarks` has the export's prose once `model` has run."""

    def __init__(
        self,
        layouts: Layouts,
        problems: list[Problem],
        place: Place,
        tables: Tables,
        force_sheets: list[tuple[str, Sheet]],
        notes: list[Sheet],
    ) -> None:
        self.layouts, self.problems, self.place = layouts, problems, place
        self.tables, self.force_sheets, self.notes = tables, force_sheets, notes
        # Lines of text among the rows of forces, or below them.
        self.footnotes: list[tuple[Place, str]] = []
        self.remarks: Remarks | None = None

    def model(self) -> Model:
        frames = read_frames(self.tables)
        if not frames and not self.force_sheets:
            cure = (
                "Export the tables of element forces, frame assignments, section definitions and materials."
            )
            raise InputError(Problem(self.place, "this export has no frames and no frame forces", cure))
        book, project = self.layouts.book, self.layouts.project
        by_label = {(f.words.get("story", ""), f.words.get("label", "")): name for name, f in frames.items()}
        forces = self._read_forces(frames, by_label)
        add_details(self.tables, frames, by_label)
        loads, loading = Loads(self.tables, project, book, self.place), Loading([])
        cases = list(forces.cases.values())
        if self.force_sheets:
            with collecting(self.problems):
                loading = loads.choose(cases, forces.counts)
        sections = Sections(self.tables, Materials(self.tables, book, project), project)
        left_out = LeftOut(loads, loading, cases, [frame.rows for frame in frames.values() if frame.rows])
        entries = [self._entry(name, frame, sections, left_out) for name, frame in frames.items()]
        types = loads.types_in_combinations()
        nonlinear = frozenset(case.name for case in cases if case.kind.startswith("non"))
        for entry, frame in zip(entries, frames.values(), strict=True):
            if entry.rows and frame.rows and loads.combinations:
                entry.rows.makeups += (CaseParts(loads.makeup, frame.rows, types, nonlinear),)
        leftovers = self._leftovers(frames, by_label)
        weights = Weights(loads, loading, cases, frames.values())
        for entry, frame in zip(entries, frames.values(), strict=True):
            if entry.exported:
                entry.not_used += tuple(leftovers.of(entry.id, frame.section))
                left_out.tell(entry, frame.rows)
                if frame.rows:
                    weights.tell(entry, frame.rows)
        self.remarks = remarks = Remarks(
            self.layouts, frames, by_label, knows_factors=bool(loads.combinations)
        )
        for _, sheet in (*self.force_sheets, *self.tables.sheets):
            remarks.of_table(sheet)
        for sheet in self.notes:
            remarks.of_notes(sheet)
        for place, text in self.footnotes:
            remarks.note("The note", text, place, is_apart=False)
        if entries and all(entry.other_material for entry in entries):
            cause = f"this is not a steel model: {entries[0].blocked[0]}"
            raise InputError(Problem(self.place, cause, "Check it to the code for its material."))
        return Model(entries, [*self._findings(frames, forces), *loading.findings, *left_out.findings()])

    def _leftovers(self, frames: dict[str, Frame], by_label: Labels) -> Leftovers:
        found = Leftovers(self.tables, self.layouts.project, by_label)
        for frame in frames.values():
            for record in frame.assignments:
                found.add(record, "frames")
            for record in frame.overwrites:
                found.add(record, "overwrites")
        for record in self.tables.rows(*overwrites.TITLES):
            if not record.word("Unique Name", "Frame") and frame_of(record, by_label) not in frames:
                found.add_unplaced(record)
        for _, sheet in self.force_sheets:
            found.add_forces(sheet)
        found.add_tables()
        return found

    def _read_forces(self, frames: dict[str, Frame], by_label: Labels) -> ForceTables:
        forces = ForceTables(self.layouts)
        for title, sheet in self.force_sheets:
            with collecting(self.problems):
                entries, collector = forces.read(
                    sheet, lambda s, label: by_label.get((s, label)) or f"{label} {s}"
                )
                self.problems += collector.faults.problems()
                texts = collector.asides.sub_headings | collector.asides.notes
                self.footnotes += [(collector.faults.at(line), text) for line, text in texts.items()]
                if "designforces" in title:  # these tables hold nothing but combinations
                    for label in forces.cases.keys() & collector.cases.names:
                        forces.cases[label] = replace(forces.cases[label], kind="combination")
                for entry in entries:
                    frame = frames.setdefault(entry.id, Frame(entry.data.place))
                    frame.rows = (
                        frame.rows.joined(entry.rows)
                        if frame.rows and entry.rows
                        else frame.rows or entry.rows
                    )
        return forces

    def _entry(self, name: str, frame: Frame, sections: Sections, left_out: LeftOut) -> Entry:
        loading = left_out.loading
        words, place = frame.words, frame.section_place or frame.place
        section_name = frame.section
        data: dict[str, Node] = {"length": frame.length} if frame.length else {}
        entry = Entry(name, Map(data, frame.place), imported=True)
        groups = [words.get("story"), words.get("label"), words.get("role"), section_name, *frame.groups]
        entry.groups = tuple(dict.fromkeys(filter(None, groups)))
        if section_name != words.get("analysis", section_name):
            entry.notes += (f"The forces come from an analysis with section {words['analysis']}.",)
        section = (
            sections.section(section_name, words.get("shape", ""), place) if section_name else Described()
        )
        material = sections.materials.material(words.get("material", section.material), place)
        if foreign := [each for each in (section, material) if each.foreign]:
            entry.blocked = (foreign[0].foreign,)
            entry.other_material = not all(each.is_inferred for each in foreign)
            return entry
        if words.get("procedure", "").lower().startswith("concrete"):
            entry.blocked = ("the model designs it as concrete, and IS 800 covers steel",)
            return entry
        book, project = self.layouts.book, self.layouts.project
        settings = overwrites.overwritten(frame.overwrites, frame.results, frame.length, book, project)
        grade, stress = material.data.get("steel"), settings.data.get("fy")
        if isinstance(grade, Text) and isinstance(stress, Text) and stress.text == f"{grade.text[1:]} MPa":
            del settings.data["fy"]  # it only repeats the grade, whose yield stress follows the thickness
        data |= section.data | material.data | settings.data
        entry.notes += section.notes + material.notes + settings.notes
        doubts = (*section.doubts, *material.doubts, *settings.doubts)
        if "fy" in settings.data:  # it stands in for a material whose strength is not known
            doubts = tuple(replace(d, unused=None) if "fy" in d.bars else d for d in doubts)
        entry.exported = Exported(entry.data, doubts, settings.short)
        try:
            entry.rows = design_rows(frame.rows, loading.labels, loading.envelopes) if frame.rows else None
        except BadValue as fault:
            entry.blocked = (fault.cause,)
        if frame.rows and entry.rows:
            entry.blocked += tuple(omissions(frame.rows, loading.labels, loading.envelopes))
            listing = listing_of(frame.rows, entry.rows, frame.length, self.layouts.book)
            entry.listing = replace(listing, is_upright=frame.is_upright)
            entry.forces_from = "printed"
            is_reduced = any("designforces" in title for title, _ in self.force_sheets)
            left_out.add_sums(entry, frame.rows, is_reduced=is_reduced)
        if entry.rows and "label" in words and "story" in words:
            # Engineers know a member by its label and storey, not by its unique name.
            known_as = f"{words['label']} on {words['story']}"
            entry.rows.at = (
                [f"{at}, {known_as}" for at in entry.rows.at]
                if entry.rows.at
                else [known_as] * len(entry.rows)
            )
        if loading.types and entry.rows:
            data["load_types"] = Map(dict(loading.types), next(iter(loading.types.values())).place)
        return entry

    def _findings(self, frames: dict[str, Frame], forces: ForceTables) -> list[Finding]:
        found = []
        if forces.modal_rows:
            message = f"{forces.modal_rows} modal rows were left out: a mode shape is not a design force."
            found.append(Finding("modal_rows", message, self.place))
        if not self.force_sheets:
            message = "The export has no table of element forces for frames, beams, columns or braces."
            found.append(Finding("no_forces", message, self.place))
        if bare := tuple(
            name for name, frame in frames.items() if not frame.length or "analysis" not in frame.words
        ):
            message = (
                "The export lacks the section or the length of some members. Export the tables of frame "
                "assignments too, or give them in a project file."
            )
            found.append(Finding("no_assignments", message, self.place, bare))
        return found

# Other names for the keys of an entry and for the headings of a table. Letter case, spaces and stops do not count.
#
# words    The names. In a block, a name may start with that of the one block to which it applies, as "cleat length" does.
# in       Where they may stand: file, entry, row (of forces), load, section, bolts, anchors, welds, plate or values (of a roof). Headings go as entry.
# means    The key. Of a list, the first meaning whose conditions hold is taken; if none holds, `ask` is put to the user.
#   is       The key or keys. "axial force" is signed, "loads.TYPE" is a uniform load, and "plate.width" is in a block.
#   given    What the value must be: force, moment, length, stress, line load, figure (no unit), measure (any other),
#            sensed (500 kN C), words or block.
#   beside   Groups of neighbours that must all be there. `unless` has those of which none may be.
#   without  Inputs that would change its meaning. If one reaches the member, even as a default, it is incomplete.
#            `KLy>=KLz` is met where KLz is no more than KLy, and less than the length; `Mz<0`, which marks a word that holds only
#            the top flange, by a cantilever or a moment that may hog.
#   values   Values that mean another under this word, or nothing where they are in doubt.
#   like     A pattern that the whole value must fit, `such as` an example of it, and `gives` what it then stands for.
#   only     The one of the words to which it applies, in that letter case.
#   adds     Further keys that the word states in its block, and `also` those beside it.
#   known    It applies although the key has a meaning of its own, which such a value could never have had.
# level    The name says that the force is factored, or working. An `action` may also take a qualifier.
# plain    A heading has its first meaning whatever stands beside it.
#
# Each file of this folder may add groups of `neighbours`. In a group, `typed` words count as they were typed, and `meant` keys under
# any of their names. Those of the defaults count too, unless the group must be the entry's `own`. The words under `but` never count,
# nor do those that could mean a key under `not also`.

qualifiers:
  factored: factored, ultimate, uls
  working: service, working, unfactored, characteristic, sls
  "": design, applied, max, maximum

# Short forms of one word of a name, tried only where the name is not known as it stands.
short:
  {comb: combination, combn: combination, comp: compression, compn: compression, ten: tension, tens: tension, tensn: tension,
   mom: moment, fact: factored, fac: factored, ult: ultimate, des: design, eff: effective, len: length, lgth: length, lg: length, shr: shear,
   ht: height, sec: section, sect: section, maj: major, mkd: mark, marked: mark, memb: member, mem: member, col: column,
   thk: thickness, matl: material, gr: grade, lat: lateral, unsupp: unsupported}

# A quantity with its axis before or after it. Each pairing stands for the word that is given for that axis.
axes:
  names: {major: "major, strong", minor: "minor, weak", z: "z, zz", y: "y, yy", x: xx}
  quantities:
    M, BM, moment, bending moment: {major: Mzz, minor: Myy, z: Mzz, y: Myy, x: Mxx}
    Mu: {major: Muz, minor: Muy, z: Muz, y: Muy, x: Mux}
    V, SF, shear, shear force: {major: major shear, minor: minor shear}
    Vu: {major: Vuy, minor: Vuz}
    effective length, Leff, Le, KL: {major: Lez, minor: Ley, z: Lez, y: Ley, x: Lex}
    unsupported length, unbraced length: {major: Lz, minor: Ly, z: Lz, y: Ly}
    ends, end condition, end conditions, end restraint, end restraints, end fixity, support condition, support conditions, boundary conditions:
      {major: ends major, minor: ends minor, z: ends major, y: ends minor, x: ends xx}
    K, K factor, effective length factor: {major: Kz, minor: Ky, z: Kz, y: Ky, x: Kx}

# A symbol may follow a name that has one of these meanings, as in `pitch p` or `yield stress (fy)`.
# T is left out, since in `load (T)` it gives the sense.
symbols:
  {b1: bearing_length, L: length, l: length, KL: "KLz, KLy, LLT", K: Kz_length, fy: fy, fu: fu, E: E, c: stiffener_spacing, w: loads.stated,
   d: "bolt_diameter, bolts.diameter", d0: hole_diameter, dh: hole_diameter, p: pitch, g: gauge, e: "end_distance, edge_distance, group_eccentricity, lever",
   n: "bolts_in_line, bolts.number", s: weld_size, t: "gusset_thickness, plate.thickness", tg: gusset_thickness, tw: tw, tf: tf, fck: fck,
   P: "compression, tension, axial force", M: Mz, V: Vy, μf: slip_factor, γf: factor}

senses:
  compression: compression, compressive, comp, c
  tension: tension, tensile, tens, t

# Other ways to write a value, tried only where the key cannot read it as it stands. Patterns of one key may follow each
# other, as in "4-M20 grade 4.6", and must between them take up the whole text. `#` is a figure, and {1} is the first
# bracket of the pattern. In `gives`, "=" is the key itself. Each has an example, `like`.
# In a `gradient` the two figures are a rise and a run, and {1} is their angle. `without` is as in ../keys/1-grammar.yaml,
# and `doubt` is what is then asked.

steel:
  - {like: MS E250, match: '(?:M\.?S\.?|mild steel)[ ,(-]*(?:(?:to |as per )?IS ?:? ?2062|grade|gr\.?|[ ,])*(?:E[ -]?250|Fe[ -]?410(?:[ -]?W)?)(?:[ -]?(?:BR|B0|BO|A|B|C)\b)?', gives: {=: E250}}
  - {like: E250 (MS), match: '(?:E[ -]?250|Fe[ -]?410)[ ,(]+(?:M\.?S\.?|mild steel)\)?$', gives: {=: E250}}
  - {like: IS 2062 E250, match: '(?:as per |to )?IS ?:? ?(?:2062|1161|4923)(?: ?[:-] ?(?:19|20)\d\d)?|grade|gr\b\.?|steel', gives: {}}
  - {like: E 350 BR, match: 'E[ -]?(165|250|300|350|410)(?: ?(?:BR|B0|BO|A|B|C)\b)?', gives: {=: "E{1}"}}
  - {like: Fe 410 W-A, match: 'Fe[ -]?410(?:[ -]?W)?(?:[ -]?[ABC]\b)?', gives: {=: E250}}
  # A handbook's table for the 1975 issue has the stresses of E250 at each thickness. Earlier issues are in other units.
  - {like: "IS 226:1962", match: 'IS ?:? ?226 ?[:-] ?19(?!75)\d\d|St\.? ?\d\d.*', ask: is of an older standard whose stresses are not those of E250. Give its fy and fu in place of steel}
  - {like: IS 226, match: 'IS ?:? ?226(?: ?[:-] ?1975)?', gives: {=: E250}}
  - {like: Fe 490 B, match: 'Fe[ -]?(440|490|540)(?:[ -]?[ABC]\b)?', gives: {=: "Fe{1}"}}
  - {like: fy 250, match: 'fy ?=? ?(\d{3})(?: ?(?:MPa|N/mm2))?', gives: {fy: "{1} MPa"}}
  - {like: "fy = 250 MPa, fu = 410 MPa", match: 'fu ?=? ?(\d{3})(?: ?(?:MPa|N/mm2))?', gives: {fu: "{1} MPa"}}
  # Tubes to IS 1161 and IS 4923. The stresses agree with a maker's table for IS 4923.
  - {like: YSt 210, match: 'YSt[ -]?210', gives: {fy: 210 MPa, fu: 330 MPa}}
  - {like: YSt 240, match: 'YSt[ -]?240', gives: {fy: 240 MPa, fu: 410 MPa}}
  - {like: YSt 310, match: 'YSt[ -]?310', gives: {fy: 310 MPa, fu: 450 MPa}}
  - {like: YSt 355, match: 'YSt[ -]?355', gives: {fy: 355 MPa, fu: 490 MPa}}
  - {like: E275, match: 'E[ -]?(?:275|345|355|550|600|650)\w*|S ?(?:235|275|355)\w*|Fe ?(?:415|500)\w*', ask: is not a grade that these rules tabulate. Give its fy and fu in place of steel}
  - {like: Fe250, match: 'Fe[ -]?250\w*', ask: "names a yield stress, and no grade of IS 2062. Write E250 if that is the steel, or give its fy and fu"}
  - {like: MS, match: 'M\.?S\b\.?|mild steel', ask: "is not a grade that these rules tabulate. Write E250 if it is that, or give its fy and fu in place of steel"}

analysis:
  - {like: plastic analysis, match: '(plastic|elastic) analysis$|(plastic) (?:design|method|theory)$', gives: {=: "{1}{2}"}}

ends_z, ends_y:
  - {like: both ends fixed, match: '(?:both ends?|both) fixed|fixed (?:at )?both ends', gives: {=: fixed_fixed}}
  - like: both ends hinged
    match: '(?:both ends?|both) (?:hinged|pinned)|(?:hinged|pinned) (?:at )?both ends|pin[ -]ended|hinged[ _-]hinged|hinged$|simply supported'
    gives: {=: pinned_pinned}
  - like: one end fixed and the other hinged
    match: 'one end fixed,? (?:and )?(?:the )?other (?:end )?(?:hinged|pinned)|fixed at (?:one end|(?:the )?base),? (?:and )?(?:hinged|pinned) at (?:the )?(?:other(?: end)?|top)|fixed[ _/-]+hinged|hinged[ _/-]+fixed'
    gives: {=: fixed_pinned}
  - like: one end fixed and the other free
    match: 'one end fixed,? (?:and )?(?:the )?other (?:end )?free|fixed at (?:one end|(?:the )?base),? (?:and )?free at (?:the )?(?:other(?: end)?|top)'
    gives: {=: fixed_free}
  - like: held in position and restrained in direction at both ends
    match: '(?:effectively )?(?:held|restrained|fixed) in (?:both )?position and (?:restrained )?(?:in direction|direction|against rotation) at both ends$'
    gives: {=: fixed_fixed}
  - like: restrained in direction and position at both ends
    match: '(?=.*both (?:the )?ends)(?:(?:at )?both (?:the )?ends,? (?:are )?)?(?:effectively )?(?:held|restrained|fixed) (?:in|against) (?:both )?(?:(?:direction|rotation) and (?:(?:held |restrained )?(?:in|against) )?(?:position|translation)|(?:position|translation) and (?:(?:held |restrained )?(?:in|against) )?(?:direction|rotation))(?: at both (?:the )?ends)?$'
    gives: {=: fixed_fixed}
  - like: both ends held in position but not in direction
    match: '(?:at )?both (?:the )?ends,? (?:are )?(?:effectively )?(?:held|restrained) (?:in position|against translation),? (?:but|and) (?:not (?:restrained )?(?:in direction|against rotation)|free to rotate)$|(?:effectively )?(?:held|restrained) (?:in position|against translation),? (?:but|and) free to rotate at both (?:the )?ends$'
    gives: {=: pinned_pinned}
  - like: hinged at the top and fixed at the base
    match: '(?:hinged|pinned) at (?:the )?(?:one end|top),? (?:and )?fixed at (?:the )?(?:other(?: end)?|base|bottom|foot)$|one end (?:hinged|pinned),? (?:and )?(?:the )?other (?:end )?fixed$'
    gives: {=: fixed_pinned}
  - like: held in position at both ends but not restrained against rotation
    match: '(?:effectively )?(?:held|restrained) in position(?: at both ends)?,? but not (?:restrained )?(?:in direction|against rotation)(?: at both ends)?$'
    gives: {=: pinned_pinned}
  - like: held in position at both ends and restrained against rotation at one end
    match: '(?:effectively )?(?:held|restrained) in position at both ends,? (?:and |but )?restrained (?:in direction|against rotation) at one end$'
    gives: {=: fixed_pinned}
  - like: base fixed, top hinged
    match: '(?:base|bottom) fixed,? (?:and )?top (?:hinged|pinned)|top (?:hinged|pinned),? (?:and )?(?:base|bottom) fixed|fixed at (?:the )?bottom,? (?:and )?(?:hinged|pinned) at (?:the )?top'
    gives: {=: fixed_pinned}
  - like: both ends restrained against rotation, one end free to translate
    match: 'both ends (?:fixed|restrained) (?:against rotation|in direction),? (?:and |but )?(?:with )?one end free to (?:translate|sway)$'
    gives: {=: fixed_guided}
  - {like: cantilever, match: cantilever, gives: {=: fixed_free, cantilever: "yes"}}

KLz:
  - {like: 0.85 L, match: &times '(#) ?x? ?L$', gives: {Kz_length: "{1}"}}

KLy:
  - {like: 0.85 L, match: *times, gives: {Ky_length: "{1}"}}

LLT:
  - {like: 1.2 L + 2 D, match: '(?:# ?)?L ?\+ ?# ?D$', ask: "is a row of Table 15. Choose it with beam_supports, or give the length in metres"}

# A length as a share of the member's own.
share:
  - {like: 2L/3, match: '(?:(#) ?(?:x|times)? ?)?(?:the )?(L|span|length|height)(?: ?/ ?([1-9]\d?(?:\.\d+)?))?$', gives: {times: "{1}", of: "{2}", over: "{3}"}}

span:
  - {like: S.S., match: 's\.? ?s\b\.?|simple supports?|both ends (?:hinged|pinned)', gives: {=: simple}}
  - {like: both ends fixed, match: 'both ends fixed|fixed at both ends|fixed[ _-]fixed|fixed beam', gives: {=: fixed}}
  - {like: simply supported beam, match: '(?:simply supported|simple)(?: beam| span| at (?:both )?ends)?|(?:pinned|hinged)[ _/-]+(?:pinned|hinged|roller)', gives: {=: simple}}
  - {like: propped cantilever beam, match: 'propped cantilever(?: beam)?', gives: {=: propped}}
  - {like: cantilever beam, match: 'cantilever beam', gives: {=: cantilever}}

cantilever:
  - {like: cantilever, match: 'cantilever(?: beam)?', gives: {=: "yes"}}
  - {like: simply supported, match: 'simply supported|simple|continuous|both ends (?:fixed|hinged|pinned)|s\.? ?s\b\.?', gives: {=: "no"}}

lateral_support:
  - like: both flanges restrained throughout
    match: '(?:both|top and bottom) flanges (?:are )?(?:continuously (?:restrained|supported|held)|(?:laterally |fully )?(?:restrained|supported|held) (?:throughout|continuously|all along))$'
    gives: {=: continuous, bottom_flange_support: continuous}
  # Table 15 has these words for the supports of a beam that is free between them.
  - {like: both flanges restrained, match: '(?:both|top and bottom) flanges .*(?:restrained|supported|held|fixed)$', ask: "could be along the whole span, or only at the supports. Write 'both flanges restrained throughout', or choose a row of Table 15 with beam_supports"}
  - {like: laterally supported, match: '(?:laterally|fully|continuously) (?:supported|restrained)|throughout|(?:full|continuous) lateral (?:restraint|support)$', gives: {=: continuous}}
  - like: restrained by slab
    match: '(?:(?:restrained|supported) )?by (?:the |an? )?(?:RCC |RC |concrete |floor |deck )?slab$'
    gives: {=: continuous}
    without: Mz<0
    doubt: "holds the top flange, which may not be the one that is compressed. Write lateral_support for that flange, or give bottom_flange_support with sagging_positive: yes"
  - {like: embedded in slab, match: &embedded '(?:(?:restrained|supported) )?embedded in (?:the |an? )?(?:RCC |RC |concrete |floor |deck )?slab$', gives: {=: continuous}}
  - {like: slab on top, match: '(?:RCC |RC |concrete |floor |deck )?slab (?:on top|over|above)$', ask: "does not say that the slab grips the flange. Write continuous if it does, or give LLT"}
  - {like: laterally unsupported, match: 'laterally (?:unsupported|unrestrained)|no?$|false', gives: {=: none}}
  - {like: free, match: &free '(?:laterally )?(?:free|unbraced)$|not (?:laterally )?(?:supported|restrained|braced)$', gives: {=: none}}
  - {like: at ends and load points, match: 'at (?:the )?(?:(?:ends|supports) and (?:at )?(?:the )?)?(?:load points|point loads)(?: only)?$', gives: {=: none}}
  - {like: at ends only, match: '(?:only )?at (?:the )?(?:ends|supports)(?: only)?', gives: {=: none}}
  - {like: "yes", match: 'yes|y$|true', ask: "could be along the whole flange or only at points. Write continuous, or give LLT"}

# Under IS 800:1984 this is a key of its own, for the flange that is compressed.
compression_flange:
  - {like: restrained, match: '(?:(?:laterally|fully|continuously) )?(?:supported|restrained)(?: throughout)?$', gives: {lateral_support: continuous}}
  - {like: embedded in slab, match: *embedded, gives: {lateral_support: continuous}}
  - {like: unrestrained, match: '(?:laterally )?un(?:supported|restrained)$', gives: {lateral_support: none}}
  - {like: free, match: *free, gives: {lateral_support: none}}

# The axis about which a member bends.
axis:
  - {like: about the major axis, match: '(?:about )?(?:the |its )?(?:major|strong|z(?:-?z)?|x-?x)(?:[ -]axis)?$|web vertical$', gives: {=: z}}
  - {like: minor, match: '(?:about )?(?:the |its )?(?:minor|weak|y(?:-?y)?)(?:[ -]axis)?$|web horizontal$', gives: {=: y}}

# A load's distance from the centroid. One that is along an axis, or from a face, is not read.
lever:
  - {like: 50 mm, match: '# ?[cm]?m\b', gives: {size: "{0}"}}
  - {like: 50 mm about the major axis, match: '(?:about|from) (?:the |its )?(major|minor|strong|weak|z(?:-?z)?|y(?:-?y)?|x-?x)(?:[ -]axis)?', gives: {axis: "{1}"}}
  - {like: 50 mm from the centroid, match: 'from (?:the )?(?:centroid|cent(?:re|er)|c\.?g\b\.?)', gives: {}}

connected_by:
  - {like: longer leg, match: '(?:the )?longer legs?|long legs', gives: {=: long_leg}}
  - {like: shorter leg, match: '(?:the )?shorter legs?|short legs', gives: {=: short_leg}}

roof_slope:
  - {like: 1 in 3, match: '(#) ?in ?(#)$', gradient: yes, gives: {=: "{1} deg"}}
  - {like: "1:10", match: '(1) ?: ?([1-9]\d*(?:\.\d+)?)$', gradient: yes, gives: {=: "{1} deg"}}
  - {like: "1V:3H", match: '(#) ?V ?(?::|to) ?(#) ?H$', gradient: yes, gives: {=: "{1} deg"}}

gusset_fixity:
  - {like: hinged, match: 'hinged|pinned', gives: {=: "0"}}
  - {like: fixed, match: 'fixed|rigid', gives: {=: "1"}}

span_ratio, deflection_limit:
  - {like: L/325, match: '(?:L|span) ?/ ?(#)', gives: {span_ratio: "{1}"}}

shape:
  - {like: plate girder, match: '(?:welded )?plate[ _]girder|(?:welded|built[ -]up) I(?:[ -]section)?', gives: {=: welded_i}}
  - {like: pipe, match: 'pipe|(?:round|circular) (?:tube|hollow section)', gives: {=: chs}}
  - {like: SHS, match: 'SHS|(?:square|rectangular) (?:tube|hollow section)', gives: {=: rhs}}
  - {like: plate, match: 'plate$', gives: {=: flat}}

self_weight:
  - {like: neglected, match: 'neglect(?:ed)?|ignored?', gives: {=: "no"}}

sag_rods:
  - {like: one at midspan, match: '(?:(?:one|1) )?(?:at )?(?:the )?(?:mid[ -]?span|cent(?:re|er)|mid[ -]?point)', gives: {=: "1"}}
  - {like: at third points, match: '(?:(?:two|2) )?(?:at )?(?:the )?(?:one[ -])?third points', gives: {=: "2"}}
  - {like: none, match: 'none|nil|no', gives: {=: "0"}}

Cpi:
  - {like: ±0.2, match: '(?:±|\+ ?/? ?-) ?(#)', gives: {=: "{1}"}}

crane_type:
  - {like: EOT, match: 'E\.?O\.?T\.?(?: crane)?|electric(?:ally operated| overhead(?: travell?ing)?)(?: crane)?', gives: {=: electric}}
  - {like: manual, match: '(?:H\.?O\.?T\.?|(?:manually|hand)[ -]operated|manual)(?: crane)?', gives: {=: hand}}

# Where a load stands on its span.
position:
  - {like: centre, match: '(?:the )?(?:cent(?:re|er)|middle|mid[ -]span|mid$|L ?/ ?2$)', gives: {=: midspan}}
  - {like: third points, match: '(?:each |the )?(?:(?:one[ -])?third|1/3(?:rd)?|L ?/ ?3) points|each (?:one[ -])?third point', gives: {=: 33.33333333 % and 66.66666667 %}}
  - {like: 2 m from left, match: '(# ?m?m) from (?:the )?left(?: support| end)?', gives: {=: "{1}"}}
  - {like: free end, match: '(?:the )?free end', gives: {=: tip}}
  - {like: L/4, match: 'L ?/ ?4$', gives: {=: 25 %}}
  - {like: 3L/4, match: '3 ?L ?/ ?4$', gives: {=: 75 %}}
  - {like: L/3, match: 'L ?/ ?3$', gives: {=: 33.33333333 %}}
  - {like: 2L/3, match: '2 ?L ?/ ?3$', gives: {=: 66.66666667 %}}

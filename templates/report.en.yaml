# The sentences of a report in English. report.ru.yaml explains the notation.

decimal_mark: .
figure: Figure {number} – {text}
figure.continued: Figure {number} (continued)
table: Table {number} – {text}
stretch: "{first}–{last}"
listed: "{item};"
listed.last: "{item}."
member: Member
node: Node
section: Section

unit.m: m
unit.mm: mm
unit.m2: m²
unit.1/m: m⁻¹
unit.cm3: cm³
unit.kN: kN
unit.kN/m: kN/m
unit.kNm: kN·m
unit.kNm2: kN·m²
unit.MPa: MPa
unit.rad: rad
unit.1/s: s⁻¹
unit.t: t
unit./EI: 1/EI
unit./EA: 1/EA
unit.*EI: EI
unit.degC: °C
unit.1/degC: 1/°C
unit.deg: deg

index.left: left
index.right: right
index.upper: top
index.lower: bot
index.start: start
index.end: end
index.live: live
index.extreme: ext
index.required: req
index.support: sup
index.disks: D
index.hinges: H
index.links: C
index.contours: K
index.nodes: J
index.bars: B
index.main: m
index.sub: s
index.turns: r
index.sways: t
index.fictitious: f
index.critical: cr
index.static: st
index.dynamic: dyn
index.mass: m
index.middle: mid
index.horizontal: hor
index.vertical: vert
index.mutual: rel
index.tan: tan
index.arctan: arctan
index.tan_alpha: "tan\u00a0α"

label.diagram: Diag.
label.influence: I. L.
label.primary: Primary system
label.hinged: Hinged scheme
label.forces: Forces

# Opening and closing
cover.work: Assignment {numbers}
cover.works: Assignments {numbers}
cover.subject: in Structural Mechanics
cover.name: Student
cover.faculty: Faculty
cover.speciality: Speciality
cover.group: Group
cover.record_book: Record-book number
cover.cipher: Cipher
cover.year: Year of the manual
contents: Contents
work.heading: Assignment {number}
variant.bundled: Cipher {cipher}, scheme {scheme}
variant.file: Cipher {cipher}
origin.bundled: >-
  The numbers are the manual's; the scheme is strucmech's own. To solve the book's scheme: strucmech scheme, edit the
  file, strucmech draw, strucmech solve --scheme.
origin.file: The numbers are the manual's; the scheme is from the user's file.
origin.course: The problem is from the instructor's own course.
origin.file.course: The numbers are from the instructor's own course; the scheme is from the user's file.
given.heading: Data
given.table: Data for the cipher
given.section: Section
given.panel: Panel
given.changed: Some values were set by the user; for this cipher the manual has {values}.
given.parameters: "Parameters of the scheme: {values}."
scheme.title: Structural scheme
scheme.figure: The given scheme (dimensions in metres)
answers.heading: Answer
answers.table: Results
answers.table.displacements: Results (in m and rad, with $EI$ in kN·m²)
answers.table.critical: Results (forces in kN, with $EI$ in kN·m²)
answers.what: Quantity
answers.value: Value
answers.reactions: Support reactions
answers.section: Forces at section $k$
answers.largest: Largest bending moment
answers.degree.force: Degree of static indeterminacy
answers.degree.displacement: Degree of kinematic indeterminacy
answers.redundants: Redundants
answers.displacements: Joint displacements
answers.profile: Cross-section
checks.own: "The program has checked the solution: {names}."
checks.compared: An independent finite-element analysis gives the same {names}.
checks.gap: The relative difference is nowhere above {tolerance}.
check.equilibrium: the whole structure is in equilibrium
compared.forces: reactions, forces
compared.displacements: displacements
compared.answers: answers
compared.ordinates: influence ordinates
check.reciprocity: the coefficients are reciprocal
check.rows: the sums of the coefficients by rows are right
check.universal: the sum of all the coefficients is right
check.load_terms: the load terms are right
check.substitution: the unknowns satisfy the equations
check.deformation: the deformations are compatible
compared.critical_load: lowest critical load
compared.frequencies: frequencies
compared.inertia: inertia forces
compared.mohr: displacements as Mohr's integral
compared.bar_forces: bar forces
check.influence_lines: the influence lines give the same forces as the direct analysis

# Kinematic analysis
kinematics.heading: Kinematic analysis
kinematics.disks: >-
  There are $D$ = {disks} rigid bodies, $H$ = {hinges} simple hinges and $C_@support$ = {links} support links. The
  number of degrees of freedom is:
kinematics.contours: >-
  There are $D$ = {disks} rigid bodies, $H$ = {hinges} simple hinges, $C_@support$ = {links} support links and $K$ =
  {contours} closed contours without hinges. The number of degrees of freedom is:
kinematics.truss: >-
  There are $J$ = {nodes} joints, $B$ = {bars} bars and $C_@support$ = {links} support links. The number of degrees of
  freedom is:
kinematics.rank: >-
  The necessary condition of stability, $W ≤ 0$, holds. The links are so placed that no node can move without
  straining a member (the rank of the link equations equals the number of possible displacements).
kinematics.determinate: The structure is geometrically stable and statically determinate.
kinematics.necessary: The necessary condition of stability holds.
kinematics.indeterminate: >-
  The structure is geometrically stable; its degree of static indeterminacy is $n$ = {degree}.
kinematics.stage.clamped: Body {disks} is clamped, and so cannot move.
kinematics.stage.three_links: >-
  Body {disks} is joined to the fixed part by three links that are neither parallel nor concurrent.
kinematics.stage.three_hinges: >-
  Bodies {disks} form a three-hinged system with the fixed part, and its hinges (real or imaginary) are not in one
  line.
kinematics.stage.triangle: >-
  Bodies {disks} are joined by three hinges that are not in one line, and so form one body; it is held by three links
  that are neither parallel nor concurrent.
kinematics.simple_truss: >-
  The necessary condition of stability holds. The truss grows from a hinged triangle: each further joint is attached
  by two bars that are not in one line. The resulting body is held by three support links that are neither parallel
  nor concurrent.

# Equilibrium
check: "Check:"
check.whole: "Check of the whole structure's equilibrium:"
check.arch_forces: an independent analysis by initial parameters gives the same reactions and forces
check.arch_displacements: and the same displacements
check.arch_ordinates: an independent analysis by initial parameters gives the same ordinates
check.joints: every joint is in equilibrium
check.compatibility: the bars' lengthening gives the same displacements
check.letters: for the drawn truss, the solution in letters agrees with that in numbers
reactions.negative: A minus sign ({names}) means that the true direction is opposite to the assumed one.
system.numbers: "With the numbers put in:"
system.solution: "Solving the equations together gives:"
extremum: >-
  The shear force changes sign in segment {stretch}, so the moment has an extremum there. Its distance from point
  {start}, and the moment itself, are:

# The hinged beam
beam.necessary: The necessary condition of geometric stability holds. We now see how the bodies are joined.
beam.stands.clamped: Beam {beam} is clamped at {first}, and so cannot move.
beam.stands.two_supports: Beam {beam} stands on the two supports {first} and {second}.
beam.stands.support_and_slider: Beam {beam} is held by support {first} and sliding clamp {second}.
beam.stands.hinge_and_slider: Beam {beam} is attached by hinge {first} and held by sliding clamp {second}.
beam.stands.hinge_and_support: >-
  Beam {beam} is attached by hinge {first} and by support link {second}, whose axis does not pass through the hinge.
beam.stands.two_hinges: Beam {beam} hangs from its neighbours on hinges {first} and {second}.
beam.lengthwise: Support {node} prevents horizontal movement.
beam.sufficient: The structure is therefore geometrically stable and statically determinate.
storeys.heading: Storey diagram
storeys.single: There are no inner hinges, so the storey diagram has just one main beam.
storeys.rule: >-
  Imagine the hinges removed. The main beams carry load on their own and form the first storey; the secondary beams
  rest on them and are drawn above (Figure {figure}).
storeys.level: "Storey {level}: {beams}."
storeys.borrowed: >-
  The horizontal link that a main beam ({beams}) gets from its neighbours through a hinge is drawn at its support.
storeys.figure: Storey diagram
beam.forces.heading: Support reactions and the diagrams of $M$ and $Q$
beam.forces.order: We work from the top down. The reaction $V$ at a hinge is passed, reversed, to the beam below.
beam.forces.signs: >-
  In the equations of equilibrium, counter-clockwise moments are positive. The force at a section is found from the
  side with fewer loads: $M > 0$ stretches the bottom fibres, and $Q > 0$ turns the cut-off part clockwise.
beam.anchor: >-
  There is no horizontal link, and the inclined support {node} holds the beam lengthwise. We first find its reaction
  and the vertical part of that:
beam.anchor.system: >-
  There is no horizontal link, and the reactions of the inclined supports depend on one another. We find that of
  support {node} from the equilibrium of the whole beam, and then treat it as a known load:
storey.heading: Beam {beam} (storey {number})
storey.pressure: It receives {forces} from above.
storey.reactions: The reactions follow from the equations of equilibrium (Figure {figure}).
storey.figure: Free-body diagram of beam {beam}
storey.moments: "Bending moments at the key sections:"
storey.shears: "Shear forces:"
beam.whole.heading: The whole beam
beam.inclined: "Full reactions of the inclined supports:"
beam.horizontal: "Horizontal reaction:"
beam.no_horizontal: There are no horizontal loads, so {reaction} and the axial forces are zero.
beam.axial: "Axial forces (tension is positive):"
beam.whole.check: "Check of the whole beam's equilibrium:"
section.heading: Forces at the given section $k$
section.place: The section belongs to beam {beam} and lies {distance} m from point {node}.
section.left_of: It is taken just left of support {node}.
section.right_of: It is taken just right of support {node}.
section.before_force: The force at this point is taken to stand to the right of the section.
section.before_couple: The couple at this point is taken to act to the right of the section.
section.forces: "The forces there are:"

# Influence lines of a beam
influence.heading: Influence lines
influence.rule: >-
  Each influence line is first drawn within its own storey, as for a simple beam, and then continued over the storeys
  above as straight lines with kinks under the hinges. The ordinates $y$ are found at the key points and under the
  loads; positive ones are drawn upward (Figure {figure}).
influence.line: Influence line of {name}
influence.by_equations: >-
  The equation $ΣX = 0$ ties the reactions of the inclined supports together, so we place the unit load at each key
  point in turn and solve the equilibrium of the whole beam:
influence.home.reaction: The support belongs to beam {beam}.
influence.home.section: The section belongs to beam {beam}.
influence.z: The position $z$ of the unit load is measured to the right from point {origin}.
influence.reaction: "The beam's equilibrium gives {law}, whence:"
influence.span.left: "With the load left of the section, the equilibrium of the right part gives {law}:"
influence.span.right: "With the load right of the section, the equilibrium of the left part gives {law}:"
influence.idle.left: While the load is left of the section, the overhang beyond it is unloaded and {law}.
influence.idle.right: When the load is right of the section, the overhang beyond it is unloaded and {law}.
influence.overhang.left: "A load on the overhang left of the section gives {law}:"
influence.overhang.right: "A load on the overhang right of the section gives {law}:"
influence.overhang_moment.left: "A load on the overhang, at a distance $u$ left of the section, gives {law}:"
influence.overhang_moment.right: "A load on the overhang, at a distance $u$ right of the section, gives {law}:"
influence.to_support: >-
  On beam {beam}, a straight line runs from the ordinate under hinge {hinge} through zero under support {pivot}.
influence.to_hinge: >-
  On beam {beam}, a straight line runs from the ordinate under hinge {hinge} to zero under hinge {pivot}.
influence.level: "Beam {beam} passes the whole load to hinge {hinge}, so its ordinates are constant:"
influence.similar: "By similar triangles:"
influence.zero: Elsewhere ({beams}) the load does not cause this force, and the ordinates are zero.
influence.values.heading: Forces from the influence lines
influence.values.rule: "The force under the given load is:"
influence.values.formula: S = ΣP·y + ΣM·tan α + Σq·Ω
influence.values.signs: >-
  Here $y$ is the ordinate under a force, $α$ the slope angle of the line under a couple, and $Ω$ its area under a
  distributed load. Downward forces and clockwise couples are positive; $tan α > 0$ where the line rises from left to
  right. Loads over zero stretches are left out.
influence.value: Finding {name}
influence.prepare.areas: "Areas under the distributed load (ordinates keep their signs):"
influence.prepare.slopes: "Slope of the influence line under the couple:"
influence.prepare.areas_slopes: "Areas under the distributed load, and the slope under the couple:"
influence.ramp: >-
  The load's intensity varies ({stretches}), so in place of $q·Ω$ we multiply its diagram with the influence line by
  the trapezoid formula.
influence.horizontal: >-
  Horizontal forces also affect this force, through the inclined support: a unit force to the right gives {value}.
influence.sum: "Adding up the loads' effects:"
influence.unloaded: "No load stands over a non-zero stretch:"
influence.agree: The values found in the two ways agree (Table {table}).
influence.table: Comparison of results
influence.table.force: Force
influence.table.direct: Directly
influence.table.line: By influence line
influence.title: Influence lines and moving loads

# The rolled section
profile.heading: Choice of cross-section
profile.moment: >-
  The cross-section is constant, so the largest moment governs: {moment} ({where}). The strength condition with $[σ]$
  = 180 MPa gives the required section modulus (the factor 10³ turns kN·m/MPa into cm³):
profile.at_point: at point {point}
profile.at_extremum: the extremum in beam {beam}
profile.chosen: From the table of rolled sections (GOST 8239–89) we take I-beam No. {number}, which has {modulus}.
profile.smaller: The next smaller one, No. {number}, is not enough ({modulus}).
profile.stress: "The largest stress:"
profile.holds: The strength condition holds.
profile.none: >-
  No rolled I-beam of GOST 8239–89 is enough: the largest, No. {number}, has {modulus}. A built-up section is needed.
profile.answer: I-beam No. {number}, {stress}
profile.answer.none: no rolled I-beam is enough

task.1.title: Problem 1. A statically determinate multi-span beam
task.1.statement: >-
  For the beam in Figure {figure}, draw the diagrams of $M$ and $Q$, and the influence lines of $M$ and $Q$ at section
  {section} (called $k$ below) and of the reaction {reaction}. Find these forces from the influence lines, and choose
  a rolled I-beam for $[σ]$ = 180 MPa.
task.1.scheme: The given beam (dimensions in metres)
task.1.diagrams: >-
  These ordinates give the diagrams (Figure {figure}); $M$ is drawn on the side of the stretched fibres.
task.1.sheet: The beam, its storeys, diagrams and influence lines

# Any structure
analysis.title: Analysis of a plane structure
analysis.statement: >-
  For the structure in Figure {figure}, find the support reactions, the internal forces and the displacements.
analysis.too_long: The hand calculation of this structure would be too long, so only the results are given.
analysis.by.force: We use the force method.
analysis.by.displacement: We use the displacement method.
analysis.by.three-moment: We use the three-moment equations.
analysis.crowded: There are too many members to label the figures, so the numbers stand only in the tables.
stiffness.bending: All members have the same bending stiffness, {value}.
stiffness.axial: All bars have the same axial stiffness, {value}.
stiffness.inextensible: Axial strains of the bending members are neglected.
stiffness.rigid: Axial strains of all the members are neglected.
stiffness.mixed: Axial strains are counted in members {members}.
stiffness.member: "{member} ({value})"
stiffness.ratio: "The stiffnesses are expressed in one value $EI$: {values}."
analysis.reactions.heading: Support reactions
analysis.reactions: >-
  The analysis is in matrix form, from the equilibrium of the nodes and the compatibility of deformations. Figure
  {figure} shows the positive directions of the reactions:
analysis.reactions.figure: Support reactions
analysis.forces.heading: Summary of forces
analysis.bars: Table {table} gives the forces in the bars; tension is positive.
analysis.bars.table: Forces in the bars
analysis.ends: >-
  Table {table} gives the forces at the start and the end of each member. Walking from start to end, a positive moment
  stretches the fibres on the right; a positive $Q$ turns an element clockwise, and a positive $N$ stretches it.
analysis.ends.table: Forces at the members' ends
analysis.inner: >-
  Table {table} gives the forces at inner sections, just before any load that stands there; $z$ is the distance from
  the member's start.
analysis.inner.table: Forces at inner sections
analysis.extremum: extremum of $M$
analysis.beam.figure: The beam and its diagrams
diagrams.zero: "{names}: zero in every member."
diagrams.zero.single: "{names} is zero in all the members."
diagrams.drawn: Figure {figure} shows the diagrams of {names}.
diagrams.drawn.single: Figure {figure} shows the diagram of {names}.
diagrams.one: Diagram of {names}
diagrams.several: Diagrams of {names}
diagrams.case: "{what} ({case})"
diagrams.truss: Forces in the bars
analysis.displacements.heading: Displacements
analysis.displacements: >-
  Table {table} gives the displacements of the nodes, and Figure {figure} the deflected shape. Displacements to the
  right and upward are positive.
analysis.relative: >-
  The stiffnesses are multiples of {unit}, so the displacements are multiplied by {unit} (forces in kN, lengths in m).
analysis.absolute: The stiffnesses are in kN·m² and kN.
analysis.rotations: The rotation $φ$ is positive counter-clockwise; a hinged node has no common rotation.
analysis.times: "{unit}·{name}"
analysis.displacements.table: Displacements of the nodes
deflected.figure: Deflected shape (displacements enlarged)

# A determinate frame
angles: "Angles of the members to the horizontal:"
angles.single: "The angle to the horizontal:"
slopes: "The sloping members' lengths, and their angles to the horizontal:"
slopes.single: "The sloping member's length, and its angle to the horizontal:"
frame.load_across: Load across the segment
frame.reactions.heading: Support reactions
frame.reactions: >-
  The reactions follow from the equations of equilibrium; Figure {figure} shows their assumed directions.
frame.moment_sign: In the equations of equilibrium, counter-clockwise moments are positive.
frame.ties: Members hinged at both ends ({ties}) are cut and replaced by their axial forces.
frame.ties.single: Member {ties}, hinged at both ends, is cut and replaced by its axial force.
frame.opened: The closed contour is cut at a hinge ({hinges}), and forces $H$ and $V$ are applied to both parts.
frame.parts: >-
  The moment at a hinge is zero, so moments about it can be taken for the part on one side of it; a superscript names
  the part.
frame.pieces: A superscript names the part whose equilibrium is considered.
frame.reactions.figure: Loads and support reactions
frame.moments.heading: Bending-moment diagram
frame.moments.rule: >-
  The moment at a section is found from the forces on one side of it. A positive moment stretches {fibres}. The first
  letter of an index names the section, and the second, if any, the segment's other end; at hinges and free ends the
  moment is zero.
frame.fibres: the bottom fibres
frame.fibres.posts: the bottom fibres, or the right-hand ones in a column
frame.moments.drawn: With these ordinates we draw the diagram of $M$ on the stretched side (Figure {figure}).
frame.moments: "Moments at the ends of the segments:"
frame.moments.none: There are no bending moments in this state.
frame.middles: "Under a distributed load the diagram is curved; at the middle of the segment:"
frame.moments.figure: Bending-moment diagram
frame.joint_moments: "We cut out the joints and check the balance of moments (Figure {figure}):"
frame.joint_moments.single: "We cut out the joint and check the balance of moments (Figure {figure}):"
frame.joint_moments.figure: Balance of moments at the joints, kN·m
frame.shears.heading: Shear-force diagram
frame.shears.rule: "The shear forces follow from the diagram of $M$:"
frame.shears.formula: Q = Q^@beam + ⟨M_@right − M_@left|l⟩
frame.shears.straight: Q = ⟨M_@right − M_@left|l⟩
frame.shears.beam: >-
  Here $Q^@beam$ is the shear in a simple beam under the segment's load (for a uniform load, $q·l/2$ on the left and
  $−q·l/2$ on the right).
index.beam: b
index.tie: tie
index.pressure: p
index.rational: r
frame.shears.signs: A positive force turns the segment clockwise.
frame.shears.posts: A column is viewed from the right, so its lower end is the left one.
frame.axial.heading: Axial-force diagram
frame.axial.rule: The axial forces are found by cutting out the joints (Figure {figure}).
frame.axial.signs: >-
  Shear forces are applied in their true directions; unknown axial forces point away from the joint, that is, they are
  taken as tensile.
frame.axial.reactions: The equilibrium of the supported joints gives the reactions.
frame.overall.heading: Check of overall equilibrium
frame.overall: "We apply the loads and the support reactions to the structure (Figure {figure}):"
frame.overall.figure: Loads and support reactions
joint.lead: Joint {node}
joint.piece: Segment {node}
joint.clamp: Clamp {node}
joints.sloping_axis: >-
  Where a joint has two unknown forces, we project on an axis $u$ at right angles to one of them; the angles between
  the forces and this axis follow from the members' slopes.
joints.piece_axis: For a sloping segment, we project the forces on its own axis $u$.
joints.assumed: >-
  Equilibrium alone is not enough, since some axial forces balance one another. With $N¯$ for such a balanced set, and
  equal $EA$ for inextensible members, the compatibility condition $ΣN¯·N·l/EA = 0$ gives {forces}.
joints.together: >-
  No joint is left at which a force could be found on its own, so the equations of joints {nodes} are solved together:
joints.check: "The remaining joints serve as a check:"
joints.check.single: "The remaining joint serves as a check:"
joints.figure: Joints cut out (forces in kN)
truss.joints.heading: Forces in the bars
truss.joints.rule: >-
  We cut out the joints (Figure {figure}) in such an order that each equation has one unknown. The forces point away
  from the joint, that is, they are taken as tensile.
truss.state.balanced: The applied forces balance, so the reactions are zero.
truss.state.reactions: "The reactions:"
truss.state.zeros: "By the rules for zero-force bars:"
truss.state.joints: "We cut out the joints, taking the forces as tensile:"
truss.reactions.with_joints: >-
  The equilibrium of the truss and its parts does not give the reactions on their own, so they are found together with
  the bar forces.

# Mohr's integral
mohr.heading: Displacements by Mohr's integral
mohr.primary: >-
  The unit load may be applied to a statically determinate primary system: the product of its diagram with the final
  one is the displacement of the given structure.
mohr.load.heading: Load state
mohr.load.figure: The load state and its diagram
mohr.unit.heading: Unit state {number}
mohr.unit.ux: We apply a horizontal unit force at point {point}, to the right (Figure {figure}).
mohr.unit.uy: We apply a vertical unit force at point {point}, downward (Figure {figure}).
mohr.unit.rz: We apply a counter-clockwise unit couple at section {point} (Figure {figure}).
mohr.unit.mutual: >-
  We apply two unit couples at hinge {point}: counter-clockwise to member {first}, and clockwise to member {last}
  (Figure {figure}).
mohr.unit.distance: We apply two unit forces at points {point} and {other}, pointing apart (Figure {figure}).
mohr.unit.same_way: The forces are found as for the given load.
mohr.unit.figure: Unit state {number}
mohr.products.heading: Multiplying the diagrams
mohr.rule: "Mohr's integral gives the displacement along the unit load:"
mohr.formula: Δ_iP = Σ∫⟨M¯_i·M_P|EI⟩dx
mohr.formula.truss: Δ_iP = Σ⟨N¯_i·N_P·l|EA⟩
mohr.wanted.heading: "{what}"
mohr.product.heading: "{what}: diagrams $M_P$ and {unit}"
mohr.ux: Horizontal displacement of point {point}
mohr.uy: Vertical displacement of point {point}
mohr.deflection: Deflection at section {point}
mohr.rz: Rotation of section {point}
mohr.face: Rotation of member {first} at hinge {point}
mohr.mutual: Relative rotation of members {first} and {last} at hinge {point}
mohr.distance: Change of the distance between points {point} and {other}
mohr.along: "The result is positive, so the displacement goes the same way as the unit load: {value}, {way}."
mohr.against: "The result is negative, so the displacement is opposite to the unit load: {value}, {way}."
mohr.zero: "There is no displacement: {value}."
mohr.way.ux.along: to the right
mohr.way.ux.against: to the left
mohr.way.uy.along: downward
mohr.way.uy.against: upward
mohr.way.rz.along: counter-clockwise
mohr.way.rz.against: clockwise
mohr.way.mutual.along: member {first} turns counter-clockwise relative to {last}
mohr.way.mutual.against: member {first} turns clockwise relative to {last}
mohr.way.distance.along: the points move apart
mohr.way.distance.against: the points move closer
products.unit: The stiffnesses are expressed in {value}.
products.vereshchagin: >-
  By Vereshchagin's rule, the area $Ω$ of one diagram is multiplied by the ordinate $y$ of the other, straight one,
  under the centroid of the first. The product is positive if both lie on the same side of the axis:
products.vereshchagin.formula: ∫M_i·M_k dx = ±Ω·y
products.trapezoids: "Two trapezoids with end ordinates $a$, $b$ and $c$, $d$ are multiplied by the formula:"
products.trapezoids.formula: ∫M_i·M_k dx = ⟨l|6⟩·(2·a·c + 2·b·d + a·d + b·c)
products.simpson: >-
  A general parabola is more easily multiplied by Simpson's formula, with the end ordinates $a$, $b$ and $c$, $d$ and
  the middle ones $e$, $f$ (a straight diagram's is the mean of its ends):
products.simpson.formula: ∫M_i·M_k dx = ⟨l|6⟩·(a·c + 4·e·f + b·d)
products.cubic: >-
  Under a load that varies from $q_1$ to $q_2$, the diagram is a trapezoid with ordinates $a$, $b$ plus a cubic
  parabola. Its product with a straight diagram with ordinates $c$, $d$ is:
products.cubic.formula: ⟨l|6⟩·(2·a·c + 2·b·d + a·d + b·c) + ⟨l³|360⟩·(8·q_1·c + 8·q_2·d + 7·q_1·d + 7·q_2·c)
products.axial: "The stiffness of extensible members is expressed in {unit}; each of them adds:"
products.axial.formula: ⟨N_i·N_k·l|EA⟩
products.segment: Segment {name}
products.bar: Bar {name}
products.sum: "In all:"
products.only: "The product is zero on the other segments, so:"
products.none: "The diagrams have no non-zero segment in common:"

task.3.1.title: Problem 3.1. Displacements of a statically determinate beam
task.3.2.title: Problem 3.2. Displacements of a statically determinate frame
task.3.1.statement: >-
  For the beam in Figure {figure}, find the deflection and the rotation of section {section} (called $k$ below).
task.3.2.statement: >-
  For the frame in Figure {figure}, find the horizontal displacement and the rotation of section {section} (called $k$
  below).
task.3.at_node: It coincides with point {node}.
task.3.at_hinge: It is taken at hinge {node}, on member {member}.
task.3.asked: For this cipher the table of variants asks for {what}.
task.3.asked.ux: the linear displacement
task.3.asked.uy: the deflection
task.3.asked.rz: the rotation
task.3.answer.asked: "{what} (asked for this cipher)"
task.3.shape.heading: Deflected shape
task.3.shape: >-
  The axis bulges toward the stretched fibres, that is, toward the diagram $M_P$; section $k$ moves to $k′$ (Figure
  {figure}).

# Cuts of a truss
cut.lead: "Bar {bar}: {where}."
cut.joint: joint {node}
cut.section: section {number}–{number}
cut.pivot: The moment point is {point}, where bars {bars} meet.
cut.pivot.one: The moment point {point} is taken on the axis of bar {bars}.
cut.arm: "The arm $r$ of a sloping bar's force about the moment point is:"
cut.axis: We project the forces on axis {axis}, which is perpendicular to the other unknown forces ({bars}).
cut.axis.sloping: >-
  We project the forces on axis {axis}, which is perpendicular to the other unknown forces ({bars}); the angles
  between the forces and this axis follow from the bars' slopes.
cut.axis.alone: We project the forces on axis {axis}.
cut.pivot.place: "Point {point} lies {way} joint {node}; by similar triangles the horizontal distance is:"
cut.leftward: to the left of
cut.rightward: to the right of
cut.pivot.above: Here {name} is the height of this point above joint {node}.
cut.pivot.below: Here {name} is the depth of this point below joint {node}.
cut.none: >-
  For bars {bars} there is no section in whose equation the force would be the only unknown. We write the equilibrium
  of the joints, and solve the equations together where needed.

# The sub-divided truss
truss.division.heading: The main truss and the sub-trusses
truss.division.none: No sub-truss can be singled out, so all forces are found from the given truss.
truss.division: Removing the extra bars and joints leaves the main truss.
truss.division.one_tier: One-tier sub-trusses ({subs}) pass their local load to the joints of the loaded chord.
truss.division.two_tier: Two-tier sub-trusses ({subs}) pass their local load to the joints of the opposite chord.
truss.categories: Table {table} gives the categories of the panel's bars.
truss.categories.table: Categories of the bars
truss.category: Category
truss.belongs: Belongs to
truss.bars: Bars
truss.category.1: the main truss alone
truss.category.2: a sub-truss alone
truss.category.3: the main truss and a sub-truss
truss.nodes: Joints {node}
truss.nodes.many: "Joints {node}:"
truss.main.heading: Forces in the main truss
truss.main.loads: >-
  The load of the sub-trusses is passed to the main joints, which leaves the support reactions as they were:
truss.main.cuts: >-
  Figure {figure} shows the sections, and Figure {parts} the cut-off parts. Forces are taken as tensile.
truss.main.figure: The main truss
truss.cuts.figure: Sections of the truss
truss.parts.figure: Cut-off parts and joints
truss.sub.heading: Forces in the sub-truss
truss.sub: "Sub-truss {sub} is solved as a truss supported at joints {nodes} (Figure {figure}):"
truss.sub.figure: Sub-truss {sub} and its joints
truss.sub.idle: The other extra bars carry no local load; their forces are found from the given truss.
truss.sums.heading: Forces in the bars of the given panel
truss.sums.1: "Bars of the first category have the forces of the main truss:"
truss.sums.2: "Bars of the second category have those of the sub-truss:"
truss.sums.3: "In bars of the third category the two forces add up:"
truss.load_at: Load at joint
truss.influence.rule: >-
  We move a unit load $P¯ = 1$ along the loaded chord, and use the same sections and equations as for the dead load;
  $y$ is the ordinate under a joint.
truss.influence.reactions: >-
  The reactions vary as in a simple beam; $z$ is the distance from support {node} to the load (Table {table}):
truss.influence.reactions.general: >-
  The reactions follow from the same equations as for the dead load, with the load at each joint in turn (Table
  {table}).
truss.influence.reactions.table: Influence ordinates of the reactions
truss.influence.line: Influence line of {name} ({where})
truss.influence.left: Load left of the section (left branch)
truss.influence.right: Load right of the section (right branch)
truss.influence.in_joint: Load at the joint
truss.influence.off_joint: Load away from the joint
truss.influence.zero: "{place}: {law}."
truss.influence.branch: "{place}:"
truss.influence.transfer: Between joints {first} and {last} the branches are joined by the transfer line.
truss.influence.together: >-
  For bars {bars} the ordinates come from solving the same joint equations for each position of the load.
truss.influence.sheet: >-
  Figure {figure} shows these influence lines: transfer lines are heavy, and the extensions of the branches are
  dashed.
truss.influence.main.figure: Influence lines of the main truss
truss.influence.figure: Influence lines of the forces in the panel's bars
truss.influence.real.heading: Influence lines of the given truss
truss.influence.real: >-
  While the load stands at a main joint, the sub-trusses are idle and the ordinates are those of the main truss. A
  load at an extra joint is shared between the sub-truss's supporting joints, and adds in the sub-truss's own bars the
  local force found above, divided by the joint load. Only these ordinates leave the straight line between the main
  joints:
truss.influence.table.lead: Table {table} gathers the ordinates under all the joints of the loaded chord.
truss.influence.table: Influence ordinates of the bar forces
truss.influence.real.sheet: Figure {figure} shows the influence lines.

task.2.title: Problem 2. A sub-divided statically determinate truss
task.2.statement: >-
  For the truss in Figure {figure}, find the dead-load forces in the bars of panel {panel} (drawn heavy), draw their
  influence lines, and find the design forces with the live load {live}. The load acts at the joints of chord
  {first}–{last}.
task.2.scheme: The given truss (dimensions in metres)
task.2.kinematics: >-
  The necessary condition of stability holds. The main truss is made of hinged triangles, and the bars of the
  sub-trusses fix the extra joints to it. The resulting body is held by three support links that are neither parallel
  nor concurrent.
task.2.loads.heading: Joint loads and support reactions
task.2.loads: >-
  Each joint of the loaded chord gathers the dead load {dead} from half the distance to its neighbours:
task.2.loads.given: "The dead load is given as joint forces: {values}."
task.2.reactions: Solving the equilibrium of all the joints together gives {values}.
task.2.by_lines.heading: Dead-load forces from the influence lines
task.2.by_lines: >-
  A force is the intensity $q$ times the area of its influence line. Positive and negative areas $Ω$ are found
  separately; $z$ is the distance from the named joint to the zero point on its right.
task.2.by_lines.nodal: >-
  A force is the sum of the loads times the ordinates under them; for horizontal loads, and those off the loaded
  chord, the ordinate comes from the same equations. The areas $Ω$ will be needed for the live load; $z$ is the
  distance from the named joint to the zero point on its right.
task.2.by_lines.agree: All these values agree with those found directly.
task.2.live.heading: Live-load forces
task.2.live: >-
  Loading the positive stretches of an influence line gives the greatest force, and loading the negative ones the
  least (Figure {figure}); each is $q_@live·Ω$:
task.2.live.figure: The worst positions of the live load
task.2.design: >-
  A design force is the dead-load force plus the greatest or the least live-load force (Table {table}).
task.2.design.table: Design forces in the bars, kN
task.2.dead: Dead load
task.2.live.max: Live load, greatest
task.2.live.min: Live load, least
task.2.design.max: Design, greatest
task.2.design.min: Design, least

# Canonical equations
degree.heading: Degree of static indeterminacy
degree.count: >-
  There are $K$ = {contours} closed contours (not counting those closed by the ground), $H$ = {hinges} simple hinges
  and $C_@support$ = {links} support links:
canonical.heading: Canonical equations
canonical.heading.single: The canonical equation
canonical.meaning.X: >-
  Here {coefficient} is the displacement along $X_i$ caused by $X_k = 1$, and {free} that caused by the given action.
canonical.meaning.Z: >-
  Here {coefficient} is the reaction of link $i$ caused by $Z_k = 1$, and {free} that caused by the given action.
canonical.subtract: "From equation ({row}) we subtract equation ({pivot}) times {share}:"
canonical.add: "To equation ({row}) we add equation ({pivot}) times {share}:"
canonical.back: "Hence:"
canonical.substitution: "We check the solution by substitution:"
canonical.checks.heading: Checks of the coefficients and load terms
canonical.summed: Adding the unit diagrams gives the summed diagram $M¯_s$ (Figure {figure}).
canonical.summed.figure: Summed unit diagram
canonical.rows: >-
  Row check: the product of a unit diagram with the summed one must equal the sum of the coefficients in its row:
canonical.universal: >-
  Universal check: the product of the summed diagram with itself must equal the sum of all the coefficients:
canonical.universal.X: δ_ss = Σ∫⟨M¯_s·M¯_s|EI⟩dx = Σδ_ik
canonical.universal.Z: r_ss = Σ∫⟨M¯_s·M¯_s|EI⟩dx = Σr_ik
canonical.load.X: Δ_sP = Σ∫⟨M¯_s·M_P|EI⟩dx = ΣΔ_iP
canonical.load.Z: R_sP = −Σ∫⟨M¯_s·M_P^0|EI⟩dx = ΣR_iP
canonical.checks.hold: All the checks hold.
canonical.solution.heading: Solving the canonical equations
canonical.solution.heading.single: Solving the canonical equation
canonical.final.heading: Final bending-moment diagram
canonical.corrected: Multiplying the unit diagrams by the unknowns gives the scaled diagrams (Figure {figure}).
canonical.corrected.figure: Scaled diagrams, kN·m
canonical.final: "The final moments follow by superposition:"
canonical.final.figure: Final bending-moment diagram
canonical.final_checks.heading: Checks of the final diagram
canonical.deformation.holds: There is no displacement along the removed links, so the diagram is right.

# The force method
force.primary.heading: Primary system
force.primary: >-
  We remove the redundant links so that the structure stays geometrically stable, and replace them with unknown forces
  (Figure {figure}).
force.primary.figure: The primary system with the loads and the unknowns
force.symmetry: >-
  The structure is symmetric, so we choose symmetric and antisymmetric unknowns: the product of a symmetric diagram
  with an antisymmetric one is zero, and the equations separate.
force.unknowns: Here
force.unknown: "{name} is {first}"
force.unknown.even: "{name} is a symmetric group: {first} and {last}"
force.unknown.odd: "{name} is an antisymmetric group: {first} and {last}"
force.link.H: the horizontal reaction of support {node}
force.link.V: the vertical reaction of support {node}
force.link.R: the reaction of support {node}
force.link.m: the moment in clamp {node}
force.link.M: the bending moment at section {point} of member {member}
force.link.Q: the shear force at section {point} of member {member}
force.link.N: the axial force at section {point} of member {member}
force.link.tie: the force in bar {member}
force.canonical: "The displacements along the removed links must be zero:"
force.states.heading: Load and unit diagrams
force.load: We apply the given load to the primary system (Figure {figure}).
force.unit.heading: State {value}
force.unit: We apply this force alone to the primary system (Figure {figure}).
force.truss_state: The bar forces are found by the method of joints, as in a statically determinate truss.
force.truss.final: "The force in each bar is $ΣN¯_i·X_i + N_P$:"
force.coefficients.heading: Coefficients and load terms
force.coefficients: "Mohr's integral gives the coefficients and the load terms:"
force.coefficients.formula: δ_ik = Σ∫⟨M¯_i·M¯_k|EI⟩dx;    Δ_iP = Σ∫⟨M¯_i·M_P|EI⟩dx
force.coefficients.truss: δ_ik = Σ⟨N¯_i·N¯_k·l|EA⟩;    Δ_iP = Σ⟨N¯_i·N_P·l|EA⟩
force.coefficients.values: "We multiply the diagrams segment by segment:"
force.load_check: "The product of the summed diagram with the load diagram must equal the sum of the load terms:"
force.solution: "We put in these values and multiply the equations by {unit}:"
force.solution.single: "We put in these values and multiply the equation by {unit}:"
force.axial.later: The unknowns that cause no bending ({names}) are found separately.
force.axial.later.single: The unknown {names} causes no bending, and is found separately.
force.axial.heading: Unknowns that cause no bending
force.axial: >-
  These unknowns cause only axial forces $N¯$, so for them we count axial strains, with an equal and very large $EA$.
  The diagram $N_0$ comes from the load and the other unknowns (Figure {figure}); the products $N¯·N·l$ take its mean
  value in each member:
force.axial.figure: Axial forces in the primary system
force.final.formula: M = ΣM¯_i·X_i + M_P
force.deformation: "Deformation check: the product of the final diagram with the diagram {unit} must be zero:"

# The displacement method
restraints.heading: Degree of kinematic indeterminacy
restraints.turns: The rotations of the rigid joints ({nodes}) are unknown; hinged ends add no unknowns.
restraints.turns.single: The rotation of rigid joint {nodes} is unknown; hinged ends add no unknowns.
restraints.no_turns: No rigid joint has an unknown rotation.
restraints.left_out: Statically determinate parts ({members}) are left out of the count.
restraints.left_out.single: The statically determinate part {members} is left out of the count.
restraints.sways: >-
  The number of independent translations is the number of degrees of freedom of the hinged scheme, which has hinges at
  all the joints and clamps (Figure {figure}).
restraints.gliding: Members with a known shear force ({members}) add no sway of their own.
restraints.gliding.single: Member {members} has a known shear force, and adds no sway of its own.
restraints.count: "We add the number of rotations $n_@turns$ and that of translations $n_@sways$:"
restraints.primary.heading: Primary system
restraints.primary.both: >-
  We add clamps at the rigid joints, which prevent rotation alone, and support links against the translations (Figure
  {figure}). Clockwise rotations, and translations along the arrows, are positive.
restraints.primary.turns: >-
  We add clamps at the rigid joints, which prevent rotation alone (Figure {figure}). Clockwise rotations are positive.
restraints.primary.sways: >-
  We add support links against the translations (Figure {figure}). Translations along the arrows are positive.
restraints.primary.none: >-
  The structure is kinematically determinate: it is made of standard beams and is its own primary system (Figure
  {figure}).
restraints.figure: The hinged scheme and the primary system
restraints.move: "{node} ({x}; {y})"
restraints.moves: >-
  The hinged scheme gives the joints' displacements to the right and upward: {moves}. The relative transverse
  displacements of the members' ends (positive ones turn a member clockwise) are:
displacement.canonical: "The reactions in the added links must be zero:"
displacement.units.heading: Linear stiffnesses and unit diagrams
displacement.linear: >-
  The forces depend only on the ratios of the stiffnesses, so for convenience we take $EI$ = {value}. The members'
  linear stiffnesses, $i = EI/l$, are:
displacement.units: >-
  The unit diagrams (Figure {figure}) come from the tables of standard beams. Turning a clamp causes moments $4i$ and
  $2i$, or $3i$ if the far end is hinged; a transverse displacement $Δ$ causes $6iΔ/l$ and $3iΔ/l$. A positive moment
  stretches the bottom fibres, or the right-hand ones in a column; the first letter of an index names the section.
displacement.unit.turn: "Rotation of joint {node}, {value}:"
displacement.unit.sway: "Translation of joint {node}, {value}:"
displacement.units.figure: Unit diagrams
displacement.load.heading: Load diagram
displacement.load: >-
  In the primary system each member works as a separate beam. The fixed-end moments come from the tables; within a
  span, the simple beam's moment is added to them.
displacement.load.known: "Moments that statics alone gives:"
displacement.load.clamped: "Member {member} is clamped at both ends:"
displacement.load.propped: "Member {member} is clamped at joint {node} and hinged at the other end:"
displacement.load.figure: Load diagram in the primary system
displacement.reactions.heading: Reactions in the added links
displacement.reactions.joint: >-
  The reactions of link {number} follow from the balance of moments at joint {node}, cut out of each diagram (Figure
  {figure}):
displacement.reactions.cut: >-
  For link {number} we cut off the part of the frame that moves with joint {node} (Figure {figure}). The diagrams give
  the shear forces in the cut members, and we project all the forces on the link's direction:
displacement.reactions.work: >-
  For link {number} we cut out the joints that move (Figure {figure}). To eliminate the axial forces, we write the
  equation of work on the hinged scheme's displacements: each force is multiplied by the travel of its point along it:
displacement.reactions.figure: Finding the reactions of link {number}
displacement.reactions.from: Diagram {diagram}
displacement.reciprocity: The off-diagonal reactions, found independently, are equal in pairs, $r_ik = r_ki$.
displacement.determinate.check: >-
  The check of the load terms needs the load's diagram $M_P^0$ in any statically determinate system made from the
  given one. We choose a primary system of the force method (Figure {figure}).
displacement.determinate.statics: >-
  The moments in the frame's determinate parts do not depend on the redundant links, so we take them from the diagram
  $M_P^0$ of a primary system of the force method (Figure {figure}), which the checks will need too.
displacement.determinate.figure: Primary system of the force method
displacement.determinate.load: Load state of the force method's primary system
displacement.load_check: >-
  The product of the summed diagram with $M_P^0$, with its sign changed, must equal the sum of the load terms:
displacement.true: >-
  Multiplying $Z$ by the assumed stiffness and dividing by $EI$ gives the true displacements: {values}.
displacement.final.formula: M = ΣM¯_i·Z_i + M_P
displacement.deformation: >-
  For the deformation check we apply unit values of the redundants to the force method's primary system (Figure
  {figure}).
displacement.deformation.idle: The redundants that cause no bending ({names}) take no part in the deformation check.
displacement.deformation.idle.single: >-
  The redundant {names} causes no bending, and takes no part in the deformation check.
displacement.deformation.figure: Unit state of the force method's primary system

# The continuous beam
three.clamps: Clamps ({nodes}) are replaced with spans of zero length.
three.clamps.single: Clamp {nodes} is replaced with a span of zero length.
three.overhangs: >-
  The overhangs are replaced with moments at the end supports; their forces go straight into the supports and bend
  nothing.
three.overhangs.single: >-
  The overhang is replaced with a moment at the end support; its force goes straight into the support and bends
  nothing.
three.primary: >-
  We insert hinges over the inner supports (Figure {figure}). The unknowns are the support moments {names}; positive
  ones stretch the bottom fibres.
three.primary.single: >-
  We insert a hinge over the support (Figure {figure}). The unknown is the support moment {names}; a positive one
  stretches the bottom fibres.
three.primary.figure: The primary system (span loads not shown)
three.outer: "The moments at the end supports are known:"
three.terms.heading: Load terms
three.terms: >-
  Each span is treated as a simple beam. With its diagram $M_P^0$ as the load, the tables give the fictitious
  reactions: $A^@fictitious$ at the left support and $B^@fictitious$ at the right.
three.span: "Span {number} ({span}), $l$ = {length} m:"
three.span.unloaded: Span {number} ({span}), $l$ = {length} m, is unloaded.
three.equations.heading: Three-moment equations
three.equations: >-
  We write one equation for each support with an unknown moment; the indices "left" and "right" refer to the
  neighbouring supports and spans:
three.equations.reduced: >-
  The spans differ in stiffness, so we use lengths $l′$ reduced to the stiffness of the first span. We write one
  equation for each support with an unknown moment:
three.formula: >-
  M_@left·l_@left + 2M·(l_@left + l_@right) + M_@right·l_@right = −6·(B_@left^@fictitious + A_@right^@fictitious)
three.formula.reduced: >-
  M_@left·l′_@left + 2M·(l′_@left + l′_@right) + M_@right·l′_@right = −6·(B_@left^@fictitious·⟨l′_@left|l_@left⟩ +
  A_@right^@fictitious·⟨l′_@right|l_@right⟩)
three.support: Support {node}
three.simplified: "Collecting terms:"
three.moments: >-
  The moment in a span is the simple beam's $M_P^0$ plus $M_@support$ from the support moments, which varies linearly;
  $z$ is the distance from the span's left support.
three.overhang: "On the overhangs:"
three.reactions: "A reaction is the jump in the diagram of $Q$ over its support:"
three.diagrams: Figure {figure} shows the diagrams.
three.sheet: The continuous beam and its dead-load diagrams
foci.heading: Focal ratios of moments
foci.rule: >-
  The focal ratio is infinite at a hinged end support, and 2 at a clamp. The other left and right ratios follow one
  after another, from the ratio $k_0$ and the length $l_0$ of the previous span:
foci.formula.left: k = 2 + ⟨l_0|l⟩·(2 − ⟨1|k_0⟩)
foci.formula.right: k′ = 2 + ⟨l_0|l⟩·(2 − ⟨1|k′_0⟩)
foci.left: "Left ratios, from left to right:"
foci.right: "Right ratios, from right to left:"
foci.cases.heading: Live-load cases
foci.cases: "The moments at the supports of a uniformly loaded span are:"
foci.moments.left: M_@left = −⟨q·l²|4⟩·⟨k′ − 1|k·k′ − 1⟩
foci.moments.right: M_@right = −⟨q·l²|4⟩·⟨k − 1|k·k′ − 1⟩
foci.cases.others: >-
  If one ratio is infinite, the moment at that support is zero, and at the other it is $−q·l²/(4k)$. In an unloaded
  span, the moment far from the load is the near one divided by the focal ratio, with its sign changed. Figure
  {figure} shows the diagrams.
foci.case.left: Load on the left overhang
foci.case.right: Load on the right overhang
foci.case.span: Load in span {number}
foci.column.left: Left overhang
foci.column.right: Right overhang
foci.column.span: Span {number}
foci.quarters: "At the quarter points of the second span:"
foci.sections: "At the quarter points of the second span, and where its forces stand:"
foci.figure: Live-load moment diagrams (each to its own scale)
envelope.heading: Moment envelope
envelope.rule: >-
  For $M_max$ we add all the positive live-load moments to the dead-load moment, and for $M_min$ all the negative ones
  (Table {table}). Joining the ordinates gives both diagrams, on one base line (Figure {figure}).
envelope.dead: Dead load
envelope.table: Dead-load and live-load moments in span {span}, kN·m
envelope.figure: Moment envelopes in the second span, kN·m

task.absent_loads: Loads that are zero in the table are not shown.
task.4.title: Problem 4. An indeterminate frame by the force method
task.force.statement: >-
  Solve the frame in Figure {figure} by the force method, draw the diagrams of $M$, $Q$ and $N$, and make the static
  and deformation checks.
task.5.title: Problem 5. A continuous beam
task.5.statement: >-
  For the beam in Figure {figure}, draw the dead-load diagrams of $M$ and $Q$ by the three-moment equations; the
  diagrams of $M$ for the live load {live} {places}, by the method of foci; and then the moment envelope of the second
  span ({span}).
task.5.spans: in each span
task.5.overhangs: in each span and on each overhang
task.5.uniform: The beam's stiffness is constant.
task.5.answer.supports: Dead-load support moments
task.5.answer.largest: Largest dead-load moment
task.5.answer.envelope: "{name} at each quarter of the second span, kN·m"
task.6.1.title: Problem 6.1. An indeterminate frame by the displacement method
task.6.2.title: Problem 6.2. An indeterminate frame by the displacement method
task.displacement.statement: >-
  For the frame in Figure {figure}, draw the diagrams of $M$, $Q$ and $N$ by the displacement method, check the
  coefficients, and make the static and deformation checks.

# Stability
task.7.title: Problem 7. Stability of a plane frame
stability.title: Stability of a frame
stability.statement: >-
  Find the critical load of the frame in Figure {figure} by the displacement method. All the loads grow in proportion
  to one parameter $P$: {loads}.
stability.left_out: Cantilevers ({members}) add no unknowns of their own.
stability.left_out.single: Cantilever {members} adds no unknowns of its own.
stability.parameters.heading: Stability parameters of the members
stability.straight: >-
  The members do not bend before buckling, and the axial forces follow from the equilibrium of the joints.
stability.bent: >-
  An ordinary static analysis with $P = 1$ gives the axial forces (Figure {figure}). The bending that the load causes
  before buckling is neglected.
stability.bent.figure: Axial forces for $P = 1$
stability.bars: >-
  Bars {members} have no bending stiffness given: the formulas take it as one, and their own buckling is not checked.
stability.parameters: "For each member with an axial force $N$ (the largest along it) we define the parameter:"
stability.nu: ν = l·√⟨N|EI⟩
stability.column: Member {member}
stability.column.pulled: Member {member}, in tension
stability.ratios: "We express the parameters in {leading}:"
stability.linear: >-
  The roots of the stability equation do not depend on the value of $EI$; taking $EI$ = {value}, we find $i = EI/l$:
stability.units: >-
  The unit diagrams (Figure {figure}) are the usual ones on members with no axial force. On compressed members they
  are curved, and the tabulated reactions are multiplied by functions of $ν$:
stability.phi1: φ_1(ν) = ⟨ν²·tan ν|3·(tan ν − ν)⟩
stability.phi2: φ_2(ν) = ⟨ν·(tan ν − ν)|8·tan ν·(tan(ν/2) − ν/2)⟩
stability.phi3: φ_3(ν) = ⟨ν·(ν − sin ν)|4·sin ν·(tan(ν/2) − ν/2)⟩
stability.phi4: φ_4(ν) = ⟨ν²·tan(ν/2)|12·(tan(ν/2) − ν/2)⟩
stability.phi5: φ_5(ν) = ν·tan ν
stability.eta1: η_1(ν) = φ_1(ν) − ⟨ν²|3⟩
stability.eta2: η_2(ν) = φ_4(ν) − ⟨ν²|12⟩
stability.eta3: η_3(ν) = ν²
stability.tension: >-
  An asterisk marks the functions of members in tension; they follow from the same formulas with $−ν²$ in place of
  $ν²$.
stability.varying: >-
  There are no tabulated functions for members with a varying axial force. Their reactions $k$ (in units of $i$;
  indices 1, 2 and 3 mean the rotations of the two ends and of the chord) come from integrating the beam-column
  equation in power series.
stability.equation.heading: Stability equation
stability.coefficients: "The reactions in the added links follow from the equilibrium of joints and cut-off parts:"
stability.homogeneous: "There is no load diagram, so the canonical equations are homogeneous:"
stability.homogeneous.single: "There is no load diagram, so the canonical equation is homogeneous:"
stability.equation: "There is a non-zero solution only if the determinant is zero:"
stability.determinant.1: D = r_11 = 0
stability.determinant.2: D = r_11·r_22 − r_12² = 0
stability.determinant.3: D = det(r_ik) = 0
stability.solution.heading: Solving the stability equation
stability.limit: With the joints held, member {member} ({ends}) would buckle first, at {value}.
stability.ends.0: hinged at both ends
stability.ends.1: clamped and hinged
stability.ends.2: clamped at both ends
stability.ends.cantilever: a cantilever
stability.ends.varying: with a varying axial force
stability.limit.leading: That corresponds to {value}.
stability.limit.search: The frame's critical load cannot be higher; below this bound the determinant has no poles.
stability.limit.governs: There are no unknown joint displacements, so this member sets the critical load.
stability.trial: "We find the root by trials (Table {table}). For example, at {value}:"
stability.count: >-
  So as not to miss the lowest root, each trial also gives the number $J$ of roots below it. By the Wittrick–Williams
  rule, up to the bound it is the number of negative pivots of the matrix of reactions.
stability.table: Trials for the root of the stability equation
stability.root: Narrowing the interval further gives the lowest root, {value} (Figure {figure}).
stability.double: >-
  The root is multiple: it has several buckled shapes, and the determinant need not change sign there.
stability.member_governs: >-
  The determinant stays positive up to the bound (Figure {figure}). So member {member} buckles on its own before the
  frame as a whole, and {value}.
stability.plot: Graph of the determinant
stability.critical.heading: Critical forces
stability.critical: >-
  The parameter $ν$ of member {member} gives its critical axial force, and so the value of $P$ and the loads
  themselves:
stability.critical.formula: N_@critical = ⟨ν²·EI|l²⟩
stability.lengths: "Effective-length factors of the compressed members, $μ = π/ν$:"
stability.shape.heading: Buckled shape
stability.at_root: "At this root the coefficients of the canonical equations are:"
stability.ratio: "With {value}, the equations give:"
stability.shape: "The buckled shape (Figure {figure}) is given by these displacements, up to a factor: {values}."
stability.shape.one: The buckled shape (Figure {figure}) is that of the only displacement, $Z_1$.
stability.shape.member: The joints stay in place, and only member {member} bends (Figure {figure}).
stability.shape.figure: Buckled shape
stability.answer.forces: Critical loads
stability.answer.lengths: Effective-length factors

# Vibration
task.8.title: Problem 8. Dynamic analysis of a plane structure
vibration.title: Dynamic analysis of a plane structure
vibration.statement: >-
  The structure in Figure {figure} is weightless but for its point masses ({nodes}). Find its natural frequencies and
  modes.
vibration.statement.single: >-
  The structure in Figure {figure} is weightless but for a mass at point {nodes}. Find its natural frequencies and
  modes.
vibration.statement.forced: >-
  Then find the inertia forces caused by the vibrating force at point {node} (amplitude {amplitudes}), the dynamic
  factor, and the internal forces under the weight together with the vibration.
vibration.relative: >-
  The stiffnesses are taken to be in kN·m²; for another $EI$ the frequencies are multiplied by $√⟨EI⟩$.
vibration.freedom.heading: Dynamic degrees of freedom
vibration.down: point {node} vertically
vibration.right: point {node} horizontally
vibration.freedom: "Rotation of a mass is neglected. These movements are possible: {directions}."
vibration.freedom.single: "Rotation of the mass is neglected. One movement is possible: {directions}."
vibration.freedom.held: "Supports and inextensible members prevent these: {directions}."
vibration.freedom.tied: Inextensible members tie these movements to one another.
vibration.freedom.count: "The number of dynamic degrees of freedom is {count}. The mass is:"
vibration.primary.heading: Resolving the static indeterminacy
vibration.primary: The diagrams for the unit forces will be found by the force method.
vibration.primary.figure: Primary system of the force method
vibration.in_primary: "{state}: the primary system"
vibration.in_frame: "{state}: the given frame"
vibration.load_terms: "Load terms:"
vibration.final: "The moments in the given frame (Figure {figure}) follow by adding the diagrams:"
vibration.units.heading: Diagrams for the unit forces
vibration.unit.down: Direction {number}, a vertical force at point {node}
vibration.unit.right: Direction {number}, a horizontal force at point {node}
vibration.unit: We apply a unit force in the direction of vibration (Figure {figure}).
vibration.flexibility.heading: Displacements under the unit forces
vibration.flexibility: >-
  Mohr's integral, with the diagrams of the unit forces, gives the displacements $δ_ik = δ_ki$ of the mass:
vibration.flexibility.formula: δ_ik = Σ∫⟨M¯_i·M¯_k|EI⟩dx
vibration.flexibility.stretching: δ_ik = Σ∫⟨M¯_i·M¯_k|EI⟩dx + Σ⟨N¯_i·N¯_k·l|EA⟩
vibration.frequencies.heading: Natural frequencies
vibration.shares: "The mass in each direction is expressed in the first, $m_k = c_k·m$: {values}."
vibration.secular: "With $δ¯ = EI·δ$ and $λ¯ = EI/(m·ω²)$, the secular equation is:"
vibration.secular.1: δ¯_11 − λ¯ = 0
vibration.secular.2: (δ¯_11 − λ¯)·(δ¯_22 − λ¯) − δ¯_12² = 0
vibration.secular.general: det(δ¯_ik·c_k − λ¯·E) = 0
vibration.expanded: "We expand it through the trace $S$ and the determinant $D$ of the matrix of coefficients:"
vibration.quadratic: λ¯² − S·λ¯ + D = 0
vibration.roots: Its roots are {values}.
vibration.roots.check: "Check: the sum of the roots must equal the trace, and their product the determinant:"
vibration.frequencies: "Circular frequencies (the larger root gives the lower frequency):"
vibration.frequencies.tied: "Zero roots belong to impossible movements. Circular frequencies:"
vibration.modes.heading: Principal modes of vibration
vibration.modes.rule: >-
  In an amplitude $a_jk$, the first index names the direction and the second the mode. The first equation of motion
  is:
vibration.motion: (δ¯_11 − λ¯_k)·a_1k + δ¯_12·a_2k = 0
vibration.motion.shares: (δ¯_11·c_1 − λ¯_k)·a_1k + δ¯_12·c_2·a_2k = 0
vibration.modes: "With $a_11 = a_12 = 1$, it gives (Figure {figure}):"
vibration.modes.apart: >-
  Since $δ_12 = 0$, the two directions are independent: in each mode the mass moves in only one of them. The lowest
  frequency moves {lowest}. The amplitudes (the first index is the direction, the second the mode) are {values}
  (Figure {figure}).
vibration.modes.one: Figure {figure} shows the only mode.
vibration.modes.table: >-
  Putting each root into the equations of motion gives the amplitudes, up to a factor (Table {table}, Figure
  {figure}); movements down and to the right are positive.
vibration.direction: Movement
vibration.mode: Mode {number}
vibration.orthogonality: >-
  We check the orthogonality of the modes, adding the products of mass and amplitudes over the directions:
vibration.modes.figure: Principal modes of vibration
vibration.forced.heading: Forced vibration
vibration.theta: "The forcing frequency is taken as half the lowest natural one:"
vibration.theta.given: "The forcing frequency is given:"
vibration.state.P: Amplitude of the vibrating force
vibration.state.G: Static load
vibration.inertia: >-
  The amplitudes $B$ of the inertia forces follow from these equations, in which $δ_ii^* = δ_ii − 1/(m·θ²)$:
vibration.inertia.2: δ_11^*·B_1 + δ_12·B_2 + Δ_1P = 0;    δ_21·B_1 + δ_22^*·B_2 + Δ_2P = 0
vibration.inertia.general: δ_ii^*·B_i + Σδ_ik·B_k + Δ_iP = 0
vibration.inertia.numbers: "We multiply the coefficients by $EI$:"
vibration.mu: "The dynamic factor by the lowest frequency:"
vibration.mu.idle: >-
  The vibrating force does not excite the lowest mode, so this factor is nominal here: the true forces follow from the
  inertia forces above.
vibration.total.heading: Forces under the weight and the vibration
vibration.total: >-
  The vibrating force and the inertia forces reach their amplitudes together and change sign within a period, so there
  are two cases. $F$ stands for the total force in a direction of vibration.
vibration.case.figure: weight {sign} vibration
vibration.case: Weight {sign} vibration
vibration.total.moments: "The moments are the unit diagrams times these forces:"
vibration.total.reversed: >-
  A negative force acts against its direction; at a cut-out joint we apply it as it acts, by its size.
vibration.ratio.heading: Dynamic factor at the critical section
vibration.ratio: >-
  The value {mu} is exact only for one degree of freedom. At section {point}, where the moment is largest, we compare
  the moment from the vibration with that from the same force applied statically:
vibration.answer.frequencies: Natural frequencies
vibration.answer.theta: Forcing frequency
vibration.answer.mu: Dynamic factor
vibration.answer.ratio: The same, by the moment at the critical section
vibration.answer.M_max: Largest moment under weight and vibration

# For instructors
column.name: Name
column.group: Group
column.record_book: Record book
column.cipher: Cipher
column.bar: Bar
column.task: Task
column.answer: Answer
column.wording: What to find
column.unit: Unit
column.value: Value
column.verdict: Verdict
column.slip: Likely slip
column.expected: Right value
column.right: right
column.wrong: wrong
column.blank: not answered
column.sheet: Task {task}
column.answers: Answers
column.totals: Totals
key.title: Answer key
key.signs: >-
  Displacements to the right and upward, counter-clockwise rotations, tension, and moments that stretch the bottom
  fibres are positive. In problem 5, indices 0 to 4 are the quarter points of the second span.
key.students: Students
key.profile: I-beam No.
key.bars: Forces $N$ / $N_max$ / $N_min$, kN
sheet.title: "Structural mechanics: problems for cipher {cipher}"
question.form: Write each number after its colon, without a unit. A line may stay empty.
question.enter: Enter a number. {what}.
question.M_k: Moment at the given section (plus if the bottom fibres are stretched)
question.Q_k: Shear force at the given section, left of any force there (plus if clockwise)
question.M_max: Largest bending moment, without its sign
question.5.M_max: Largest dead-load moment, without its sign
question.8.M_max: Largest moment under weight and vibration, without its sign
question.profile: The I-beam's number
question.N: Dead-load force in bar {where} (plus for tension)
question.N_max: Greatest design force in bar {where}
question.N_min: Least design force in bar {where}
question.uy: Vertical displacement of the section (plus if upward)
question.ux: Horizontal displacement of the section (plus if to the right)
question.rz: Rotation of the section (plus if counter-clockwise)
question.degree: The method's number of unknowns
question.envelope_max: >-
  Greatest moment of the envelope at {where} of the second span (plus if the bottom fibres are stretched)
question.envelope_min: >-
  Least moment of the envelope at {where} of the second span (plus if the bottom fibres are stretched)
question.load_factor: Critical value of the parameter P
question.P_cr: Critical force at point {where}
question.omega_1: Lowest natural circular frequency
question.omega_2: Second natural circular frequency
question.omega: Natural circular frequency No. {where}
question.theta: Circular frequency of the vibrating force
question.mu: Dynamic factor by the lowest frequency
booklet.title: Coursework problems
booklet.rules.title: How to find your variant
booklet.rules: >-
  Your cipher is the last three digits of your record-book number. Each digit picks a row in its own part of a table,
  and the third also picks the scheme. For example, number 12583 takes rows 5, 8 and 3, and scheme 3.
booklet.sizes: >-
  The schemes are not to scale. A load that is zero in the table is absent. If a size written as a difference comes
  out negative, it is measured the other way. The ratio $I_1$ : $I_2$ sets the stiffnesses $EI_1$ and $EI_2$; where
  none are shown, they are equal.
booklet.origin: The tables are from I. P. Botvitskaya's manual (Norilsk, 2023); the schemes are strucmech's own.
booklet.asked: Asked for, by the third digit
booklet.table: Data by the digits of the cipher
booklet.scheme: Scheme {number}
booklet.deck: ", loaded chord {first}–{last}"
booklet.schemes: Schemes {number}
booklet.not_linear: "Scheme {number} is drawn with the numbers of cipher {cipher}; in general it is: {text}"
booklet.task.1: >-
  Draw the storey diagram and the diagrams of $M$ and $Q$. Draw the influence lines of $M$ and $Q$ at the given
  section and of one reaction, and find these forces from them. Choose a rolled I-beam for $[σ]$ = 180 MPa.
booklet.task.2: >-
  The dead load $q$ and the live load $q_@live$ reach the joints of the loaded chord. For the bars of the given panel
  (counting main panels from the left) and the posts at its ends, find the dead-load forces, draw the influence lines,
  and find the greatest and least design forces.
booklet.task.3.1: >-
  By Mohr's integral, find the deflection and the rotation of the given section of the beam. Its stiffness is
  constant.
booklet.task.3.2: >-
  By Mohr's integral, find the horizontal displacement and the rotation of the given section of the frame.
booklet.task.4: >-
  Solve the frame by the force method. Check the coefficients of the canonical equations, draw the diagrams of $M$,
  $Q$ and $N$, and make the static and deformation checks.
booklet.task.5: >-
  By the three-moment equations, draw the diagrams of $M$ and $Q$ for the dead load shown. By the method of foci, draw
  the diagrams of $M$ for the live load $q_@live$ in each span and on each overhang, and then the envelope of the
  second span, with ordinates at its quarter points.
booklet.task.6: >-
  Solve the frame by the displacement method. Check the coefficients of the canonical equations, draw the diagrams of
  $M$, $Q$ and $N$, and make the static and deformation checks.
booklet.task.7: >-
  By the displacement method, find the lowest critical value of the parameter $P$, the critical forces in units of
  $EI$, and the effective-length factors of the compressed members.
booklet.task.8: >-
  A weightless frame carries a motor of weight $Q$, which causes a force $P·sin θt$. Find the natural frequencies and
  modes. With $θ$ half the lowest frequency, find the inertia forces and the dynamic factor, and draw the diagrams of
  $M$, $Q$ and $N$ for the weight together with the vibration.
booklet.digit: Digit
booklet.columns: >-
  In Table {table}, the cipher's first digit picks {first}; the second, {second}; and the third, {third}.
booklet.asked.ux: displacement
booklet.asked.uy: deflection
booklet.asked.rz: rotation

# Temperature and settlement
imposed.heating: >-
  Table {table} gives the change of temperature: $t$ at the member's axis, and $Δt$ of the right-hand fibre less the
  left-hand one, walking from the member's start to its end; $h$ is the depth of the section, $α$ the coefficient of
  expansion and $κ = α·Δt/h$ the curvature.
imposed.heating.table: Change of temperature
imposed.settlement: The supports move (to the right, upward and counter-clockwise being positive) by {values}.
imposed.no_forces: >-
  In a statically determinate structure, temperature and settlement cause neither reactions nor forces, only
  displacements.
imposed.rule: "Mohr's formula gives the displacements from temperature (index $t$) and from settlement (index $c$):"
imposed.heating.formula: Δ_it = Σα·t·Ω^N + Σα·⟨Δt|h⟩·Ω^M
imposed.settlement.formula: Δ_ic = −ΣR¯·c
imposed.areas: >-
  Here $Ω$ is the area of a unit diagram on a member; that of a moment diagram is positive on the side of the
  right-hand fibre. A term is positive if the unit load and the temperature deform the member the same way.
imposed.reactions: The reactions $R¯$ of the unit state are taken along the settlements $c$.
imposed.axial: The joints' equilibrium gives the diagram {name} (Figure {figure}).
imposed.unit_values: "Unit state {state} has {values}. Then:"
imposed.free_terms: The load term $Δ_iP$ gathers the primary system's displacements from all the given actions.
imposed.no_load_diagram: >-
  There are no forces, and temperature and settlement cause none in the primary system, so $M_P = 0$.
imposed.deformation: >-
  Deformation check: the product of the final diagram with the diagram {unit}, together with the displacements from
  temperature and settlement, must give zero:
imposed.moves: >-
  The members' lengthening and the settlement move the joints of the primary system to the right and upward (in
  metres): {moves}.
imposed.no_moves: The joints of the primary system do not move.
imposed.standard: >-
  The tables give the moments: a relative displacement $Δ$ of the ends causes $6EI·Δ/l²$, a turned clamp $4EI·φ/l$ and
  $2EI·φ/l$, and a thermal curvature $κ = α·Δt/h$ a moment $EI·κ$ that stretches the colder fibres. With a hinge at
  the far end, the factors are 3, 3 and 1.5.
imposed.added: Adding these moments to those from the forces gives the diagram $M_P$ (Figure {figure}).
imposed.diagram: These moments make the diagram $M_P$ (Figure {figure}).

# Arches
arch.title: Analysis of an arch
arch.kind.0: hingeless
arch.kind.2: two-hinged
arch.kind.3: three-hinged
arch.circle: circular
arch.parabola: parabolic
arch.given: Figure {figure} shows a {kind} {shape} arch, whose span and rise are {sizes}.
arch.tie: A tie at the height {height} above the supports takes the thrust.
arch.stiffness: "The section is constant: {values}."
arch.constant: The section is constant.
arch.statement: Find the reactions, the diagrams of $M$, $Q$ and $N$, and the displacements of the axis.
arch.axis.heading: The arch's axis
arch.axis: >-
  Coordinates are measured from support $A$. A section's inclination $θ$ is zero at the crown and positive to the
  right of it:
arch.axis.circle: x = l/2 + r·sin θ;    y = f − r·(1 − cos θ);    |θ| ≤ α
arch.axis.parabola: y = ⟨4·f·x·(l − x)|l²⟩;    tan θ = ⟨4·f·(2·x − l)|l²⟩
arch.beam.heading: Vertical reactions
arch.beam: "The vertical reactions are those of a simple beam of the same span:"
arch.beam.radial: >-
  A radial load's resultant is $q$ times the chord of its stretch, and passes through the circle's centre. The
  equilibrium of the curved beam with a roller at $B$ gives {values}.
arch.thrust.heading: Thrust
arch.thrust: "The moment at the crown hinge is zero, so the thrust follows from the simple beam's moment there:"
arch.thrust.tie: >-
  The moment at the crown hinge is zero, so the tie's force follows from the simple beam's moment there:
arch.primary.thrust: >-
  The arch is indeterminate to the first degree. We remove the horizontal link at $B$, and take the thrust $H$ as the
  unknown. For $H = 1$:
arch.primary.tie: >-
  The arch is indeterminate to the first degree. We cut the tie, and take its force $H$ as the unknown. For $H = 1$,
  above the tie:
arch.unit.thrust: M¯_1 = −y;    Q¯_1 = sin θ;    N¯_1 = −cos θ
arch.unit.tie: M¯_1 = −(y − t);    Q¯_1 = sin θ;    N¯_1 = −cos θ
arch.primary.centre: >-
  The arch is indeterminate to the third degree. We cut it at the crown and carry the unknowns, on rigid arms, to the
  elastic centre (Figure {figure}), which makes the off-diagonal coefficients zero. The elastic centre lies $c$ below
  the crown.
arch.half_angle: "With $α$ in radians and $s = sin α$, {values}. Then:"
arch.centre: c = ⟨∫(f − y) ds|∫ds⟩
arch.primary.figure: The primary system, with the unknowns at the elastic centre
arch.units: "The forces from the unit unknowns, with a moment positive if it stretches the inner fibres, are:"
arch.unit.1: M¯_1 = f − c − y;    Q¯_1 = sin θ;    N¯_1 = −cos θ
arch.unit.2: M¯_2 = l/2 − x;    Q¯_2 = −cos θ;    N¯_2 = −sin θ
arch.unit.3: M¯_3 = −1;    Q¯_3 = N¯_3 = 0
arch.flexibility.heading: Unit displacements
arch.flexibility: >-
  In Mohr's integral we keep the terms from {forces}; a superscript names the term, and a bar means that the
  displacement is multiplied by $EI$:
arch.mohr: δ¯_ii = ∫M¯_i² ds + ⟨η·EI|GA⟩·∫Q¯_i² ds + ⟨EI|EA⟩·∫N¯_i² ds
arch.quadrature: "The integrals along the axis are taken by Gauss's rule, stretch by stretch:"
arch.squares: "The integrals of $cos²θ$ and $sin²θ$ over the arch are $α ± (sin 2α)/2$: {values}. Hence:"
arch.load_terms.heading: Load displacements
arch.load_terms.beam: >-
  In the same way we multiply the unit forces with the forces $M_P$, $Q_P$ and $N_P$ in the curved beam with no
  thrust:
arch.load_terms.cantilevers: >-
  The forces $M_P$, $Q_P$ and $N_P$ in the half-arches come from the load between the crown and the section. We
  multiply them with the unit forces, by Gauss's rule:
arch.waves: >-
  We walk from the crown to the supports. Each step $Δq$ of the load, at an angle $β$, adds the moment $−Δq·r²·(1 −
  cos(θ − β))$ at the sections beyond it; a load toward the centre is positive. So on each stretch:
arch.waves.formula: M_P = a + b·sin θ + d·cos θ;    Q_P = ⟨b·cos θ − d·sin θ|r⟩;    N_P = ⟨M_P|r⟩
arch.waves.factors: a = −q·r²;    b = r²·ΣΔq·sin β;    d = r²·ΣΔq·cos β
arch.waves.integrals: >-
  The integrals that we need have closed forms, and Table {table} gives their values by stretches:
arch.waves.j0: J_0 = ∫M_P dθ
arch.waves.js: J_s = ∫M_P·sin θ dθ;    J_c = ∫M_P·cos θ dθ
arch.waves.ks: K_s = r·∫Q_P·sin θ dθ;    K_c = r·∫Q_P·cos θ dθ
arch.waves.table: The load state by stretches, kN·m
arch.waves.sum: Sum
arch.solution: "The canonical equation $δ_11·H + Δ_1P = 0$ gives:"
arch.solution.centre: "Each equation $δ_ii·X_i + Δ_iP = 0$ has one unknown:"
arch.forces.heading: Forces at the sections
arch.forces: >-
  A positive moment stretches the inner fibres, and a positive axial force is tension. Each force $S$ is that from the
  load plus those from the unknowns:
arch.forces.formula: S = S_P + ΣS¯_i·X_i
arch.forces.beam: >-
  In terms of the simple beam's $M^0$ and $Q^0$ this is (with a tie, $y$ is measured from it, and below it $H = 0$):
arch.forces.beam.formula: M = M^0 − H·y;    Q = Q^0·cos θ + H·sin θ;    N = Q^0·sin θ − H·cos θ
arch.forces.example: "Table {table} lists all the sections. For example, at section {name}:"
arch.forces.table: Forces in the arch
arch.beside: For comparison, the table also gives the simple beam's $M^0$ and $Q^0$.
arch.zero: "These are zero at every section: {names}."
arch.diagrams: >-
  The diagrams stand on the arch's axis (Figure {figure}): $M$ on the stretched side, and positive $Q$ and $N$
  outside.
arch.pressure.heading: Pressure line and rational axis
arch.pressure: >-
  The resultant of the forces on one side of a section passes at the height $y_@pressure = y + M/H$; these points make
  the pressure line (Table {table}, and the dashed line in Figure {figure}).
arch.pressure.none: There is no thrust, and so no pressure line.
arch.rational.same: >-
  For a three-hinged arch it is also the rational axis: an arch of that shape does not bend under this load.
arch.rational: >-
  The rational axis of the same rise follows the simple beam's diagram, $y_@rational = f·M^0/M_C^0$; apart from axial
  shortening, an arch of that shape does not bend.
arch.pressure.figure: The axis and the pressure line
arch.displacements: >-
  The displacements follow from Mohr's integral, with unit forces on a determinate system multiplied by the final
  forces (Table {table}, Figure {figure}). Those to the right and upward are positive.
arch.displacements.none: None of the strains that are counted arises, so the axis does not move.
arch.displacements.table: Displacements of the axis
arch.heating: The temperature at the arch's axis changes by {t}; the coefficient of expansion is {alpha}.
arch.heating.across: The inner fibre's temperature less the outer one's is {dt}, and the section's depth is {depth}.
arch.heating.tie: The tie's temperature does not change.
arch.heating.formula: Δ_it = α_t·t·Ω^N + α_t·⟨Δt|h⟩·Ω^M
arch.areas: Here $Ω$ is the integral of a unit state's force along the arch's axis.
arch.no_work: "The forces of unit state {state} do no work on these displacements:"
arch.solution.imposed: "Each canonical equation has one unknown, and the free terms of all the actions add up:"
arch.displacements.imposed: The terms of temperature and settlement are added.
arch.answer.reactions: Reactions (positive to the right, upward and counter-clockwise)
arch.answer.tie: Force in the tie

# Moving loads
moving.statement: For the structure in Figure {figure}, draw the influence lines of {names}.
moving.direct: The load moves on the members themselves, from point {first} to point {last}.
moving.panels: >-
  The load moves from node {first} to node {last} and reaches the structure at the nodes, so the lines are straight
  between them.
moving.train: Then find the worst positions of a train of loads {loads} kN.
moving.gaps: The gaps between them are {gaps} m.
moving.reversible: The train may run either way.
moving.left: "{x} (left)"
moving.right: "{x} (right)"
moving.table: Ordinates of the influence line of {name}
moving.statics: >-
  In a determinate structure the influence lines are made of straight pieces. We place the unit load at each key point
  in turn and find the reactions from equilibrium (Table {table}); those to the right, upward and counter-clockwise
  are positive.
moving.cut: >-
  We take the equilibrium of the cut-off part with nodes {nodes}. The term {name} is from the load itself, while it
  stands on that part:
moving.no_cut: >-
  No single section isolates this force, so for each position of the load we solve the equilibrium of all the nodes.
moving.forces: >-
  We place the unit load at a series of points of the primary system, find the load terms for each by Mohr's integral,
  and solve the canonical equations (Table {table}).
moving.thrust: The thrust is the simple beam's moment at the crown divided by the arm {arm} (Table {table}).
moving.unknowns: Influence ordinates of the unknowns
moving.superposed: "To the ordinate {name} in the primary system we add the effect of the unknowns:"
moving.sheet: Figure {figure} shows the influence lines, with positive ordinates upward.
moving.sheet.train: >-
  Figure {figure} shows the influence lines, with positive ordinates upward, and under each the train's worst
  positions.
moving.train.heading: The train's worst positions
moving.train.rule: >-
  The force under the train is $ΣP·y$, and its rate of change as the train moves right is $T = ΣP·tan α$. An extreme
  is possible only where one load, the critical one, stands over a corner or a jump of the line, or where $T = 0$. We
  compare all such positions.
moving.none: "In no position does the train cause a force of this sign: {value}."
moving.critical.corner: >-
  The critical load {load} stands over the corner at {x}. As the train passes this position, $T$ changes sign:
moving.critical.jump: "The critical load {load} stands at a jump or an end of the line, at {x}:"
moving.critical.smooth: "The condition $T = 0$ holds when load {load} stands at {x}:"
moving.live: "We put the uniform load {live} on the positive and on the negative stretches of each line in turn:"
moving.envelope.heading: Envelopes
moving.envelope: >-
  In the same way we load the influence lines of $M$ and $Q$ at a series of sections, and add the forces from the
  fixed loads, if any are given (Table {table}). Straight lines join the ordinates (Figure {figure}).
moving.answer.peak: Largest ordinate of the influence line of {name}
moving.answer.train: Forces under the train
moving.answer.live: Forces under the uniform load

# Hand methods for trusses
hand.statement: For the truss in Figure {figure}, find the bar forces {method}.
hand.joints: by the method of joints
hand.sections: by Ritter's method of sections
hand.cremona: with the Maxwell–Cremona diagram
hand.henneberg: by Henneberg's replacement of bars
hand.kinematic: by the kinematic method
hand.state: State
hand.tension: in tension
hand.compression: in compression
hand.idle: idle
hand.sloping_axis: >-
  The inclined axis $u$ runs across the other unknown force; the angles between the forces and this axis follow from
  the bars' slopes.
hand.zeros.heading: Zero-force bars
hand.zeros.none: The rules for zero-force bars pick out none.
hand.zeros.dropped: These bars are left out from here on.
hand.zero.alone: One bar is left at the unloaded joint {node}, so {value}.
hand.zero.pair: Two working bars that are not in line meet at the unloaded joint {node}, so {value}.
hand.zero.line: At the unloaded joint {node} the other bars are in one line, so {value}.
hand.zero.load: At joint {node} all the other forces act along one line, so {value}.
hand.fields.heading: Fields of the truss
hand.fields: >-
  The external forces are drawn outside the truss, in their true directions (Figure {figure}). Going clockwise round
  the truss, the outer fields between them are {outer}. The inner fields between the bars are {inner}.
hand.diagram.heading: The Maxwell–Cremona diagram
hand.polygon: >-
  Each field is a point of the diagram (Figure {figure}). At {scale} kN to 1 cm we lay off the forces {forces} in that
  order, and their polygon closes. The other points lie where lines parallel to the bars meet.
hand.point: "Point {point}: from {first} along {bar}, and from {last} along {other}."
hand.reading: >-
  A bar's force is the segment between the points of the fields on its two sides (Table {table}). We go clockwise
  round the bar's first joint and read the segment in that order: if it points away from the joint, the bar is in
  tension.
hand.reading.table: Segments of the diagram
hand.segment: Segment
hand.length: Length, cm
hand.replacement.heading: The substitute truss
hand.replacement: >-
  We remove bar {removed}, replace it with forces {names}, and put in {added} instead (Figure {figure}). This truss
  can be solved joint by joint.
hand.replacement.reactions: The reactions are found together with the bar forces.
hand.prop: a support link {name} at joint {node}
hand.load: We solve the substitute truss under the given load, taking the forces as tensile.
hand.unit: We apply only this pair of forces, which is in balance, to the substitute truss.
hand.condition.heading: Forces in the given truss
hand.condition: "The given truss lacks the new bar, so its total force {names} must be zero:"
hand.kinematic.heading: The principle of virtual velocities
hand.kinematic.rule: >-
  Removing a bar and replacing it with forces $N$ leaves a mechanism with one degree of freedom. A body's instantaneous
  centre $O$ lies where the normals to the velocities of two of its joints meet. At a roller that normal runs along the
  support's link, and at a hinge between two bodies it runs through the other body's centre. One body's velocity is
  chosen freely; $ω$ is positive counter-clockwise. With $x$ to the right and $y$ up, joint {node} is at ({x}; {y}).
  A joint's velocity has the components:
hand.kinematic.velocity_x: v_x = −ω·(y − y_O)
hand.kinematic.velocity_y: v_y = ω·(x − x_O)
hand.kinematic.power: >-
  The total power of all the forces is zero. If $u$ is the rate at which the bar's ends part, and $v_P$ a joint's
  velocity along its load, then:
hand.kinematic.formula: ΣP·v_P − N·u = 0
hand.mechanism: Figure {figure} shows the mechanism.
hand.mechanism.figure: The mechanism without bar {bar}, and its motion
hand.disk.still: Body {disk} (joints {nodes}) is at rest.
hand.disk.slides: Body {disk} (joints {nodes}) translates.
hand.disk.turns: Body {disk} (joints {nodes}) turns about point {centre} ({x}; {y}), {spin}.
hand.disk.hangs: Body {disk} (joints {nodes}) turns about joint {centre}, which is at rest.
hand.disk.meets: >-
  The centre of body {disk} (joints {nodes}) is where {first} meets {second}: point {centre} ({x}; {y}).
hand.disk.parallel: Joints {first} and {second} have parallel velocities, so body {disk} (joints {nodes}) translates.
hand.ray.link: the line of the support's link at joint {node}
hand.ray.line: line {line}
hand.ray.normal: the normal to the velocity of joint {node}
hand.no_rays: >-
  The centres cannot be constructed here, so the velocities solve the mechanism's equations: both ends of each bar
  have the same velocity along it.
hand.leader: "Taking {speed}, we find the velocities, passing from body to body through their hinges:"
hand.leader.alone: "Taking {speed}, we find the joints' velocities:"
hand.power: "From the equation of power:"
hand.velocities: The joints' velocities to the right and upward are {moves}.
hand.replacements: >-
  We remove bars {removed}, replace them with forces {names}, and put in {added} instead (Figure {figure}). This truss
  can be solved joint by joint.
hand.states: Table {table} gathers the forces in the substitute truss.
hand.states.table: Forces in the substitute truss
hand.conditions: "The given truss lacks the new bars, so their total forces {names} must be zero:"

# Regular trusses
regular.title: Exact analysis of a regular truss
regular.family: "{case} (\"{title}\")"
regular.statement: >-
  For truss {family} in Figure {figure}, find the bar forces, the deflection and the roller's shift.
regular.loading: >-
  All bars have the stiffness $EF$. {forces} The deflection $Δ$ is measured downward at node {watched}, and the shift
  $δ$ of support {roller} away from the pin.
regular.stable: >-
  The equations of the joints have a single solution, so the truss is geometrically stable and statically determinate.
regular.forces: >-
  We solve the equilibrium of all the joints for the values $N/l$, in rational numbers: under the load, and under two
  unit forces along $Δ$ and $δ$. The reactions are {values}.
regular.listed: Table {table} gives the forces, rounded for printing.
regular.too_many: Table {table} lists only the named bars; the JSON has all the forces.
regular.mohr: "We add the products of forces separately for the bars of each length:"
regular.mohr.formula: Δ = Σ⟨N·N¯·l|EF⟩
regular.deflection: Deflection
regular.shift: The roller's shift
regular.exact: Exact value
regular.bar: Force in bar {bar}
regular.motion.title: A truss that is a mechanism
regular.motion: >-
  Truss {family} is a mechanism for {n}: its joints can start to move with no bar changing its length (Figure
  {figure}, where the first position is dotted).
regular.load: A force $P$ acts at node {nodes}.
regular.loads: Forces $P$ act at nodes {nodes}.
induction.title: Formulas for a regular truss
induction.statement: >-
  For trusses {family}, derive the deflection and the roller's shift for any number of panels. Figure {figure} shows
  the truss for {n}.
induction.panels.heading: Admissible numbers of panels
induction.solved: >-
  We solve the equilibrium of the joints exactly, with the sizes as letters, for trusses with $n$ from {first} to
  {last}.
induction.stable: All of them are geometrically stable.
induction.mechanisms: For $n$ = {values} the system's determinant is zero, and the truss is a mechanism.
induction.numbered: "With $k$ counting the trusses in question from one:"
induction.lengths: "The lengths of the sloping bars are expressed in:"
induction.form: >-
  With its terms gathered by the bars' lengths, the Maxwell–Mohr formula has one form for all the trusses:
induction.sequences: Its coefficients make sequences (Table {table}).
induction.table: Coefficients of the formula for {name}
induction.recurrences: "The shortest linear recurrences that they satisfy are:"
induction.closed: "The roots of the characteristic equations and the first terms give the general terms:"
induction.from: The formula for {name} holds from {n} on.
induction.bars.heading: Forces in the named bars
induction.bars: "In the same way we get the forces in the bars marked in Figure 1:"
induction.none: No formula was found for the force {name}.
induction.confirmed.heading: Confirming the formulas
induction.confirmed: >-
  The formulas were fitted to {count} trusses, with $n$ from {first} to {last}. They then matched exactly the
  solutions for $n$ = {values}, which the fit never saw. This confirms them over that range; it is not a proof for
  every $n$.
induction.plot.heading: Relative deflection at a fixed span
induction.plot: >-
  We keep the span $L$ and the total load $P_0$, and shorten the panels as $n$ grows. Figure {figure} shows the
  relative deflection $Δ′ = Δ·EF/(P_0·L)$ for {values}.
induction.answer.deflection: "The deflection:"
induction.answer.shift: "The roller's shift:"

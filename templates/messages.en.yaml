# Terminal messages. In an error the first line is the cause, and the second a suggestion.

error: "Error:"
written: "Written: {path}"
origin: "The numbers are the manual's; the scheme is strucmech's own. For the book's: scheme, edit, draw, solve --scheme."
answers.task: "Task {task}, cipher {cipher}"
answers.none: "no rolled I-beam is strong enough"
unit.kN: "kN"
unit.kNm: "kN·m"
unit.1/s: "1/s"
unit.m: "m"
unit.rad: "rad"
unit./EI: "/EI"
unit./EA: "/EA"
unit.*EI: "EI"
hint.close: "Did you mean {name}? There are: {names}."
hint.known: "Use one of: {names}."
hint.none: "None is defined; add it under `params`."
check.failed: |
  two independent calculations disagree ({name}: relative gap {residual}), so no answer is given.
  The structure may be nearly a mechanism, or its stiffnesses or lengths may differ too widely. For a member that should not stretch, leave EA out.
notice.overridden: "Note: the cipher's table replaces the file's values of {names}. To keep your own, use --set NAME=VALUE."
notice.unjoined: "Note: node {node} lies on member {member} but is not joined to it. To join them, end the member at that node."
notice.mechanism: "Note: this scheme is a mechanism and cannot be solved. Nodes that can move: {nodes}."
notice.no_times: "Note: no Times-like font is installed, so another stands in. On Debian or Ubuntu: apt install fonts-liberation"
notice.no_pango: "Note: WeasyPrint cannot load (it needs Pango), so Typst made the PDF."
cipher.short: |
  the cipher {value} has fewer than three digits.
  Give the last three digits of the record-book number with their zeros, such as {padded}.
cipher.bad: |
  '{value}' is not a cipher.
  Give the record-book number or its last three digits, such as 12583 or 583.
cipher.range: "'{value}' is not a range of ciphers.\nWrite it like 100-199,583."
task.unknown: |
  there is no task '{value}'.
  The tasks are {names}.
task.one_needed: |
  a scheme belongs to one problem, but these are chosen: {names}.
  Name one with --task.
method.unknown: |
  there is no method '{value}'.
  {hint}
reaction.unknown: |
  '{name}' is not a support with a vertical reaction or a moment.
  {hint}
reaction.unused: |
  --reaction belongs to task 1, which is not chosen.
  Leave it out, or add --task 1.
set.syntax: |
  cannot read --set {value}.
  Write NAME=VALUE, such as --set q=2.5.
set.repeated: |
  --set gives {name} two different values.
  Keep one.
set.unknown: |
  there is no parameter '{name}'.
  {hint}
output.format: |
  cannot write the format '{value}'.
  Use one of {names}, as the ending of -o or with --format.
output.conflict: |
  --format asks for {format}, but the name ends in .{ending}.
  Change one of them.
output.language: |
  there are no reports in the language '{value}'.
  Use one of: {names}.
output.unwritable: "cannot write this file: {cause}.\nClose it if it is open, free some space, or choose another place with -o."
output.is_input: "the output would replace the input file.\nChoose another name with -o."
output.nothing_to_open: "--open needs a file, and this goes to standard output.\nName one with -o."
output.needs_file: "a spreadsheet cannot go to standard output.\nName a file with -o."
file.missing: "there is no such file.\nCheck the name and the folder."
file.unreadable: "cannot be read: {cause}.\nCheck that it is a file, and the right one."
file.not_text: "this is not a text file.\nSave it as plain text, best in UTF-8."
limit.file: "the file is larger than the limit of {limit} MB.\nCheck that it is the right file."
limit.members: |
  the scheme passes the limit of {limit} members ({nodes} nodes).
  Use fewer: a load needs no node of its own.
limit.count: |
  `{what}` passes the limit of {limit} entries.
  Use fewer.
limit.nesting: |
  nested deeper than the limit of {limit} levels.
  Remove the extra brackets.
limit.aliases: |
  more aliases than the limit of {limit}.
  Use `params` for values that repeat.
limit.values: |
  with its aliases expanded the file passes the limit of {limit} values.
  Use fewer aliases.
limit.expression: |
  an expression is longer than the limit of {limit} characters.
  Move parts of it to `params`.
limit.power: |
  in '{text}' a power passes the limit of {limit}.
  Write a large number like 1.6e5.
limit.magnitude: |
  '{text}' is larger than the limit of {limit}.
  Units are kN and m; for a member that does not stretch, leave EA out.
limit.title: |
  the title must be plain text within the limit of {limit} characters.
  Shorten it.
limit.sheet: "the table passes the limit of {rows} rows and {columns} columns.\nSplit it."
yaml.syntax: |
  this is not valid YAML: {cause}.
  Check the brackets, quotes and indentation here, and put a space after each colon.
yaml.character: |
  the control character {code} cannot stand in a scheme.
  Delete it, or retype the line.
yaml.documents: |
  a second document starts here.
  Keep one scheme in a file, and remove the `---`.
yaml.tag: |
  the tag {tag} has no place in a scheme.
  Write the plain value.
yaml.alias: |
  the alias *{name} refers to nothing that is complete above it.
  Define &{name} first.
yaml.colon: |
  '{text}' reads as one word.
  Put a space after the colon.
shape.empty: |
  `{what}` has no value.
  Give it one, or remove it.
shape.scalar: |
  `{what}` needs one value, not a list or a mapping.
  Remove the brackets.
shape.list: |
  `{what}` needs a list.
  Write it like [A, B], or start each line with a dash.
shape.mapping: |
  `{what}` needs `name: value` pairs.
  Write them like {{name: value, ...}}, with a space after each colon.
shape.pair: |
  `{what}` needs exactly two numbers.
  Write them like [2.5, 0].
key.unknown: |
  unknown key '{key}' in `{what}`.
  {hint}
key.repeated: |
  '{key}' is repeated; it first stands on line {first}.
  Keep one, or rename the other. Latin and Cyrillic letters that look alike count as the same.
key.missing: |
  `{key}` is missing in `{what}`.
  Add it.
value.unknown: |
  unknown value '{value}' for `{what}`.
  {hint}
number.syntax: |
  '{text}' is neither a number nor arithmetic.
  Use numbers, parameters, + - * / ^ and brackets, such as 2*l/3, and no units.
number.ratio: |
  '{text}' is not a number.
  Write a ratio with a slash, such as 1/2.
number.not_finite: |
  '{text}' is not a finite number.
  Give an ordinary number.
number.division: |
  '{text}' divides by zero.
  Check the parameters in it.
number.root: |
  '{text}' has no real value.
  Check the signs under its roots and powers.
number.function: |
  in '{text}', {name} is not a function.
  The functions are {names}; to multiply, write *.
number.thousands: |
  the comma in '{text}' is ambiguous.
  Write {whole} or {decimal}.
number.comma: |
  in `{what}` a decimal comma is ambiguous: commas also separate the two numbers.
  Use a decimal point, as in [2.5, 0], or a semicolon, as in [2,5; 0].
number.inexact: "'{text}' has no exact value that is a polynomial in the sizes.\nUse whole powers, and divide only by numbers."
name.parameter: |
  '{name}' cannot name a parameter.
  Start with a letter, and use up to {limit} letters, digits and underscores.
name.node: |
  '{name}' cannot be a name.
  Use up to {limit} characters, with no dash, comma or colon.
name.unknown_parameter: |
  '{name}' is not a number or a known parameter.
  {hint}
name.both: |
  {name} is both a parameter and a point of the beam.
  Rename the point.
name.cycle: |
  these parameters are defined through themselves: {names}.
  Give one of them a number.
scheme.empty: |
  the file is empty.
  `strucmech scheme 583 --task 1` prints a sample.
scheme.not_a_scheme: |
  this is not a scheme: it has no `key: value` lines.
  `strucmech scheme 583 --task 1` prints a sample.
scheme.results: |
  this is a file of results, not a scheme.
  Save the `model` of one problem as a file of its own.
scheme.format: |
  the file is in format {value}, and this version reads format {known}.
  Update strucmech, or correct the `format` line.
scheme.no_nodes: |
  the scheme has no nodes.
  Add `nodes: {{A: [0, 0], ...}}` or `beam: {{A: 0, ...}}`.
scheme.no_members: |
  the scheme has no members.
  Add `members: [A-B, ...]` or `bars: [A-B, ...]`.
node.unknown: |
  unknown node '{name}'.
  {hint}
node.unused: |
  node {name} belongs to no member.
  End a member at it, or remove it. To load a point inside a member, use `member` and `at`.
member.name: |
  '{name}' does not name a member.
  Join its nodes with a dash, such as A-B.
member.unknown: |
  there is no member or straight run of members {name}.
  {hint}
member.zero_length: |
  member {name} has zero length.
  Check its nodes' coordinates and the parameters in them.
member.repeated: |
  member {name} is repeated; it first stands on line {first}.
  Keep one.
member.stiffness: |
  {what} is {value}, but a stiffness must be positive (at least {smallest}).
  Use `hinges` for a hinge, and leave EA out for a member that does not stretch.
member.hinge: |
  node {name} is not an end of {member}.
  A member's `hinges` may name only its own nodes.
bar.stiffness: |
  bar {name} stands beside bending members, so its EA must be given.
  Write `{name}: {{EA: 1000}}`, or make it an inextensible member with hinges at both ends.
support.angle: |
  the {kind} support {name} holds every direction, so it takes no angle.
  Remove `angle`, or use a roller or a slider.
beam.order: |
  point {name} (x = {x}) lies left of {last} (x = {last_x}), which makes a negative length.
  List the points from left to right, each with its x or as `{last} + length`.
load.no_value: |
  this load has no value.
  Give fx, fy or m, or qx or qy for a distributed load.
load.mixed: |
  `{key}` does not belong in this kind of load, whose keys are {keys}.
  Write a separate entry for each kind.
load.where: |
  this entry of `{what}` does not say where it is.
  Add `node` or `member`.
load.off: |
  `{what}: {value}` is off {name}, which runs from {start} to {end}.
  Give a position within it, measured from the node named first.
load.range: |
  a load from {start} to {end} covers no length.
  `from` must be less than `to`.
load.on_bar: |
  {name} is a bar, which is loaded only through its nodes.
  Load the nodes, or make it a member with hinges at both ends.
load.no_projection: |
  {key} acts along {name}, which has no projection across it, so the load would vanish.
  Remove `per: projection`, or check the direction.
load.couple_at_hinge: |
  the couple at hinge {node} does not say on which side it acts.
  Put it on a member's end, such as {{member: {member}, at: {at}, m: {m}}}.
load.couple_on_truss: |
  only bars meet at hinge {node}, so nothing there can take a couple.
  Replace it with a pair of forces.
section.mixed: |
  section {name} has both `node` and a position on a member.
  Keep one of the two.
section.hinge: |
  a section at hinge {node} must say on which side it is.
  Put it on a member's end, such as {{member: {member}, at: {at}}}.
section.none: |
  the task needs section {name}, and the scheme has no sections.
  Add, for one, sections: {{"{name}": {{member: {member}, at: 1}}}}.
section.unknown: |
  the task needs section {name}, and the scheme has only: {names}.
  Add it to `sections`, or pick another with --set section=NUMBER.
mechanism.too_few_links: |
  the structure is a mechanism (W = {freedom}). Nodes that can move: {nodes}.
  Add a support or a member, or remove a hinge.
mechanism.misplaced_links: |
  the structure is a mechanism, at least an instantaneous one, though it has links enough (W = {freedom}). Nodes that can move: {nodes}.
  Look for three hinges in a line, for links that are parallel or meet in a point, or for a part with too few links.
beam.has_bar: |
  this problem needs a beam, and {name} is a truss bar.
  Use `members`, or solve the structure with `strucmech analyze`.
beam.not_level: |
  this problem needs a straight horizontal beam, and member {name} is not horizontal.
  Correct its nodes, or solve the structure with `strucmech analyze`.
beam.broken: |
  this problem needs one unbroken beam, and no member joins the neighbouring nodes {left} and {right}.
  Join each node to the next.
beam.overlap: |
  this problem needs one beam, and some members overlap.
  Join each node only to the next.
beam.indeterminate: |
  this problem needs a statically determinate beam, and this one is indeterminate to degree {degree}.
  Add the missing hinges or remove a support, or solve it with `strucmech analyze`.
beam.held_twice: |
  this problem needs a statically determinate beam, and this one is indeterminate to degree {degree}: it is held horizontally at {nodes}.
  Keep one such support; make other pins rollers and other clamps sliders. Or use `strucmech analyze`.
notice.unused: "Note: this calculation does not use {names}."
notice.too_long: "Note: the working would be too long to read, so the report gives only the results."
notice.kinks: >-
  Note: at nodes {names} the bars are nearly but not exactly in line, so no sub-truss is seen there. If the
  coordinates are rounded, write them as fractions: 10/3, not 3.33.
deck.short: |
  the deck has only one node.
  List the loaded nodes from left to right, or name a straight run such as L0-L6.
deck.order: |
  in the deck, {right} does not lie to the right of {left}.
  List its nodes from left to right, each once.
deck.upward: |
  `{what}` is {value}, but it is the size of a downward load.
  Write it without the minus.
deck.needed: |
  the scheme does not say which nodes carry the deck.
  Add them from left to right, such as deck: [L0, L1, L2].
frame.is_truss: |
  this problem needs members that bend, and the scheme has only truss bars.
  Use `members`, or solve the truss with `strucmech analyze`.
frame.indeterminate: |
  this needs a statically determinate structure, and this one is indeterminate to degree {degree}.
  Add the missing hinges or remove a link, or use `strucmech analyze` with no method.
displacement.distance: |
  a distance needs two different points.
  Name two nodes or sections, such as C-D:distance.
displacement.no_rotation: |
  only truss bars meet at {name}, so it has no rotation.
  Ask for ux or uy.
displacement.no_hinge: |
  {name} is not a hinge between bending members, so it has no mutual rotation.
  Name a hinge, or ask for rz.
displacement.on_bar: |
  the section lies on {name}, which is a truss bar.
  Put it on a bending member, or ask `analyze` for a node.
truss.no_panel: |
  the task needs panel {panel}, and this truss has main panels 1 to {count}.
  Check `deck`, or pick another with --set panel=NUMBER.
truss.has_member: |
  this problem needs a truss, and {name} is a member that bends.
  List it under `bars`, and put the loads on the nodes.
primary.count: |
  the primary system removes {count} links, but the degree of indeterminacy is {degree}.
  Name exactly that many. A hinge removes one link, a cut hinge two, a cut member three.
primary.unstable: |
  without these links the structure is a mechanism, so they make no primary system.
  Keep one of them and remove another, or leave the choice to strucmech.
primary.axial: |
  a combination of these unknowns only pulls inextensible members, so their equations have no single solution.
  Remove a link that acts along those members and let in hinges for the rest, or give the members an EA.
primary.nothing: |
  '{entry}' names no link of this structure.
  Write B:x, B:y, B:m or B for a support, C:hinge or A-B@2:hinge for a hinge, and A-B:cut or C:cut for a cut.
primary.unused: |
  --primary belongs to the force method, which is not chosen.
  Leave it out, or use --task 4 or --method force.
method.determinate: |
  this method needs a statically indeterminate structure, and this one is determinate.
  Add the missing links, or use `strucmech analyze` with no method.
method.truss: |
  the displacement method needs members that bend, and the scheme has only truss bars.
  Use --method force.
continuous.hinge: |
  the three-moment equations need a beam without hinges, and {name} is one.
  Remove it, or use `strucmech analyze --method force`.
continuous.support: |
  the three-moment equations need supports that hold the beam vertically, and {name} does not.
  Remove its `angle`, or use `strucmech analyze --method force`.
continuous.stiffness: |
  the three-moment equations need one EI in each span, and it changes between {left} and {right}.
  Use `strucmech analyze --method force`.
continuous.determinate: |
  this is no continuous beam: statics alone gives its moments.
  Add a support or a clamp, or use `strucmech analyze` with no method.
continuous.one_span: |
  the task studies the second span, and this beam has only one.
  Add a support, or use `strucmech analyze --method three-moment`.
answers.no_mode: "none, the mass moves one way only"
answers.arguments: "these arguments do not fit.\nRun `check CIPHER ANSWERS`, `check SPREADSHEET`, or `check CIPHER|ROSTER --blank`."
answers.no_header: "no header row was found.\n`strucmech check CIPHER --blank` writes a form; a file in YAML must end in .yaml."
answers.extra_cells: "this row has more cells than the header, and is left out.\nPut a number with a decimal comma in quotes, or write it with a point."
answers.other_cipher: "these answers are for cipher {value}, not {cipher}.\nCorrect one of the two."
answers.tolerance: "the tolerance {value} is not a percentage below 100.\nWrite it like --tolerance 0.5."
answers.number: "'{value}' is not a number.\nWrite it without a unit."
answers.unknown: "there is no answer '{name}'.\n{hint}"
answers.which_task: "several tasks have the answer {name}: {names}.\nSay which, in the file or with --task."
answers.repeated: "{name} is answered twice, and the first is marked.\nKeep one."
answers.empty: "there are no answers to mark.\nFill in the values, and check the cipher and --task."
answers.form_exists: "this file exists, and may already hold answers.\nRemove it, or choose another name with -o."
answers.no_formula: "no formula was found"
option.unused: |
  {option} has no meaning with this method.
  Leave it out, or use --method {method}.
value.not_positive: |
  `{what}` is {value}, but it must be positive.
  Check its sign and the parameters in it.
stability.truss: |
  stability needs the members' EI, and truss bars have none.
  List them under `members`, with `hinges`.
stability.no_compression: |
  no member is in compression, so the frame cannot buckle.
  Add the forces along the posts; downward is negative, as in {{node: C, fy: -1}}.
stability.only_bars: |
  only truss bars are in compression, and they have no EI to buckle by.
  List them under `members`, with `hinges`.
vibration.no_masses: |
  the scheme has no masses.
  Add them in tonnes, such as masses: {{C: Q/9.81}}.
vibration.no_force: |
  the scheme has no vibrating force.
  Add its amplitude, such as vibration: {{node: C, fy: -P}}.
vibration.zero: |
  the vibrating force is zero.
  Give it fx or fy.
vibration.held: |
  the masses at {nodes} cannot move, so nothing vibrates.
  Put a mass on a node that can move, or give the members that hold it an EA.
vibration.resonance: |
  resonance: theta = {theta} is the natural frequency omega_{number} = {omega}, so without damping the forces grow without limit.
  Change theta, the masses or the stiffness.
notice.near_resonance: "Note: theta = {theta} is within 20 % of omega_{number} = {omega}; so near resonance, damping would lower the forces."
notice.not_opened: "Note: no program was found to open the file."
notice.sheet_skipped: "Note: sheet '{name}' has no column of record-book numbers, and is left out."
notice.same_row: "Note: {place} repeats row {first}; the student is counted once."
notice.padded: "Note: leading zeros were restored in {names}."
notice.shared: "Note: these students share the cipher {cipher}: {names}."
notice.stale: "Note: these files are from an earlier run, and may be out of date: {names}."
notice.no_answers: "Note: no answers from {names}."
notice.no_formula: "Note: no formula for {names} was found from {fitted} trusses."
notice.no_named_bar: "Note: for n = {n} the truss has no bar {names}."
interrupted: "Interrupted."
progress.count: "Done: {done} of {total}"
progress.task: "Writing up task {task}"
progress.pages: "Setting the pages"
workers.died: |
  a worker process ended suddenly, perhaps for want of memory.
  Run the command again, with fewer --jobs.
work.unknown: |
  there is no control work '{value}'.
  The works are 1 to 4.
work.and_task: |
  --work already names its tasks.
  Give either --work or --task.
profile.text: "`{what}` must be plain text of at most {limit} characters.\nShorten it, or remove its control characters."
profile.other_cipher: |
  the record-book number {value} does not give the cipher {cipher}.
  Correct one of the two.
usage.extra: |
  unexpected argument: {values}.
  Put a name with spaces in quotes; see `{command} --help`.
usage.command: |
  there is no command '{value}'.
  {hint}
usage.option: |
  there is no option {value}.
  {hint}
usage.missing: |
  {name} is missing.
  See `{command} --help`.
usage.choice: |
  {name} cannot have this value.
  Use one of: {names}.
usage.number: |
  {name} needs a whole number within its range.
  See `{command} --help`.
usage.value: |
  cannot read the option {name}: its value is missing or is one too many.
  See `{command} --help`.
course.work: "Control work {work}"
course.task.1: "Multi-span hinged beam"
course.task.2: "Sub-divided truss"
course.task.3.1: "Displacements of a beam"
course.task.3.2: "Displacements of a frame"
course.task.4: "Force method"
course.task.5: "Continuous beam"
course.task.6.1: "Displacement method, two unknowns"
course.task.6.2: "Displacement method, three unknowns"
course.task.7: "Stability of a frame"
course.task.8: "Dynamics of a frame"
course.missing: "there is no such folder.\n`strucmech course init DIR` makes one."
course.empty: "the folder holds no tables or schemes.\nThey go in as tables/1.yaml and schemes/1/3.yaml; `strucmech course init DIR` writes them all."
course.stray: "no problem would use a file of this name.\nName it schemes/TASK/DIGIT.yaml or tables/TASK.yaml. The tasks are {names}; 3.1 and 3.2 share tables/3.yaml."
course.exists: "a course is already here, and would be overwritten.\nName a new folder."
course.copied: "The course is in {path}. Edit what differs, delete the rest, then run `strucmech course verify` on the folder."
verify.task: "Task {task}: {solved} solved, worst gap {gap} (cipher {cipher})"
verify.passed: "All {solved} problems agree with the independent solver."
verify.failed: "Solved: {solved}. Failed: {failed}."
help.usage: "Usage:"
help.options: "Options"
help.options.word: "[OPTIONS]"
help.commands: "Commands"
help: "Structural-mechanics coursework, solved by hand methods with every step shown."
help.solve: "Solve a student's problems. CIPHER is the record-book number, or its last three digits."
help.scheme: "Print the scheme of CIPHER as a commented file to edit."
help.draw: "Draw the scheme in FILE, to compare it with a book's figure."
help.analyze: "Solve the structure in FILE, with no cipher."
help.course: "Work with the course as a whole."
help.course.list: "List the tasks and their table values."
help.course.verify: "Solve and check every problem of every cipher."
help.--help: "Show this help."
help.--version: "Show the version."
help.--task: "A problem's number; may be repeated. All unless given."
help.--task.one: "A problem's number."
help.--work: "One control work."
help.--scheme: "Your own scheme in place of the bundled one."
help.--reaction: "Task 1: the support whose influence line is drawn; NODE.m for a clamp's moment."
help.--primary: "The force method's primary system, as the links to remove, such as B:x,A:m or C:hinge."
help.--set: "Give a parameter this value; may be repeated."
help.--profile: "A file with the title page's fields."
help.--name: "Title page: the student's name."
help.--faculty: "Title page: the faculty."
help.--speciality: "Title page: the speciality."
help.--group: "Title page: the group."
help.--record-book: "Title page: the record-book number."
help.--year: "Title page: the manual's year."
help.--university: "Title page: the university."
help.--output: "A file or a folder; - for standard output."
help.--output.text: "Write to this file instead of printing."
help.--format: "By the ending of -o, or else pdf."
help.--lang: "ru or en, for the report and the messages. By default the report is in Russian, and messages follow the locale."
help.--lang.terminal: "The messages' language; the locale's unless given."
help.--method: "statics, force, displacement, three-moment, stiffness, stability, vibration or influence; for a truss also joints, sections, cremona, henneberg or kinematic. By default, the one with the fewest unknowns."
help.--displacement: "Find this by Mohr's integral, such as C:uy, A-B@2:rz or C:mutual; may be repeated."
help.--theta: "The vibrating force's circular frequency, 1/s."
help.--jobs: "How many processes to use; every core unless given."
help.--engine: "What makes the PDF. By default WeasyPrint, or Typst where that cannot load. Typst is much faster."
help.--open: "Show the file when it is written."
help.batch: "Write a report for each student, and the key. ROSTER is a CSV or XLSX file. Run it again to go on after a stop."
help.assignment: "Print problem sheets without solutions. With --all, the booklet of tables and schemes; with --format moodle, questions for Moodle."
help.check: "Mark one student's answers, or a group's spreadsheet. With --blank, write the form to fill in."
help.course.init: "Copy the course into DIR for editing."
help.--course: "A folder with your own tables and schemes."
help.--ciphers: "Ciphers and ranges, such as 100-199,583."
help.--all: "All 1,000 ciphers."
help.--answers-only: "Write only key.json, key.csv and key.xlsx."
help.--output.folder: "The folder for the reports and the key."
help.--format.reports: "Of the reports; pdf unless given."
help.--format.check: "A form is yaml, xlsx or csv; marks are xlsx, csv or json."
help.--tolerance: "How far an answer may be off, in per cent; 1 unless given."
help.--reveal: "Show the right values too."
help.--blank: "Write the blank form."
help.--influence: "Build this influence line, such as B:fy, A-B@2:M or L1-L2:N; may be repeated."
help.truss: "Solve a regular truss exactly, or derive its formulas. CASE is a number such as 2.2.1; FILE is a family of your own."
help.--n: "The number of panels."
help.--formula: "Derive the formulas for any n."
help.--motion: "If the truss is a mechanism, draw how it moves."
help.--case: "Which case of the file's family."
help.--list: "Show the catalogue."
help.--bar: "For sections and the kinematic method: a bar to find; may be repeated."
file.header: |
  Task {task}, cipher {cipher}. The numbers are the manual's; scheme {number} is strucmech's own.
  Edit it to match the figure in your book, then:
    strucmech draw FILE
    strucmech solve {cipher} --task {task} --scheme FILE
  Units are kN and m; x runs to the right, y up; couples are positive counter-clockwise.
  Any number may be arithmetic in the parameters, such as 2*l/3.
file.params: "The table's values. `draw` and `analyze` take them from here; `solve` takes them from the cipher."
file.beam: "The beam's points from left to right, each with its x. An earlier point's name stands for its x."
file.nodes: "Each node's [x, y]."
file.members: "Bending members, singly or in chains. EI is 1 unless given."
file.bars: "Pin-ended bars, singly or in chains."
file.hinges: "The nodes that are hinges."
file.supports: "fixed is a clamp, pin holds x and y, roller holds y, slider holds y and the moment."
file.loads: |
  Forces fx, fy and couples m stand on a node, or on a member `at` metres from its first node.
  qx and qy cover a member or a straight run of members, or its part `from` ... `to`. Down is negative.
file.sections: "The numbered sections; the table's `section` picks one."
file.deck: "The nodes of the loaded chord, from left to right; A-B names a straight run."
file.dead: "The dead load on the deck, kN/m, downward. It is gathered into the deck's nodes."
file.live: "The live load, kN/m, downward."
file.masses: "Point masses, in tonnes. Their weight is listed among the loads."
file.vibration: "The vibrating force's amplitude. Its frequency `theta` is half the lowest natural one unless given."
file.course_header: "Task {task}, scheme {number}: for every cipher that ends in {number}.\nEdit it and see it with `strucmech draw FILE`, or delete it to keep the bundled one.\nUnits are kN and m; x runs to the right, y up; couples are positive counter-clockwise."

table.column: "'{name}' cannot name a column: it is no name, or is used twice.\nStart with a letter, and use letters, digits and underscores."
table.row: "row {digit} has {count} values, but the columns are {names}.\nGive one value for each, with a decimal point."
table.asked: "`asked` must list each last digit exactly once.\nCheck the digits 0 to 9."

sheet.old_format: "this is an old Excel file (.xls), or one with a password.\nSave it as .xlsx or CSV, with no password."
sheet.damaged: "this is not a readable XLSX workbook: {cause}.\nSave it again as .xlsx or CSV."
sheet.quote: "a quotation mark opens here and swallows the rows below.\nClose it or remove it."
sheet.encoding: "the text looks garbled, so its encoding is neither UTF-8, UTF-16 nor cp1251.\nSave it as CSV UTF-8 or as .xlsx."

roster.one_source: "say whose problems are wanted, in one way.\nGive a roster or a cipher, or --ciphers, or --all."
roster.no_header: "no column of record-book numbers was found.\nAdd a header row, such as: name, record book."
roster.empty: "there is nobody under the header.\nAdd the students."
roster.two_columns: "the columns '{first}' and '{last}' mean the same.\nKeep one, or rename the other."
roster.no_number: "this row has no record-book number ('{value}'), and is left out.\nAdd the number, or remove the row."
roster.ambiguous: "it is not clear which three digits of '{value}' are the cipher, so the row is left out.\nLeave only the record-book number in the cell."
roster.rounded: "the spreadsheet has rounded this number to {value}, so the row is left out.\nFormat the column as text and type it again."
roster.total: "this row looks like a total, and is left out.\nRemove it."

batch.done: "Students: {count} (reused from an earlier run: {reused}). The key is in {path}"
batch.failed: "task {task} is left out for {names}:"

slip.sign: "the sign looks flipped"
slip.unit: "check the unit: it is off by a factor of {factor}"
slip.row: "it fits the neighbouring table row, {row} in place of {digit} for digit {block} of the cipher"

marks.total: "{who}: {right} right, {wrong} wrong, {blank} not answered"
marks.right: "right"
marks.wrong: "wrong"
marks.blank: "not answered"
marks.expected: "the answer is {value}"

heating.mixed: "a change of temperature is given either as t and dt, or as both t_left and t_right.\nKeep one pair."
heating.bar: "{name} is a truss bar, which does not bend.\nGive it only t, or make it a member."

settlement.free: "no support holds {key} at node {node}, so it cannot be imposed there.\nCheck the node and the direction."

imposed.relative: "temperature and settlement need absolute stiffnesses, and these are missing or relative (below 100).\nGive EI in kN·m2, such as {{EI: 2e4}}, and the bars' EA in kN."
imposed.jammed: "this temperature or settlement is impossible: it would have to stretch or shorten the inextensible members {names}.\nGive them an EA."
imposed.unsuited: "this calculation takes no temperature or settlement.\nRemove them, or use `strucmech analyze` with no method."

arch.too_high: "a circular arch cannot rise by {rise}: that is more than a semicircle.\nThe rise may be at most half the span, {limit}."
arch.proportions: "the rise must be from {low} to {high} of the span.\nCheck both; a flatter arch is a beam."
arch.hinges: "an arch with {value} hinges is not supported.\nGive 0, 2 or 3; with more it would be a mechanism."
arch.tie_clamped: "a hingeless arch takes no tie.\nRemove it, or give 2 or 3 hinges."
arch.tie_height: "a tie at the height {value} is not between the supports and the crown.\nGive a height from 0 to below the rise, {rise}."
arch.off: "`{what}: {value}` is beyond the ends of the arch, which runs from {start} to {end}.\nAngles are degrees from the crown, and positions metres from A."
arch.no_value: "this load has no value.\nGive `radial`, `qy` or `fy`."
arch.not_circle: "a radial load needs a circular arch.\nUse `shape: circle`, or a vertical load."
arch.section: "section {name} needs exactly one of `at` and `angle`.\nKeep one."
arch.unsuited: "this calculation does not suit an arch.\nRun `strucmech analyze` with no method, or with --influence."
arch.needed: "the scheme has no `arch`.\nAdd one, or leave the method out."

train.gaps: "the train has {loads} loads and {gaps} gaps.\nGive one gap between each two axles, with decimal points."

track.bar: "{name} is a truss bar, so a load cannot run on it.\nName the loaded nodes under `deck` instead."
track.order: "on the track, {right} does not lie to the right of {left}.\nName it from left to right, such as C-D-E."
track.needed: "it is not clear where the load moves.\nAdd the members from left to right, such as track: C-D-E, or the nodes of a `deck`."
track.and_deck: "the scheme has both a `track` and a `deck`.\nKeep `track` for direct loading, or `deck` for loading at panel points."

influence.no_reaction: "{name} has no reaction {kind}.\nName a support, or ask for M, Q or N."
influence.which_section: "this does not name one section.\nGive a point of a member, such as {name}@0:Q."

family.arguments: "these arguments do not fit.\nRun `truss CASE --n N`, `truss CASE --formula`, or `truss --list`."
family.unknown: "there is no case or file '{value}'.\n`strucmech truss --list` shows the cases, such as 2.2.1."
family.case: "name one of the family's cases with --case.\n{hint}"
family.name: "'{name}' cannot serve as a name here.\nTake a new Latin name, other than {names}."
family.whole: "'{text}' gives {value} where a whole number is needed.\nCheck the rule, and the `step` of n."
family.range: "'{text}' is not a range.\nWrite it like 0..2*n."
family.node: "cannot read '{text}'.\nWrite a node like L(i+1), and a bar like L(i)-T(i)."
family.no_node: "for n = {n} there is no node {name}.\nCheck the ranges of i."
family.repeated: "for n = {n}, node {name} is defined twice, has a negative index, or passes the limit of {limit} nodes.\nCheck the ranges of i."
family.n: "this family has no truss with n = {value}.\nIt is defined for n = {names}, ... up to {limit}."
family.indeterminate: "for n = {n} the truss is statically indeterminate to degree {degree}.\nRemove the extra bars."
family.mechanism: "for n = {n} the truss is a mechanism.\nAdmissible n: {names}, ... Add --motion to draw how it moves."
family.always_mechanism: "the truss is a mechanism for n = {n}, and no admissible n was found among a dozen others.\nCheck the bars and the parameters; `--n N --motion` draws how it moves."
family.no_formula: "no formula was found: up to {fitted} trusses were fitted, with {confirming} more to confirm.\nThe coefficients must follow a linear recurrence with rational roots. If they repeat with a period, give the case a `series` of that step."
family.load.mid: "one force at mid-span"
family.load.lower: "forces on the lower chord"
family.load.top: "forces on the top chord"
family.no_bar: "for n = {n} there is no bar {text}.\nName one of the truss's bars."

hand.not_truss: "this method is for trusses, and the scheme has members that bend.\nUse --method {method}."
hand.indeterminate: "this method needs a determinate truss, and this one is indeterminate to degree {degree}.\nUse --method force."
hand.too_large: "the working for more than {limit} bars would be too long to read.\nUse --method stiffness."
hand.unloaded: "the truss has no load.\nAdd one, such as {{node: C, fy: -10}}."
hand.name_bars: "this method takes one bar at a time, and the truss has more than {limit}.\nName those you need with --bar, or use --method statics for all."
hand.no_joint: "the method of joints stops: none of the joints {nodes} gives a force on its own.\nUse --method henneberg or --method kinematic."
hand.no_cut: "no section leaves one of these bars as the only unknown: {names}.\nUse --method kinematic or --method henneberg."
hand.reactions: "this method starts from the reactions, and here they cannot be found before the bars' forces.\nUse --method henneberg or --method kinematic."
hand.no_replacement: "no bar of this truss can be moved to another place.\nUse --method {method}."

cremona.crossing: "bars {first} and {last} cross without a joint, so the truss has no fields to letter.\nUse --method kinematic or --method statics."
cremona.inner_load: "a force acts on the inner node {name}, and the diagram needs all of them on the outline.\nUse --method kinematic or --method statics."
cremona.stuck: "the diagram cannot be drawn point by point: no further field borders on two known ones.\nUse --method henneberg or --method kinematic."

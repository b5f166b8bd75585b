## Words

yes = Yes
no = No
decimal-mark = {"."}
and-more = and { $count } more
and = and
ignore = Ignore
status-cancelled = Cancelled
status-no-room = Needs no room
also-cells =
    { $count ->
        [one] { $text } Likewise in { $cells }.
       *[other] { $text } Likewise in { $count } more cells: { $cells }.
    }
quoted = “{ $text }”
two-sentences = { $first } { $second }
no-room = no room
closed = Closed
closed-for = Closed: { $reason }
seat-count =
    { $count ->
        [one] { $count } seat
       *[other] { $count } seats
    }
student-count =
    { $count ->
        [one] { $count } student
       *[other] { $count } students
    }
meetings-a-week =
    { $count ->
        [one] { $count } meeting a week
       *[other] { $count } meetings a week
    }
day-monday = Monday
day-tuesday = Tuesday
day-wednesday = Wednesday
day-thursday = Thursday
day-friday = Friday
day-saturday = Saturday
day-sunday = Sunday
span-whole = Semester
span-first = 1st half
span-second = 2nd half
span-odd = odd weeks
span-even = even weeks
span-from = from { $date }
span-until = until { $date }
span-listed = weeks { $weeks }
span-count =
    { $count ->
        [one] once
       *[other] { $count } times
    }
weeks-odd = odd
weeks-even = even
level-undergraduate = Undergraduate
level-graduate = Graduate
level-error = Problem
level-warning = Warning
level-info = Note

## File and sheet names. Users and programs rely on them, so they never change.

suffix-allocation = allocation
suffix-check = check
suffix-draft = complete
suffix-model = model
template-file = template.xlsx
sheet-summary = Summary
sheet-questions = Questions
sheet-meanings = Meanings
sheet-grid = Grid
sheet-allocation = Allocation
sheet-broken = Broken rules
sheet-unplaced = No room
sheet-moves = Moves
sheet-exceptions = Exceptions
sheet-planning = Planning
sheet-occupancy = Occupancy
sheet-room-changes = Room changes
sheet-notices = Notices
sheet-reading = Reading
sheet-comparison = Comparison
sheet-by-room = By room
sheet-by-programme = By programme
sheet-by-department = By department
sheet-by-teacher = By teacher
sheet-cohort-spread = Rooms by cohort
sheet-programme-spread = Rooms by programme
sheet-free-rooms = Free rooms
sheet-instructions = Instructions
sheet-rooms = Rooms
sheet-classes = Classes
sheet-closures = Closures
sheet-updates = Updates
sheet-events = Events
sheet-teachers = Teachers
sheet-preferences = Preferences
sheet-parameters = Parameters
sheet-periods = Class periods

## Column titles. They never change either.

head-class = Class
head-day = Day
head-start = Start
head-end = End
head-time = Time
head-room = Room
head-enrolled = Students
head-seats = Seats
head-seat-use = Seat use
head-period = Period
head-title = Name
head-programme = Programme
head-programmes = Programmes
head-teachers = Teacher
head-notes = Notes
head-current = Current room
head-proposed = Proposed room
head-assigned = Assigned room
head-pin = Fixed room
head-students = Students
head-part-enrolled = Part enrolled
head-part-first-year = Part first year
head-part-mirrored = Part mirrored
head-last-year = Students last year
head-fault = What is wrong with the room
head-reason = Reason
head-ways-out = What to do
head-from = From
head-to = To
head-what-changed = What changed
head-kind = Kind
head-file = File
head-sheet = Sheet
head-cell = Cell
head-notice = Notice
head-meetings = Meetings
head-weekly-hours = Hours a week
head-week-share = Share of the week
head-changes = Changes
head-rooms-and-days = Rooms and days
head-room-and-seats = Room (seats)
head-rooms-used = Rooms used
head-main-room = Main room
head-main-share = Share in it
head-meetings-by-room = Meetings in each room
head-free-from = Free from
head-free-until = Free until
head-hours = Hours
head-periods = Periods
head-weekly-periods = Periods a week
head-only-in = Only in
head-except-on = Except on
head-lab = Laboratory
head-resources = Resources
head-last-resort = Last resort
head-building = Building
head-seats-short = Seats
head-campus = Campus
head-reserved-for = Reserved for
head-parts = Parts
head-together = Taught with
head-priority = Priority
head-department = Department
head-cohort = Programme and phase
head-buildings-used = Buildings used
head-buildings = Buildings
head-code = Code
head-section = Section
head-enrolment = Students
head-needs-lab = Needs lab
head-forbidden = Forbidden rooms
head-staff-number = Staff number
head-level = Level
head-weeks = Weeks
head-first-date = Start date
head-last-date = End date
head-subject = Programme or class
head-preferred = Preferred room or building
head-parameter = Parameter
head-value = Value
head-meaning = Explanation
head-column = Column
head-read-as = Read as
head-notation = Notation
head-example = Example
head-doubt = Doubt
head-confirmed = Confirmed
head-guess = Guess by ensala
head-term = Academic term
head-half = Half
head-dates = Dates
head-phase = Phase
head-status = Status
head-own-size = Size
head-class-period = Class period
head-where = Where
head-question = Question
head-answer = Answer
head-outcomes = What each answer leads to
head-means = Means
head-room-type = Room type
head-date = Date
head-people = People
head-classes = Classes
head-event = Event
head-exam = Exam
head-rooms = Rooms
head-frequency = Frequency
head-occupancy = Occupancy
head-utilisation = Utilisation
head-needed-at-peak = Needed at the peak
head-needed-at-most = Most ever needed
head-at-busiest = In the busiest hours
head-seats-per-student = Seats a student
head-what-if = What if
head-unplaced = Meetings with no room
head-further = More than today
head-if-closed = No room if closed
head-losers = Who would lose out
head-exam-seats = Exam seats

## Parameters. Their names never change either.

parameter-waste = Weight of empty seats
parameter-room-change = Weight of a room change
parameter-last-resort = Weight of a last-resort room
parameter-move = Weight of a move
parameter-fresh = Start over
parameter-keep = Keep the current rooms
parameter-excess = Tolerated excess (%)
parameter-crowding = Weight of a crowded room
parameter-crowded-above = Crowded above (%)
parameter-same-day-change = Extra weight of a same-day change
parameter-distance = Weight of distance
parameter-student-left = Weight of a student without a room
parameter-teacher-rooms = Weight of a teacher's rooms
parameter-teacher-buildings = Weight of a teacher's buildings
parameter-cohort-rooms = Weight of a cohort's rooms
parameter-cohort-buildings = Weight of a cohort's buildings
parameter-back-to-back = Weight of a change between consecutive classes
parameter-gap = Gap between classes (min)
parameter-time-limit = Time limit (s)
parameter-opens = Opening time
parameter-closes = Closing time
parameter-semester-starts = Semester starts
parameter-semester-ends = Semester ends
parameter-second-half-starts = Second half starts
parameter-lesson-minutes = Length of a lesson (min)
parameter-intranet = Intranet folder
parameter-calendars = Calendars folder
parameter-leave-out = Sheets left out
parameter-plan = Make the plan
meaning-waste = Cost of each 1% of seats left empty in a meeting.
meaning-room-change = Cost of each room that a class uses beyond its first.
meaning-last-resort = Cost of each meeting in a room marked as a last resort.
meaning-move = Cost of taking a meeting out of its Assigned room, when a result is dropped again.
meaning-fresh = Yes ignores the Assigned room column and starts over.
meaning-keep = Yes leaves each meeting in its Current room, mends the double bookings and places those with no room. Seats and students may then be missing.
meaning-excess = How many more students than seats a room takes, only so that a meeting does not go without one.
meaning-crowding = Cost of each meeting in a crowded room. 0 is off; try 10.
meaning-crowded-above = The seat use above which a room counts as crowded.
meaning-same-day-change = Added to the weight of a change when the class changes room within a day. 0 is off.
meaning-distance = Cost of each unit of distance (Dis columns) from the preferred room or building. 0 is off.
meaning-student-left = When some meeting must go without a room, the cost of each of its students. It makes the small classes the ones left out.
meaning-teacher-rooms = Cost of each room beyond the first that a teacher uses in a day. Try 50. 0 is off.
meaning-teacher-buildings = Cost of each building beyond the first that a teacher uses in a day. 0 is off.
meaning-cohort-rooms = Cost of each room beyond the first that one phase of a programme uses in the week. Try 50. 0 is off.
meaning-cohort-buildings = Cost of each building beyond the first that one phase of a programme uses in the week. 0 is off.
meaning-back-to-back = Cost of each time that a teacher changes room between meetings at most 20 minutes apart; twice that if the building changes too. Try 100. 0 is off.
meaning-gap = Minutes for which a room stays free between one class and another.
meaning-time-limit = The longest to wait. If blank, 30 seconds.
meaning-opens = For Occupancy and Free rooms. If blank, the hour of the first meeting.
meaning-closes = For Occupancy and Free rooms. If blank, the hour at which the last meeting ends.
meaning-semester-starts = The first day of lessons. Its week is week 1, which is odd.
meaning-semester-ends = The last day of lessons. With the start, it gives dates to the classes that have none, for closures, events and calendars.
meaning-second-half-starts = Lets classes with dates share a room with half-semester classes.
meaning-lesson-minutes = For times given as a start and a number of lessons. If blank, 50 minutes.
meaning-intranet = If filled, the intranet's CSV files are saved in this folder, beside the result.
meaning-calendars = If filled, a calendar (.ics) for each room, teacher and programme is saved in this folder, beside the result. It needs the semester's dates.
meaning-plan = Yes adds the sheet Planning: which rooms are spare, how much growth they can take, and what to build.
meaning-leave-out = Sheets not to write, separated by commas. Example: By programme, Free rooms.

## What each sheet is for

about-summary = The result in a few words.
about-questions = What ensala could not be sure of. For now it took option 1 of each. Pick an answer in each yellow cell, save, and drop this file on ensala again.
about-questions-of-draft = What ensala could not be sure of in your original file. For now it took option 1 of each. Pick an answer in each yellow cell. If any is not option 1, save, and drop this file together with the original: you get a new workbook to complete.
about-questions-with-offer = Pick an answer in each yellow cell, and save. The first question needs only this file. For any other, ensala took option 1: if your answer differs, drop this file together with the original.
about-grid = Every room, day by day. Each block shows the class and students/seats.
about-allocation = One row for each meeting, to filter and sort.
about-broken = Each rule that the allocation in force breaks, with its cell.
about-unplaced = Each meeting without a room, why, and what to do. Each suggestion was checked by itself: apply one at a time.
about-moves = Whom to tell: who is new, gone, changed or moved since the previous result.
about-exceptions = For the notice board: the rooms of events and exams, and the lessons that are elsewhere on some date.
about-planning = How many rooms this timetable needs, how they are used, and what if it grows. No class changes its hours.
about-occupancy = How much each room is used. A half-semester meeting counts half.
about-room-changes = The classes that use more than one room, and why.
about-notices = What was skipped, assumed or left without a room, with its cell in the input.
about-reading = How each column of your file was understood. Orange rows are doubts. If one is wrong, pick another meaning under Read as; if it is right, pick Yes under Confirmed. Then save, and drop this file on ensala again.
about-reading-of-draft = How each column of your original file was understood. Orange rows are doubts. If one is wrong, pick another meaning under Read as, save, and drop this file together with the original: you get a new workbook to complete.
about-reading-briefly = How each column of your file was understood, and where to correct it.
about-grid-unsized = Every room, day by day.
about-free-rooms-unsized = Every room's free intervals. For Tuesday at 14:00, filter Day, Free from ≤ 14:00 and Free until > 14:00.
about-comparison = The proposal beside the Current room: two maps of the week and, below them, the meetings that move.
about-by-room = The timetable of each room in use, one page for each door.
about-by-programme = Each programme's weekly timetable, with its rooms.
about-by-department = The weekly timetable of each sheet of classes, with its rooms.
about-by-teacher = Each teacher's weekly timetable, with its rooms.
about-cohort-spread = The rooms and buildings that each phase of each programme uses in the week.
about-programme-spread = How many rooms each programme's meetings are spread over.
about-free-rooms = Every room's free intervals. For 40 people on Tuesday at 14:00, filter Day, Free from ≤ 14:00, Free until > 14:00 and Seats ≥ 40.

## The verdict and the summary

headline-all =
    { $total ->
        [one] The only meeting has a room.
       *[other] All { $total } meetings have a room.
    }
headline-some =
    { $unplaced ->
        [one] Meetings with a room: { $placed } of { $total }. { $unplaced } has none.
       *[other] Meetings with a room: { $placed } of { $total }. { $unplaced } have none.
    }
headline-checked =
    { $broken ->
        [one] The allocation in force has { $broken } broken rule. Meetings with a room: { $placed } of { $total }.
       *[other] The allocation in force has { $broken } broken rules. Meetings with a room: { $placed } of { $total }.
    }
headline-dates =
    { $count ->
        [one] { $week } On one date, a lesson or event has none.
       *[other] { $week } On single dates, { $count } lessons or events have none.
    }
quality-figures =
    { $changes ->
        [one] On average, meetings fill { $percent }% of the seats. There is { $changes } room change.
       *[other] On average, meetings fill { $percent }% of the seats. There are { $changes } room changes.
    }
quality-unsized =
    { $changes ->
        [one] Seats or students are missing, so seat use was not checked. There is { $changes } room change.
       *[other] Seats or students are missing, so seat use was not checked. There are { $changes } room changes.
    }
quality-proven = This allocation is proven to be the best possible, under these rules and weights.
quality-questions =
    { $count ->
        [one] First answer the question on the sheet Questions: the answer may change the allocation.
       *[other] First answer the { $count } questions on the sheet Questions: the answers may change the allocation.
    }
quality-proven-as-read = If the file was read rightly, this allocation is proven to be the best possible.
quality-proven-with-moves = This allocation is proven to be the best possible, counting the cost of each move.
quality-proven-for-the-rest = For the rows that were understood, this allocation is proven to be the best possible.
quality-counts-moves = That counts the cost of each move.
quality-by-hand = This allocation was adjusted by hand. It breaks no rule, but a better one may exist.
quality-by-hand-misfitting =
    { $count ->
        [one] This allocation was adjusted by hand, and { $count } meeting is in a room that does not suit it.
       *[other] This allocation was adjusted by hand, and { $count } meetings are in rooms that do not suit them.
    }
quality-held = This allocation was adjusted by hand or brought up to date, so only what had to move has moved. A cheaper one may exist.
quality-kept =
    { $count ->
        [0] The current rooms were kept, and no meeting moves.
        [one] The current rooms were kept, and only { $count } meeting moves.
       *[other] The current rooms were kept, and only { $count } meetings move.
    }
quality-kept-unproven = It is not proven that no other allocation places more meetings, or moves fewer.
quality-gap = This allocation is not proven best, but the best costs at most { $percent }% less.
quality-staged = Made in stages, this allocation is not proven best. The best costs at most { $percent }% less.
quality-unproven = This allocation is not proven best. A longer time limit may find a better one.
quality-staged-unproven = Made in stages, this allocation is not proven best.
quality-fewest-unplaced = No allocation leaves fewer meetings without a room.
quality-fewest-with-priority = With the fixed and priority meetings served first, no allocation leaves fewer meetings without a room.
costs-differ = The search counted a cost of { $solver }, but the check counted { $audit }. The allocation breaks no rule, but a better one may exist. This is a fault in ensala: please send this file to whoever maintains it.
search-cut-short = The search was cut short: part of it failed or could not start. The allocation breaks no rule, but a better one may exist. Close other programs and try again.
kept-values-of-format = The sheets of { $file } are here with their values, but without their formatting and formulas. To keep those too, save that file as .xlsx first.
kept-values-of-strict = { $file } is in the Strict Open XML format, so its sheets are here with their values alone. To keep their formatting and formulas too, save it as an ordinary Excel Workbook (.xlsx) first.
kept-values-only = The formatting and formulas of { $file } could not be carried over into a sound workbook, so its sheets are here with their values alone. Opening it in Excel and saving it as .xlsx usually mends this. (Cause: { $detail })
old-and-new = “{ $old }” is now “{ $new }”
sheets-renamed = A report or another sheet has the name that a sheet of { $file } had, so in the result { $changes }. Nothing on it has changed.
named-in-text = This formula names “{ $old }” in quotes, but in the result that is called “{ $new }”. Change the name in the formula.
named-in-text-of-file = The formula of a defined name, a validation or a conditional format in { $file } names “{ $old }” in quotes, but in the result that is called “{ $new }”. Change the name in the formula.
not-printed = The new column is outside this sheet's print area, which leaves out the table's last columns. To print it, widen the area under Page Layout.
dates-recounted = { $file } counts its dates from 1904, and the result from 1900. Its dates are the same days, but check any formula or conditional format that has a date typed as a plain number.
not-kept = The result does not keep these things from { $file }: { $things }. They are still in that file.
lost-macros = macros
lost-pivot-tables = pivot tables (their values stay)
lost-controls = buttons, slicers and embedded objects, with the pictures and charts beside them
lost-chart-sheets = sheets that hold only a chart
lost-queries = links to external data (their values stay)
lost-pictures-in-cells = pictures inside cells
lost-conversations = replies to comments (they stay as notes)
lost-outside-formulas = formulas that point outside the result (their values stay)
lost-overwritten-formulas = formulas in the columns that ensala fills
lost-theme-colours = the automatic colours of charts and tables, which now follow the first file's theme
lost-protection = the workbook's protection, which is taken from the first file (that of its sheets stays)
lost-iteration = iterative calculation, which is taken from the first file
lost-precision = the setting for precision as displayed, which is taken from the first file
lost-manual-calculation = manual calculation (the result calculates by itself)
quality-maybe-more =
    { $count ->
        [one] Another allocation might place { $count } more meeting, at most.
       *[other] Another allocation might place { $count } more meetings, at most.
    }
summary-faults =
    { $count ->
        [one] There is 1 problem in the data. Mend and drop the file again (Notices has the full list):
       *[other] There are { $count } problems in the data. Mend and drop the file again (Notices has the full list):
    }
summary-attention = What needs attention
attention-nothing = Nothing.
summary-unexplained =
    { $count ->
        [one] { $count } value was not understood. You can say what it means on the sheet Meanings.
       *[other] { $count } values were not understood. You can say once what each means on the sheet Meanings.
    }
attention-questions =
    { $count ->
        [one] { $count } question is waiting for your answer.
       *[other] { $count } questions are waiting for your answers.
    }
attention-doubts =
    { $count ->
        [one] { $count } column may have been misread: check it first.
       *[other] { $count } columns may have been misread: check them first.
    }
attention-broken =
    { $count ->
        [one] { $count } broken rule, with the cell to mend.
       *[other] { $count } broken rules, with the cell to mend.
    }
attention-unplaced =
    { $count ->
        [one] { $count } meeting without a room, with the reason and a way out.
       *[other] { $count } meetings without a room, with the reason and a way out.
    }
attention-unplaced-on-dates =
    { $count ->
        [one] { $count } lesson or event has no room on its date, with the reason and a way out.
       *[other] { $count } lessons or events have no room on their dates, with the reason and a way out.
    }
attention-exceptions =
    { $count ->
        [one] { $count } exception to the week: put it on the notice board.
       *[other] { $count } exceptions to the week: put them on the notice board.
    }
attention-moved =
    { $count ->
        [one] { $count } meeting has moved: tell the teachers.
       *[other] { $count } meetings have moved: tell the teachers.
    }
attention-changes =
    { $count ->
        [one] { $count } change since the previous result, with whom to tell.
       *[other] { $count } changes since the previous result, with whom to tell.
    }
attention-overfull =
    { $count ->
        [one] { $count } meeting has more students than seats.
       *[other] { $count } meetings have more students than seats.
    }
attention-warnings =
    { $count ->
        [one] { $count } point to look at.
       *[other] { $count } points to look at.
    }
summary-figures = Figures
figure-placed = Meetings with a room
figure-unplaced = Meetings without a room
figure-seat-use = Average seat use
figure-changes = Room changes
figure-teacher-rooms = Teachers' further rooms in a day
figure-teacher-buildings = Teachers' further buildings in a day
figure-cohort-rooms = Cohorts' further rooms in the week
figure-cohort-buildings = Cohorts' further buildings in the week
figure-back-to-back = Teachers' changes of room between consecutive meetings
figure-moved = Moves since the previous result
figure-moved-kept = Meetings that move
figure-excluded = Rows not marked to be allocated here
figure-absent = Rows that are cancelled, online or struck out
figure-waste = Waste
figure-cost = Cost
figure-broken = Broken rules
summary-terms = Waste adds up the percentage of empty seats of each meeting. Cost adds the room changes and the other weights in Parameters. Lower is better.
summary-comparison = Comparison with the Current room
side-current = Current
side-proposed = Proposed
summary-gain =
    { $count ->
        [one] Counting only the meeting that both allocations place, waste { $waste } and cost { $cost }.
       *[other] Counting only the { $count } meetings that both allocations place, waste { $waste } and cost { $cost }.
    }
summary-afresh = What starting over would gain
afresh-gains =
    { $count ->
        [one] With another allocation, waste { $waste }, and room changes go from { $before } to { $after }. { $count } meeting would move. To get it, set Keep the current rooms to No and Start over to Yes, in Parameters.
       *[other] With another allocation, waste { $waste }, and room changes go from { $before } to { $after }. { $count } meetings would move. To get it, set Keep the current rooms to No and Start over to Yes, in Parameters.
    }
afresh-gains-nothing = A short search found no better allocation.
change-none = does not change
change-down = falls by { $percent }%
change-up = rises by { $percent }%
change-from-nothing = rises from 0 to { $after }
summary-sheets = Where to look
summary-drop-again = To change anything, edit this file's sheets of rooms and classes, save, and drop it on ensala again: only what has to move will. To force a room, write it in the class's Room column.
summary-files = Read from: { $files }.

## The other reports

legend = Key (students/seats):
legend-unsized = Key:
legend-full = 75% or more
legend-fair = 50% to 75%
legend-sparse = under 50%
legend-changes = {"*"} class that changes room
legend-overfull = too few seats
chart-all = Use of each room
chart-busiest = The { $count } busiest rooms
heat-map = Rooms in use each hour, out of { $rooms }
cause-own-needs = The class's own needs: no room suits all its meetings (a lab, a fixed room, size, or meetings at once).
cause-competition = Competition for rooms: those that would suit all its meetings are taken at one of its times, or are a last resort.
cause-both = Partly the class's own needs, and partly competition for rooms.
cause-closure = A closure: each room that would suit all its meetings is closed at one of its times.
cause-last-resort = The only rooms that would suit all its meetings are to be kept empty.
cause-choice = Nothing forces it: one room is free for all its meetings. The change comes from the weights or an earlier choice.
map-by-room = Room by room (in % of the room-time that either uses)
map-by-equivalents = Equivalent rooms (same seats and resources) treated as one
kind-share = { $sign }  { $kind }: { $share }%
kind-same = same class in both
kind-only-proposed = only in the proposal
kind-only-current = only in the current one
kind-different = different classes
moves-from-current =
    { $count ->
        [one] { $count } meeting moves
       *[other] { $count } meetings move
    }

## The plan

plan-spare =
    { $count ->
        [one] { $count } of the { $rooms } rooms is spare: the same timetable can be taught in { $needed }.
       *[other] { $count } of the { $rooms } rooms are spare: the same timetable can be taught in { $needed }.
    }
plan-spare-as-today =
    { $count ->
        [one] { $count } of the { $rooms } rooms is spare: { $needed } would hold as many meetings as today.
       *[other] { $count } of the { $rooms } rooms are spare: { $needed } would hold as many meetings as today.
    }
plan-spare-none = No room is spare: closing any of the { $rooms } would leave more meetings without one.
plan-spare-none-found = None of the { $rooms } rooms was found to be spare, but some may be.
plan-spare-at-least = At least { $count } of the { $rooms } rooms can be spared, and perhaps more.
plan-spare-unsized = { $count } of the { $rooms } rooms could be spared, if every class fits the rooms that remain.
plan-spare-unreached = There was no time to find how many rooms are spare.
plan-growth = The rooms can take { $percent }% more students in every class.
plan-growth-none = The rooms can take no growth across the board: at 1% more students, some class loses its room.
plan-growth-none-found = No way was found to take even 1% more students in every class.
plan-growth-double = The rooms can take twice the students in every class.
plan-growth-beyond =
    { $count ->
        [one] At { $percent }%, { $count } more meeting has no room.
       *[other] At { $percent }%, { $count } more meetings have no room.
    }
plan-growth-unreached = There was no time to find how much growth the rooms can take.
plan-build =
    { $count ->
        [one] Build { $room }: it would place the { $places } meeting that has no room.
       *[other] Build { $room }: it would place { $places } of the { $count } meetings that have no room.
    }
plan-build-later =
    { $count ->
        [one] Nothing needs building today. At { $percent }% more students, { $room } would place the { $places } meeting left out.
       *[other] Nothing needs building today. At { $percent }% more students, { $room } would place { $places } of the { $count } meetings left out.
    }
plan-build-nothing = Nothing needs building: every meeting has a room.
plan-build-no-help =
    { $count ->
        [one] No new room would help the meeting that has none: see its reason under No room.
       *[other] No one new room would help the { $count } meetings that have none: see their reasons under No room.
    }
plan-build-unreached = There was no time to find what to build.
plan-new-room = a room of { $seats } seats
plan-new-lab = a lab of { $seats } seats
plan-new-on-campus = { $room } at { $campus }
plan-new-equipped = { $room } with all the equipment
plan-needs-sizes = To say how much growth the rooms can take, and what to build, fill in seats and students.
plan-unproven = { $sentence }*
plan-proven = Every answer is proven: no allocation does better. They are for the weekly meetings, without events and exams.
plan-partly-proven = An answer with * is the best found, and not proven. The others are proven. They are for the weekly meetings, without events and exams.
plan-unreached = Not reached in the time limit: { $questions }.
plan-unread =
    { $count ->
        [one] { $count } meeting was not understood, and no room is kept for it here.
       *[other] { $count } meetings were not understood, and no room is kept for them here.
    }
plan-as-read = They may change with your answers under Questions.
plan-peak =
    { $count ->
        [one] The peak is on { $slot }, with { $count } meeting.
       *[other] The peak is on { $slot }, with { $count } meetings at once.
    }
plan-by-size = Supply and demand, by size of room
plan-about-sizes = A meeting needs the size of the smallest room that suits it. Where that size runs short, it takes a larger room.
plan-about-joined = A joined room counts as its parts.
plan-band = { $least }–{ $most }
plan-band-up-to = up to { $most }
plan-band-over = over { $most }
plan-band-of-labs = Labs, { $seats }
plan-by-building = Use of the rooms
plan-about-use = Frequency is the share of the opening hours in use; occupancy, the share of seats taken meanwhile; utilisation, their product.
plan-about-frequency = Frequency is the share of the opening hours in use.
plan-unnamed = Not named
plan-others = { $count } others
plan-all-rooms = All rooms
plan-all-classes = All classes
plan-by-department = The busiest hours
plan-busiest = The busiest fifth of the week: { $hours }. Teaching that is spread evenly would have 20% in them.
plan-largest-departments = These are the { $shown } of { $count } departments that teach most.
plan-if-growing = What if the classes grow?
plan-more-students = { $percent }% more students
plan-if-closing = What if a room closes?
plan-closing = closing { $rooms }
plan-spare-rooms =
    { $count ->
        [one] The spare room is { $rooms }.
       *[other] These can all close together: { $rooms }.
    }
plan-about-closing = In the table, each room closes by itself and the classes are rearranged. The most missed come first, and then the least used.
plan-more-on-screen =
    { $count ->
        [one] { $count } more room follows on screen.
       *[other] { $count } more rooms follow on screen.
    }
plan-all-losers = Everyone who would lose out
plan-about-losers = It is one choice among several: another class at the same hour may lose its room instead. A list may be longer than its count, which allows for giving rooms to meetings that have none today.
plan-loser = { $class } ({ $slot })

## Rules, reasons and ways out

unplaced = { $class }, { $slot }, has no room. { $why }
breach = { $class }, { $slot }: room { $room } { $rule }.
excused-by-pin = { $what } It was used because the Room column fixes it.
excused-by-excess = { $what } It was used within the Tolerated excess.
rule-seats = has { $seats } seats for { $students } students ({ $short } short)
rule-seats-needed = has { $seats } seats, where { $needed } are needed
seats-unknown = { $class }, { $slot }, goes to { $room }, whose seats are not known. Check that it fits, or write the room's seats.
rule-resources = lacks { $missing }
rule-needs-lab = is not a lab
rule-is-lab = is a lab, which the meeting does not ask for
rule-forbidden = is forbidden for this meeting
rule-campus = is not on the campus { $campus }
rule-reserved = is reserved for { $owners }
rule-gap = has { $class } on { $slot }, less than { $minutes } minutes away
rule-apart = is not the room of { $class }, with which it is taught ({ $room })
rule-pin = is not the fixed room, { $room }
rule-closed = is closed at that time
rule-closed-for = is closed at that time ({ $reason })
rule-clash = also has { $class }, { $slot } ({ $cell })
reason-no-room = No room suits it. The nearest, { $room }, { $faults }.
reason-closed = The rooms that suit it are closed at that time: { $rooms }.
reason-pins = Room { $room } is fixed for this meeting ({ $here }) and for { $class } ({ $there }) at the same time.
reason-pins-joined = This meeting is fixed in { $room } ({ $here }), and { $class } in { $its_room } ({ $there }) at the same time. The two rooms share a space.
reason-no-campus = No room is on its campus, { $campus }.
reason-joined = { $what } A joined room and its parts are one space.
reason-gap = { $what } That counts the gap of { $minutes } minutes between classes.
assigned-dropped = The room in this cell was not kept. { $what }
assigned-dropped-unless-pinned = The room in this cell was not kept. { $what } To force a room, write it in the column Room, and not in Assigned room.
reason-crowded = Too many at once: on { $slot }, { $count } meetings ({ $classes }) compete for only { $rooms }.
reason-taken = On { $slot }, every room that suits it is taken for part of the time: { $rooms }.
reason-not-given = A room is free, but it was given none.
reason-not-recorded = The allocation in force gives it none.
cure-cell = Mend the cell shown and drop the file again.
cure-sizes = Write its room, or fill in the seats and students so that ensala can choose one.
cure-split = Split the class, add a larger room, or raise the Tolerated excess in Parameters.
cure-needs = Review what the class asks for, or add a room that has it.
cure-closed = Review the Closures sheet, or change the time.
cure-pins = Clear or change one of the two fixed rooms.
cure-crowded = Change the time of one of these meetings, or add a room.
way-room = Use room { $room }, which is free at that time
way-time = Change its time ({ $cell }) to { $slot }, in room { $room }
way-type = { $what } Type “{ $text }” in { $cell }.
way-type-in-new-column = { $what } Type “Fixed room” in { $title }, and “{ $text }” in { $cell }.
way-with-fault = { $action }; it { $fault }.
way-without-fault = { $action }.

## A newer edition

change-new = New class
change-gone = Class cancelled
change-size = From { $from } to { $to } students
change-hour = New time: it was { $slot }
change-further-meeting = New meeting
change-meeting-gone = Meeting cancelled
change-room = Moves to another room
change-no-room = Loses its room
change-on-date = Another room on this date
edition-typed-in = This table was typed into the result's own sheets, and is not kept beside them. Its columns were read so: { $columns }.
edition-question = { $question } This is about { $file }: if you choose another answer, drop this result together with that file again.
edition-row-faulty = { $class } was not brought up to date. { $why } Then drop this file again, together with the result.
edition-class-unknown = These rows were not used, since they give no times and the result has no such class: { $classes }. Check the names.
edition-misread = { $class } could not be written into the result's table. Mend its row there, so that it meets on { $times }.
edition-no-space = This table has no space for new columns, so these of the newer file were not used: { $columns }. Move what is beside it to another sheet, and drop both files again.
edition-new-sheet = Some classes could not be written in their table's layout. They are on this sheet, which is read like the others.
edition-rooms-gone = The newer list of rooms lacks { $rooms }, so they are now marked under Unavailable. To use one, clear its mark.
edition-recounted = The classes' students were counted again from the enrolment exports.
edition-not-enrolled = These classes are not in the JúpiterWeb files, and keep their numbers: { $classes }.
edition-count-kept = { $class } keeps its { $written } students: { $enrolled } are enrolled, but its first-year or mirrored ones are in no table. Drop those tables too.
edition-next-semester =
    { $count ->
        [0] This starts the next semester ({ $name }), from the last one's rooms, needs and answers.
       *[other] This starts the next semester ({ $name }), from the last one's rooms, needs and answers. Past closures and events were deleted: { $count }.
    }
edition-date-cleared = This date was the last semester's, and was cleared. Write the new one's.

## Single dates

unplaced-on-date = { $name } has no room on { $date }, { $hours }. { $why }
breach-on-date = { $name }, { $date }, { $hours }: room { $room } { $rule }.
dates-uncertain = It is not known on which dates these classes meet, so Exceptions may list them on a date with no lesson: { $classes }. In Parameters, fill in Semester starts, Semester ends and Second half starts.
rule-taken = also has { $name }, { $hours }
rule-seats-in-all = gives, with any others that it has, { $seats } seats for { $people } people
rule-one-space = and its other rooms are in part the same space
exception-event = Event.
exception-exam = Exam.
exception-closed = Room { $room } is closed.
exception-closed-for = Room { $room } is closed: { $reason }.
exception-taken = Room { $room } has { $name }.
exception-by-hand = Another room, on this date alone.
reason-holiday = Every room is closed then.
reason-holiday-for = Every room is closed then: { $reason }.
reason-lesson-stays = { $what } That lesson has nowhere else to go.
reason-exam-seats = The rooms that are free have { $seats } exam seats, for { $people } people.
reason-no-other-room = No other room suits it.
reason-all-in-use = Every room that suits it is closed or taken: { $rooms }.
room-with-use = { $room } ({ $what })
way-pin-event = { $what } Type its name in the event's column Room.
way-as-event = { $what } To use it, add a row to Events with this Course, date, hours and Room.
way-event-hours = Change its time to { $hours }, when there is room.
way-lesson-hours = A room is free at { $hours }. To make the lesson up then, add it to Events.
cure-event = Choose another date, or split it into two rows.
cure-lesson-on-date = Shorten the closure, or make the lesson up on another date, with a row on Events.
door-heading = On single dates
door-here = { $name }, here
door-event-of = { $name } ({ $classes }), here
door-elsewhere = { $name } is in room { $room }
door-nowhere = { $name } has no room

## Files that cannot be read

file-missing = The file “{ $file }” was not found. Check its name and folder.
file-unreadable = “{ $file }” could not be read ({ $detail }). Close it in other programs, or copy it to another folder.
file-empty = The file “{ $file }” is empty (0 bytes). Download or save it again.
file-lock = “{ $file }” is Excel's temporary lock file, not the workbook. Use the file of the same name, without ~$.
file-damaged = “{ $file }” is damaged or incomplete ({ $detail }). Download it again, or open it in Excel and save a copy.
file-password = “{ $file }” is protected by a password. Open it in Excel and save a copy without one.
file-foreign = “{ $file }” is not a workbook: it looks like { $kind }. Use an .xlsx, .xls, .ods or .csv file.
file-open-quote = In “{ $file }”, a stray quote on line { $line } swallows the cells after it. Close it or delete it.
file-too-big = “{ $file }” is over the limit of { $most } MB. Copy only the rooms and classes to a new file.
file-too-full = “{ $file }” is over the limit of { $megabytes } MB unpacked or of { $cells } cells. Copy only the rooms and classes to a new file.
file-newer = “{ $file }” was written by a newer version of ensala. Update the program.
file-skipped = “{ $file }” was skipped: it is an earlier result, or has no known table.
file-renamed-text = “{ $file }” is text or a web page with a workbook's extension, and was read as such.
file-open = “{ $file }” seems to be open. Its last saved version was read.
folder-empty = The folder “{ $folder }” has no spreadsheets. Use the folder that holds the .xlsx or .csv files.
kind-unknown = a file of another kind
kind-document = a Word or PowerPoint document
kind-archive = a ZIP archive (extract it first)
kind-pdf = a PDF
kind-picture = a picture
kind-web-page = an HTML or XML page (open it in Excel and save it as .xlsx)
kind-text = text with its extension changed

## Tables and columns

no-tables = There is no table of rooms (columns Room and Seats) or of classes (Code, Students and times). Check that this is the right file, or start from the template.
no-rooms-table = The table of rooms, with columns Room and Seats, is missing. Add it, or drop the file that has it too.
no-class-table = A table of classes, with Code, Students and Time 1 (or Day, Start and End), is missing. Add it, or drop the file that has it too.
no-seats = The timetable was read, but the rooms' seats are missing.
no-students = The timetable was read, but the classes' students are missing.
no-seats-or-students = The timetable was read, but the rooms' seats and the classes' students are missing.
no-meetings = There is no meeting to allocate. Fill in the classes' times and students (rows not marked to be allocated here: { $excluded }).
too-many-rooms = There are more rooms than the limit of { $most }. Split the job by campus.
too-many-meetings = There are more meetings than the limit of { $most }. Split the job by campus.
nothing-to-check = There is no allocation to check. Fill in the Current room column of the class tables.
nothing-to-keep = No class has a Current room, so there is none to keep. A class with no students may get a room that is too small.
could-keep = Today's rooms can be kept with nothing typed: say Yes to the first question of the workbook to complete, or add --set keep=yes.
column-missing = This table lacks the column “{ $column }”. Add it to the header.
column-misspelt = The column “{ $found }” was not recognised. Did you mean “{ $known }”?
column-set-aside = The column “{ $column }” was not used: its values, such as “{ $found }”, are not written in a way that ensala knows. If it matters, rewrite them as in the template.
columns-unused = These columns were recognised but not used: { $columns }. To use one, say what it is on the sheet Reading.
whole-sheet = (the whole sheet)
header-row = Titles in row { $row }
header-none = No titles
header-without-table = No table starts in the row that the sheet Reading gives for the titles of this one. Check the number.
sheet-ignored = This sheet was only copied, as the sheet Reading says.
row-counts = Rows: { $total }. Gave meetings: { $meetings }. Repeat another: { $repeats }. Need no room: { $idle }. Not understood: { $faulty }.
campus-without-rooms = The column “{ $column }” gives the classes a campus, but the table of rooms has no column Campus, so it was not used. Add one to keep each class on its campus.
campus-unknown = No room is on the campus “{ $found }”, so this class gets none unless it has a fixed room. The rooms are on: { $known }.
owner-unknown = Rooms are reserved for “{ $found }” ({ $rooms }), but no class has that programme or department. Check how it is written.
gap-without-clock = The gap between classes was not used, since the periods have no clock. Give their times on a sheet Class periods.
teacher-twice = { $teacher } has { $class } and { $other } at once, on { $slot }, and so would be in two rooms.
teacher-twice-together = { $what } If it is one lecture, type { $other } in a column “Taught with”, on the row of { $class }.
teacher-unknown = No class has the teacher “{ $found }”, so this row had no effect. Write the name as the classes have it.
teacher-unknown-near = No class has the teacher “{ $found }”, so this row had no effect. Did you mean { $near }?
two-campuses = { $who } has { $class } on { $slot } on the campus { $campus }, and { $next } at { $start } on { $its_campus }. To keep them together, give both the same Campus, or change a time.
together-with-whom = This says that the class is taught with others, but not with which. Write their codes, or a label that they share.
together-unknown = “{ $found }” is no class with a time, and no other class has it as a label, so this class gets a room by itself.
together-which-section = “{ $found }” has several classes, so none was joined to this one. Write the section too, as in { $found }-1.
together-apart = { $class } and { $other } are taught together on { $slot }, but were kept apart: { $why }
together-pins = one is fixed in { $room } ({ $here }) and the other in { $its_room } ({ $there }). Clear one of the two cells.
together-campuses = one is on the campus { $campus } and the other on { $its_campus }.
doubt-week-count = In “{ $column }”, “{ $found }” could be how many weeks or which week. The column was not used: the classes are taken to run all term.
doubt-lesson-dates = The dates in “{ $column }” do not fall on the classes' days, so they were not taken for the dates of lessons.
doubt-rooms-in-force = “{ $column }” is filled on nearly every row, so it was read as the allocation in force, which ensala compares with and may change. To force those rooms, read it as Room.
doubt-type-unmatched = “{ $column }” speaks of labs, but no room is marked as one, so it was not used.
notation-th-one-day = TH is Thursday
notation-th-two-days = TH is Tuesday and Thursday
notation-m-wednesday = M is Wednesday
notation-m-tuesday = M is Tuesday
notation-abroad = days in another language
notation-monday-two = Monday is 2
notation-monday-one = Monday is 1
notation-monday-zero = Monday is 0
notation-day-first = day/month
notation-month-first = month/day
notation-minutes = minutes
notation-hours = hours
sense-minutes = { $count } minutes
sense-periods =
    { $count ->
        [one] period { $periods }
       *[other] periods { $periods }
    }
sense-room = room { $room }
sense-term = classes of different terms may share a room
sense-no-effect = classes compete for rooms, whatever this says
sense-current = only compared with
sense-no-room = needs no room
choice-unmatched = No table has a column “{ $column }” there, so this row had no effect. Check the names of the sheet and the column.
choice-misfit = “{ $column }” cannot be read as { $meaning }: it has values such as “{ $found }”. This choice was not used; pick another.
choice-notation-misfit = The chosen notation does not fit “{ $found }”, and was not used. Pick another, or leave it empty.
choice-unknown = “{ $found }” is not one of the choices, so it had no effect. Pick one from the list.
choice-unknown-near = “{ $found }” is not one of the choices, so it had no effect. Did you mean “{ $near }”?
sheet-wall-grid = This sheet looks like a wall grid, but could not be read as one. A grid needs its days, and beside or above its classes a run of hours such as 08:00-09:00. Write those, or make a list: a row for each meeting, with Code, Day, Start and End.
grid-transcribed =
    { $count ->
        [one] The wall grid was written out as a list, with { $count } meeting, on the sheet { $sheet }. From now on, edit that sheet: the grid is not read again.
       *[other] The wall grid was written out as a list, with { $count } meetings, on the sheet { $sheet }. From now on, edit that sheet: the grid is not read again.
    }
grid-beside-list = This grid has the classes of the list, so it only gave them their Current room. From now on, edit that column: the grid is not read again.
grid-not-in-list = { $class } is in the grid, but the list has no such class at this time, so its room counts as free. If it does meet, add it to the list.
grid-left-aside = This grid has other classes than the list, and was not used. If they need rooms, move it to a file of its own, and drop both files.
grid-hidden = This grid is hidden, and was not read.
sheet-repeats-grid = This sheet has the same rooms and hours as the grid, so it was kept as a copy and not read. If it has other classes, add them to the list of meetings.
grid-edited = This grid was edited, but that has no effect: its classes are now in a list, on another sheet. Make the change there.
grid-part-unread = This part of the grid was not read, since no run of hours was found for it. Write its hours, such as 08:00-09:00, beside its classes.
grid-cell-unread = “{ $found }” was not read, since it has no class, day or hours. If it is a class, add it to the list of meetings.
grid-banner = “{ $found }” runs across the week, and was taken for a break. If it is a class, add it to the list of meetings.
grid-hours-rounded = This class starts or ends between two of the grid's hours, so its time was estimated. Check it in the list of meetings.
grid-names-as-rooms = These headings ({ $found }) were taken for rooms. If they are groups of students, write Group in the corner before them.
grid-names-as-cohorts = These headings ({ $found }) were taken for groups of students. If they are rooms, write Room in the corner before them.
row-hidden = This row is hidden, but was read. Delete it if it no longer holds.
row-struck-out = This row is struck out, and gets no room.
row-cancelled = This class is cancelled, and gets no room.
row-elsewhere = This class is online or needs no room, and gets none.
section-without-code = There is no Code column, so rows with the same “{ $column }” count as one class. If they are not, add the column.
time-outside-columns = “{ $found }” looks like a time, but its column was not read. If it is one, give the column a title such as Time 2.
table-without-times = This table has classes but no times, and was not used. Add Time 1, or Day, Start and End.
table-incomplete = This sheet has the columns { $found }, but was not read. Rooms need Room and Seats; classes need Code, Students and times. Closures need Room and Reason; events, Event and Date.
sheet-hidden = This sheet is hidden, but was read. Delete it if it no longer holds.
sheet-unread = This sheet has no known table, and was only copied.
row-remark = The row “{ $found }” was taken as a remark.
sheet-is-copy = This sheet is a copy, or a report that you kept. It is carried along, and is neither read nor brought up to date.
sheet-repeats = This sheet repeats “{ $original }”, so it was kept as a copy and not read. { $others ->
        [0] To use it instead, delete “{ $original }”.
        [one] One of its rows is in no other sheet. If that row holds, copy it to “{ $original }”.
       *[other] { $others } of its rows are in no other sheet. If those rows hold, copy them to “{ $original }”.
    }
sheet-no-longer-copy = This sheet was kept as a copy. Now it was read, because another sheet is gone. Delete it if it no longer holds.
choices-moved = These choices were used, and are now on the sheet Reading.
report-kept = Something was written on { $sheet }, which is drawn afresh each time. Your version is kept as “{ $new }”. Delete it when you no longer need it.
reports-redrawn = { $file } has lost the hidden sheet by which edits are noticed. Its reports were drawn afresh, so anything written on them is only in that file.
rooms-left-behind = Rows were sorted, pasted or inserted without this column, so { $count ->
        [one] one class was
       *[other] { $count } classes were
    } parted from the room given before. Each has its own back. Check that no other column was left behind.
rooms-column-gone = This table no longer had the column Assigned room. It is back, with the rooms that { $count ->
        [one] one class
       *[other] { $count } classes
    } had. To allocate anew instead, set Start over to Yes in the parameters.
report-edited = Row { $row } of { $sheet } was edited, but editing a report has no effect. To change a room, edit the Assigned room column on the class's sheet, or its Room column to force it.

## Questions

reply = ({ $number }) { $label }.
reply-with-effect = ({ $number }) { $label }: { $effect }.
question-answered = Answered. To change the answer, pick another.
asked-about = See the sheet Questions: { $question }
answer-unknown = No open question has the id “{ $id }”. `ensala read` lists them.
answer-out-of-range = The question “{ $id }” has options 1 to { $most }.
answers-need-original = An answer on the sheet Questions changes how the original file is read, so it has not been used yet. Drop the workbook to complete together with the original.
class-count =
    { $count ->
        [one] { $count } class
       *[other] { $count } classes
    }
meeting-count =
    { $count ->
        [one] { $count } meeting
       *[other] { $count } meetings
    }
pin-count =
    { $count ->
        [one] { $count } meeting in a fixed room
       *[other] { $count } meetings in fixed rooms
    }
lab-count =
    { $count ->
        [one] { $count } meeting in a lab
       *[other] { $count } meetings in labs
    }
peak-count =
    { $count ->
        [one] { $count } room at the busiest hour
       *[other] { $count } rooms at the busiest hour
    }
taught-hours = { $count } h of lessons a week
unread-count =
    { $count ->
        [one] { $count } row not understood
       *[other] { $count } rows not understood
    }
column-with-example = { $column } (such as “{ $found }”)
column-change = “{ $column }” as { $new } instead of { $old }
ask-header = Which row of this sheet has the titles of the columns?
ask-keep = Keep today's rooms? ensala then only mends the double bookings and places the classes that have no room. There is nothing to fill in.
option-keep = Yes, keep today's rooms
option-fill-in = No, I will fill in the seats and students
ask-sheet = What should be done with “{ $sheet }”?
ask-sheet-beside-grid = Besides the grid, “{ $sheet }” seems to be a timetable of other classes or another year. What should be done with it?
fails-rows = { $count } of { $total } rows were not understood. In { $cell }, for one: { $why } You can explain each value once on the sheet Meanings, or correct a column on Reading.
fails-times = { $count } of { $total } rows have no time, and get no room. If their times are in another column, say so on the sheet Reading.
fails-hours = { $count } meetings have unlikely hours, such as { $slot } in row { $row }. If a column was misread, correct it on the sheet Reading.
fails-week = Only { $count } of { $total } meetings are on { $day }. If the days were misread, correct them on the sheet Reading.
fails-classes = Most of the { $total } classes have two meetings at once, so several may have been taken for one. If a column tells them apart, read it as Section on the sheet Reading.
option-go-on = Allocate it as it was read
option-ignore-sheet = Leave this sheet out
ask-timetable = No timetable was recognised. Does one of these columns say when each class meets? Its values can then be explained on the sheet Meanings.
option-no-timetable = None of these
ask-rooms = Is this the list of rooms, with their names in { $name } and their seats in { $seats }?
option-rooms = Yes, these are the rooms
option-not-rooms = No, it is something else
ask-buildings = Room { $room } is on the sheets { $sheets }, with different seats. Is each sheet a building?
option-buildings = Yes, they are different rooms
option-one-building = No, it is the same room
ask-times = Which columns give the days and hours of the lessons?
columns-with-length = { $columns }, with “{ $column }” as { $meaning }
ask-class = Which columns tell one class from another? Rows that agree in them are the same students, and are kept in one room where possible.
ask-rows = Rows { $first } and { $second } are both { $class }, and no column gives a section. Are such rows one class, or different ones?
option-one-class = One class that meets several times
option-class-each = Each row is a class
ask-column = Which column should be read as { $meaning }?
ask-size = Which column says how many students each class must seat?
doubt-no-students = “{ $column }” is 0 on { $count } of { $total } rows, and a class with no students gets no room.
option-no-column = None: I will fill them in
ask-cycle = What does the column “{ $column }” ({ $found }) hold?
option-phase = The semester of the curriculum: all meet in the same weeks
option-term = The term: they never meet in the same weeks
option-half = The half of the semester
ask-dates = The column “{ $column }” has dates such as { $found }. When does each row meet?
option-only-then = Only on those dates
option-every-week = Every week
ask-pins = The column “{ $column }” gives a room on { $count } rows. Must those classes stay there?
option-pins = Yes, those rooms are fixed
option-in-force = No, it is only where they are now
ask-equipment = Some classes are marked under “{ $column }”. What must their room have?
option-asks-nothing = Nothing: any room will do
option-equipment = A mark under “{ $column }”
ask-labs = The column “{ $column }” says that some meetings are labs. Must those be in a laboratory?
option-any-room = No, in an ordinary room
option-labs = Yes, in a laboratory
ask-owners = Each room has a department in { $column }. Is it kept for the classes of that department?
option-shared-rooms = No, any class may use it
option-own-rooms = Yes, only they may use it
ask-own-rooms = Each department now keeps to its own rooms, as { $department } does to { $room }. Must it?
option-any-department = No, any class may use any room
option-own-department = Yes, a room is only for the departments that use it now
ask-shared =
    { $count ->
        [one] { $class } and { $other } are both in { $room } on { $slot }, with no teacher in common. What is that?
       *[other] { $class } and { $other } are both in { $room } on { $slot }, with no teacher in common. There are { $count } such cases. What are they?
    }
option-double-booking = A double booking: each needs its own room
option-one-lecture = One lecture for the classes together
ask-spelling =
    { $count ->
        [one] “{ $found }” is not in the table of rooms, but { $room } is. Are they the same room?
       *[other] “{ $found }” is not in the table of rooms, but { $room } is. There are { $count } such names. Are they the same rooms?
    }
option-same-room = Yes, under a longer name
option-other-room = No, it is another room
ask-days = In “{ $column }”, “{ $found }” can be read in more than one way. How are the days written?
ask-dash = What does the dash between the days of “{ $found }” mean?
option-dash-and = Only those two days
option-dash-through = Every day from the first to the second
option-mend = I will correct those cells
ask-fill-down = Most rows have nothing under “{ $column }”. On which day do they meet?
option-day-above = On the last day written above them
ask-hours = On the clock, “{ $found }” would be in the night. How are the hours written?
option-clock = As they stand, from 0 to 24
option-twelve-hours = 2:00 is two in the afternoon
option-numbered = They are periods: 1 is the first of the day
ask-period-ends = Which periods does “{ $found }” mean?
option-both-periods = Only those two
option-periods-through = All from the first to the second
ask-extra =
    { $count ->
        [one] One time has other words beside it: “{ $found }”. What are they?
       *[other] { $count } times have other words beside them, as in “{ $found }”. What are those?
    }
option-extra-idle = Nothing that matters for the room
option-extra-lab = A mark that the meeting is in a lab
option-extra-room = The room that it is in now
option-explain = I will explain on the sheet Meanings
ask-words =
    { $count ->
        [one] One cell has { $found } in place of a time. What does that mean?
       *[other] { $count } cells have { $found } in place of a time. What does that mean?
    }
option-no-time = No lesson, so no room is needed
ask-date-order = In “{ $column }”, “{ $found }” could have the day or the month first. Which is it?
option-no-dates = Do not use the dates: every class runs all term
ask-unit = What does the column “{ $column }” (up to { $found }) count?
option-hours = Hours of 60 minutes
option-lessons = Lessons in a row
ask-length = Times such as “{ $found }” give a start and no end. How long does a meeting last?
option-add-ends = It varies: I will add a column End
ask-blanks =
    { $count ->
        [one] Row { $row } has a time but no class. What is it?
       *[other] { $count } rows, such as row { $row }, have a time but no class. What are they?
    }
option-class-above = More meetings of the course above
option-free-slot = Free slots, which need no room
ask-twins = { $rows } are both { $class } on { $slot }, { $how }. What are rows like these?
two-rows = Rows { $first } and { $second }
two-cells = The rows of { $first } and { $second }
twins-teachers = with different teachers
twins-sizes = with { $one } and { $other } students
twins-ids = under the numbers { $one } and { $other }
twins-alike = with nothing to tell them apart
option-two-rooms = Two groups, a room for each
option-one-room = One class, in one room
ask-detail = A table on “{ $sheet }” has the same courses at the same times as another. Are its rows other classes?
option-skip-table = No, they repeat the others
option-read-table = Yes, they need rooms too
ask-terms = Do the terms { $terms } have lessons in the same weeks?
ask-sheet-terms = Do the classes of the sheets { $sheets } have lessons in the same weeks?
option-sheets-apart = No, each sheet is another term
ask-overlap = The dates of { $class } reach into the term { $term }. Do the terms have lessons in the same weeks?
option-terms-together = Yes, so they compete for rooms
option-terms-apart = No, so they may share a room
ask-stored = This result was read as it always has been. ensala would now read { $changes }, which may move classes. Which reading should hold?
option-keep-reading = Keep it as it was
option-new-reading = Use the new reading
explain-time = In { $cell }. Write the day or hours that it stands for, such as Tuesday 08:10-09:50, or Ignore.
explain-room = In { $cell }. Write its name in the table of rooms, or Ignore.
explain-value = In { $cell }. Write it as the template would, or Ignore.

## Cells

cell-empty = The “{ $column }” cell is empty. Fill it in, or delete the row.
students-empty = The number of students is empty. Write it, or 0 if the class needs no room.
cell-error = The cell shows the error { $found }. Mend the formula, or type the value.
cell-unsaved = The formula “{ $found }” has no saved value. Type the value, or open the original file in Excel and save it.
formula-uncalculated = This formula shows 0, but the program that saved the file did not calculate it. Open the original file in Excel, save it, and drop it again.
bad-count = “{ $found }” will not do as a count. Write a whole number from 0 to { $most }, such as 40.
bad-number = “{ $found }” will not do here. Write a number, 0 or more.
number-too-big = “{ $found }” is too large. Write at most { $most }.
bad-day = “{ $found }” is not a day of the week. Write, for example, Tuesday or Mon/Wed.
ambiguous-days = “{ $found }” could be only { $first } and { $last }, or every day between them. Write each day, with slashes between.
bad-time = “{ $found }” is not a time. Write, for example, 08:10.
bad-slot = “{ $found }” is not a day with a start and an end. Write, for example, Tuesday - 08:10/09:50.
end-before-start = The end ({ $end }) is not after the start ({ $start }). Mend one of them.
bad-date = “{ $found }” is not a date. Write, for example, 2027-02-24.
date-outside = The date { $found } is outside the semester, which can have up to { $weeks } weeks. Check its year and the parameter Semester starts.
bad-yes-no = “{ $found }” is neither yes nor no. Write Yes or No.
bad-lab = “{ $found }” does not say which meetings use a lab. Write Yes, No or, for some of the times, Yes,1,3.
bad-period = “{ $found }” is not a period. Write Semester, 1st half or 2nd half.
bad-weeks = “{ $found }” does not say which weeks. Write even, odd or a list such as 1-5, 11, or leave it blank.
bad-duration = “{ $found }” is not a length of time. Write the minutes, such as 100.
bad-period-name = “{ $found }” is not a period's name. Write a shift (M, T or N) and a number from 1 to 8, such as M1.
period-repeated = The period { $period } has two different times. Delete one of its rows.
period-without-clock = The period { $period } is not in the table of class periods. Add it, with its start and end.
periods-beside-hours = Period codes and times of day cannot be compared. Add a sheet with the columns Class period (M1), Start and End, or write this time as the others are.
time-without-day = This row has a time, but no day is marked. Mark its days, or delete the time.
lines-differ = The days and the hours do not say which goes with which. Write each on a line of its own, or use a row for each meeting.
time-past-midnight = This meeting would end after midnight. Check its start and its length.
time-loose-dates = The dates in this time cannot be placed in a year, so the class is taken to run all term. To use them, write them as 2027-02-24.
time-struck-out = This time is struck out, and gets no room.
cell-struck-out = This cell is struck out, but was read. Clear it if it no longer holds.
cell-ignored = { $why } The cell was not used, so the class is taken to run all term.
fortnight-unsaid = The class is fortnightly, but not which fortnight, so it keeps its room every week. Write odd or even.
lesson-length-assumed = The time gives a number of lessons, each taken as { $minutes } minutes. To change that, set Length of a lesson in Parameters.
duration-assumed = The duration is empty, so the commonest one, { $minutes } minutes, was used.
weeks-not-dates = Numbered weeks and dates cannot be compared, so only the weeks were used. To use both, set Semester starts in Parameters to a date in the first week of this term.
dates-not-weeks = Numbered weeks and dates cannot be compared, so only the dates were used. To use both, set Semester starts in Parameters to a date in the first week of this term.
too-many-weeks = The terms have more than { $most } weeks in all, so dates and weeks were not used. Allocate fewer terms at a time.
room-unknown = The room “{ $found }” is not in the table of rooms. Mend the name, or add the room.
room-unknown-near = The room “{ $found }” is not in the table of rooms. Did you mean { $near }?
room-is-date = Excel turned the room's name into the date “{ $found }”. Format the cell as Text and type the name again.
room-duplicate = Room { $room } is a duplicate: it is already in { $first }. Delete or rename one of the two.
room-joined-in-short = { $room } was read as a joined room, made of { $parts }. If it is a room of its own, rename it.
room-not-joined = { $room } was treated as a room of its own, because not all its parts are in the table. If it is a joined room, add each part.
room-without-seats = Room { $room } has no seats, and was not used. Write them if it should be.
room-has-no-seats = The room “{ $found }” has no seats in the table of rooms. Write them.
room-unavailable = This room is marked as unavailable, and was not used.
seats-differ = Room { $room } has { $fewer } seats in one place and { $more } in another. { $fewer } were used.
rooms-from-classes = There is no table of rooms, so the rooms are those that the classes name, with the seats written beside them ({ $count }). To offer others, add a table with Room and Seats.
resource-ignored = No room has “{ $found }”, so the class was allocated without it. If it matters, mark it on the rooms that have it.
practice-in-lab = Classes of type “{ $found }” were sent to labs. If they need none, ignore this column.
resource-unknown = No room has the resource “{ $found }”. Mend the name, or mark it on a room. Known resources: { $known }
resource-unknown-near = No room has the resource “{ $found }”. Did you mean { $near }?
parameter-unknown = There is no parameter “{ $found }”. Use one of the names on the template's Parameters sheet.
parameter-unknown-near = There is no parameter “{ $found }”. Did you mean “{ $near }”?
parameter-repeated = The parameter “{ $found }” is repeated. Delete one of its rows.
closure-says-nothing = This row names no room and no time. Write the room, or the date of a holiday, or delete the row.
closure-off-campus = None of these rooms is on the campus “{ $found }”. Mend the name, or clear the cell.
event-without-people = This event gets no room: it does not say for how many. Write its People, its Course or its Room.
event-without-date = This event gets no room: it has no date. Write, for example, 2027-05-10.
event-without-hours = This event gets no room: it lacks its Start or its End. Write, for example, 09:00 and 12:00.
event-too-long = This event gets no room: it has more than { $most } dates. Check the years, or list it among the classes.
event-class-unknown = This event gets no room: there is no class “{ $found }”. Mend the name, or delete the row.
event-class-unknown-near = This event gets no room: there is no class “{ $found }”. Did you mean { $near }?
semester-without-start = Semester ends was not used, because Semester starts is empty. Fill in both.
bad-semester = A semester cannot run from { $start } to { $end }. Check both dates, and their years.
view-unknown = “{ $found }” is not a sheet that can be left out. Choose among: { $choices }.

## Classes

class-no-times = { $class } has no times, and gets no room.
class-no-students = { $class } has 0 students, and gets no room.
class-never-meets = { $class }, { $slot }, falls on no day between its dates, and gets no room. Check the dates.
class-overlaps-itself = { $class }, { $slot }, overlaps another meeting of the same class ({ $other }), and each gets a room. If it is a repeat, delete one.
sizes-differ = { $class } is listed twice at this time, with { $here } students here and { $there } in { $cell }. The larger number was used; if they add up, write the sum in both.
listed-by-two = { $class } is also in { $cell } at the same time, for another programme, and both were taken as one class in one room. If they are two, give them different sections.
listed-in-one-room = { $class } is also in { $cell } at the same time and in the same room, so both rows were taken as one meeting. If they are two, give them different sections.
note-says-cancelled = The note says that { $class } is cancelled, but it was allocated. To leave it out, delete its row or strike it out.
time-at-night = { $slot } is at night. If the meeting is in the afternoon, write 14:00 instead of 2:00.
joined-rooms-differ = The back-to-back meetings of { $class } ({ $slot }) count as one, but have different rooms here. The first one's holds.
lab-time-empty = A lab is asked for Time { $number }, which is empty. Check the number.
list-length =
    { $times ->
        [one] The list has { $names } rooms for { $times } time, and was read in order. Write one room, or one for each time.
       *[other] The list has { $names } rooms for { $times } times, and was read in order. Write one room, or one for each time.
    }
preferences-off = There are preferred rooms, but the Weight of distance is 0. Raise it in Parameters to make them count.
preference-unused = No class is of this programme or course. Check the name.
last-year-used = { $class } has { $now } students now; last year's { $before } were used.
enrolment-missing = { $class } has no row in the JúpiterWeb files, and counts 0 enrolled. Check its code and section.
enrolment-unmarked = { $class } has { $students } students in { $cell }, which were not added. To add them, write “{ $mark }” in its Notes.
enrolment-marked-missing = { $class } has “{ $mark }” in its Notes, but is not in the matching table. Nothing was added.
enrolment-faulty = The students could not be counted because of { $cell }. { $why }
enrolment-differs = This class has { $here } students here and { $there } in { $cell }. The larger number holds.
enrolment-above-written = { $class } has { $written } students written down, but { $enrolled } enrolled. The written number holds; check it.

## Saving

saved = Saved as: { $file }
saved-under-next-name = “{ $taken }” already exists or is open, and was left as it was. The new file is called “{ $name }”.
saved-in-documents = The original folder is read-only, so the file was saved in { $folder }.
save-over-input = “{ $file }” is one of the inputs, which are never changed. Choose another name.
save-no-folder = The folder “{ $folder }” does not exist. Create it, or choose another.
save-disk-full = There is no space on the disk to save “{ $file }”. Free some and try again.
save-failed = “{ $file }” could not be saved ({ $detail }). Choose another folder, or another name.
export-fault = Not in the model: { $fault }
intranet-saved = { $count } intranet files saved in: { $folder }
intranet-failed = Not all the intranet files were saved. { $why } The allocation was saved as: { $result }
intranet-text = For the intranet, “{ $found }” was written as “{ $written }”.
intranet-file-name = In the intranet file's name, room “{ $room }” was written as “{ $name }”.
calendars-saved =
    { $count ->
        [one] { $count } calendar saved in: { $folder }
       *[other] { $count } calendars saved in: { $folder }
    }
calendars-failed = Not all the calendars were saved. { $why } The allocation was saved as: { $result }
calendars-not-written = No calendar was written, since it is not known when the classes meet. { $why }
calendars-leave-out = The calendars leave out these classes, whose dates are not known: { $classes }. { $why }
calendars-need-semester = In Parameters, fill in Semester starts and Semester ends.
calendars-need-half = In Parameters, fill in Second half starts.
calendars-need-class-dates = With several terms, give each class its Start date and End date.
calendars-need-clock = Give the times of the periods on a sheet Class periods.

## The screen

progress-of-plan = Planning: { $count } scenarios so far. Ctrl-C saves.
progress = Best so far: { $unplaced } unplaced, cost { $cost }. Ctrl-C saves it.
more-in-notices = The Notices sheet has { $count } more.
more-faults = There are { $count } more. Mend these first.
read-unused = Not used: { $columns }
read-counts = Rooms: { $rooms }. Classes: { $classes }. Meetings: { $meetings }.
read-complete = Nothing is missing for an allocation.
read-how-to-answer = Option 1 was taken. To take another, add --answer ID=N.
internal-error = ensala failed through a fault of its own, not your workbook, which is as it was. To report it, send this message and the workbook to whoever gave you the program. (ensala { $version }: { $detail })
cannot-open = The file could not be opened for you. Open it from its folder.
press-a-key = Press any key to close.
choose-intro = Choose the workbook with the rooms and classes. None yet? Cancel to save a blank template.
choose-title = ensala: choose the workbook (or cancel, to get a template)
choose-filter = Spreadsheets
template-offer = Would you like to save a blank template to fill in?
template-title = ensala: save the template
wrong-argument = Wrong or missing argument: { $argument }. See ensala --help.
help-ensala = Gives every class of a university timetable a room.
help-usage = Usage:
help-options = Options
help-commands = Commands
help-check = Audits the Current room column, without solving
help-plan = Allocates, and says how many rooms are needed and what growth they can take
help-read = Shows how the files are read, and what is missing, without solving
help-template = Saves the blank template
help-export = Saves the mathematical model, for other solvers
help-files = Workbooks, CSV files or folders
help-output = Where to save; by default, beside the first file
help-json = Prints one JSON object instead of the summary
help-open = Opens the saved file
help-lang = Language; by default, that of the headers
help-time-limit = The longest to run; by default, 30
help-seed = Seed of the local search
help-work = Stops after this many rounds, to repeat a run exactly
help-strategy = Which classes get rooms first; by default, joint
help-fresh = Ignores the Assigned room column
help-answer = Takes option N of a question, as `ensala read` lists them
help-previous = Last year's workbook: the larger count of students holds
help-intranet = Saves the intranet's files in this folder
help-calendars = Saves a calendar for each room, teacher and programme in this folder
help-set = Sets a parameter. Keys:
help-format = By default, the extension of -o, or lp
help-desktop = Acts as on a drop: asks for the file, opens the result and waits for a key
help-help = Shows this help
help-version = Shows the version

## The template

instructions-title = How to fill this in
draft-title = Almost there: fill in the yellow cells
draft-unread-title = Say what each column is
draft-saved = A workbook to complete was saved. Its first sheet says what to do: { $file }
draft-seats =
    { $count ->
        [0] On the sheet Rooms, every room has its seats already.
        [one] On the sheet Rooms, write the seats of the room that has a yellow cell.
       *[other] On the sheet Rooms, write the seats in each yellow cell ({ $count } to fill). A room left empty is not used.
    }
draft-list-rooms = On the sheet Rooms, write each room's name and its seats, one room on each row.
draft-students =
    { $count ->
        [0] On the sheet Classes, every class has its students already.
        [one] On the sheet Classes, write the students of the class that has a yellow cell.
       *[other] On the sheet Classes, write the students in each yellow cell ({ $count } to fill). A class left empty waits for a room.
    }
draft-drop = Save, and drop this file, by itself, on ensala. You get the allocation.
draft-keep-heading = The quick way: keep today's rooms
draft-keep = Say Yes to the first question, save, and drop this file, by itself, on ensala. It mends the double bookings and places the classes that have no room, with the fewest moves.
draft-best-heading = Or, for the best use of the seats
draft-answer-first =
    { $count ->
        [one] First answer the question on the sheet Questions. If the answer is not option 1, drop this file together with the original before you fill anything in.
       *[other] First answer the { $count } questions on the sheet Questions. If any answer is not option 1, drop this file together with the original before you fill anything in.
    }
draft-answer =
    { $count ->
        [one] Answer the question on the sheet Questions. That may be enough.
       *[other] Answer the { $count } questions on the sheet Questions. That may be enough.
    }
draft-choose = ensala did not recognise your timetable. On the sheet Reading, pick what each column is, under Read as.
draft-needed = It needs at least Code, and Day, Start and End (or Time 1). Leave the columns that do not matter empty.
draft-drop-again = Save, and drop this file on ensala. Your sheets are in it.
draft-meanwhile = Also in this file
draft-fault = Check this row, and delete its “?” if it has one. In the original, { $cell }: { $why }
draft-beside-original = “{ $file }” was dropped with a timetable, so only its sheets Questions, Meanings and Reading were used. To use the seats and students that you filled in, drop it by itself.
instructions =
    1. On Rooms, write one room on each row, with its seats. Separate resources with commas. Two rooms that can be joined get a third row, with both names and a slash: 101/102.
    2. On Classes, write one row for each weekly meeting: code, section, students, day, start and end. Example: MAT101, 1, 45, Tuesday, 08:10, 09:50. Repeat the code and section for each meeting of the same class.
    3. The other columns are optional. Room forces a room. Current room is only compared with. Period, Weeks and the dates let classes that never meet in the same week share a room. Taught with names the classes that attend the same lecture. Campus and Reserved for limit where a class may go.
    4. Closures closes a room at some time, or all week if you write only the room. With a first and a last date, it closes it on those days alone. Dates with no room are a holiday.
    5. Events gives a room to a defence, a talk or an exam, on one date. For an exam, choose Yes under Exam and name its class. Teachers says what all the rooms of a teacher must have. These, Preferences and Parameters can stay as they are.
    6. Save, and drop this file on ensala. The result is a new file, in the same folder; this one is not changed.

## The page: what a change would do, or why it cannot

page-offer-here = It is here now.
page-offer-free = Free.
page-offer-swap = Swaps rooms with { $classes }.
page-offer-displace = { $classes } would have to leave it.
page-offer-pinned = Room { $room } has { $class } pinned on { $slot }. Unpin that first.
page-room-fault = Room { $room } { $faults }.
page-more-changes =
    { $count ->
        [one] One more room change.
       *[other] { $count } more room changes.
    }
page-fewer-changes =
    { $count ->
        [one] One room change fewer.
       *[other] { $count } room changes fewer.
    }
page-not-applied = This change could not be written into your sheets, so nothing was changed. Download the workbook and make it there.
page-pinned-elsewhere = This room is fixed by { $cell }, which the page does not change. Clear that in the workbook.
page-no-intranet = The page does not write the intranet's files. Download the workbook and drop it on the ensala program.
page-no-calendars = The page does not write calendars. Download the workbook and drop it on the ensala program.
page-stopped-early = Stopped before there was an allocation
page-insist = Use it anyway
page-displaced-goes-elsewhere = Whoever leaves gets another room if there is one, and is otherwise left with none.
page-take-room = Take the room
page-way-time = Change its time to { $slot }, in room { $room }
page-meeting = { $class }, { $slot }
page-no-time = Choose a day, and an end that is after the start.
page-no-date = Choose a date, with its year in full.
page-two-shifts = A meeting must start and end in the same shift.
page-no-students = A class with no students needs no room. Cancel it instead.
page-class-incomplete = A new class needs a code and at least one time.
page-class-exists = There is already a class { $class }. Give the new one another code.
page-has-own-dates = This meeting has a list of dates, which fix its day. Cancel the class and add it on the other day, or change the dates in the workbook.
page-class-meets-then = { $class } already has a meeting on { $slot }. Choose another time.
page-event-unnamed = Give the event a name.
page-closure-never = None of these days falls between those dates.
page-dates-reversed = The last date comes before the first.
page-seats-unknown = seats not known
page-free-but-unmeasured = The seats of { $count } of them are not known: check that everybody fits.
page-closure-meets-pins = Pinned to room { $room } at those hours: { $classes }. Unless the pin is released, there is nowhere else to go.
page-release-and-close = Unpin and close the room
page-bad-value = { $name }: { $why }
page-named-value = { $name } = { $value }
page-unread = { $class }, { $when }. { $cell }: { $why }
page-every-room = Every room
page-every-day = every day
page-all-day-long = all day
page-days-and-hours = { $days }, { $hours }
page-week-of = week of { $first } to { $last }
page-only-this-date = only on this date
page-no-lessons-then = There are no lessons at all on that date.
page-week-as-read = Meetings: { $meetings }. Classes: { $classes }. Rooms: { $rooms }.
page-empty-seats = Empty seats
page-empty = { $count } empty
page-more-misfits =
    { $count ->
        [one] One more meeting is in a room that does not suit it: see the notices.
       *[other] { $count } more meetings are in rooms that do not suit them: see the notices.
    }
page-open-questions =
    { $count ->
        [one] One question is open, and its answer may change the allocation.
       *[other] { $count } questions are open, and their answers may change the allocation.
    }
page-gaps =
    { $count ->
        [one] One value is missing or was not understood.
       *[other] { $count } values are missing or were not understood.
    }
page-free-rooms =
    { $count ->
        [0] No room is free for { $people } on { $slot }, { $date }.
        [one] One room is free for { $people } on { $slot }, { $date }.
       *[other] { $count } rooms are free for { $people } on { $slot }, { $date }.
    }

## The page: what staff did

page-did-pin = Pinned to room { $room }: { $what }.
page-did-unpin = No longer pinned: { $what }.
page-did-rearrange = The meetings that are not pinned were rearranged.
page-did-weigh = Rearranged with the weights. { $values }
page-did-start-over = Allocated from scratch. { $values }
page-did-resize = { $class }: from { $from } to { $to } students.
page-did-size = { $class }: { $to } students.
page-did-need-lab = { $class } needs a lab on { $slot }.
page-did-need-no-lab = { $class } no longer needs a lab on { $slot }.
page-did-need = { $class } needs: { $resources }.
page-did-need-nothing = { $class } no longer needs any equipment.
page-did-retime = { $class }: from { $from } to { $to }.
page-did-add = New class { $class }, of { $count }: { $slots }.
page-did-cancel = Class { $class } was cancelled.
page-did-seats = Seats of room { $room }: { $count }.
page-did-close = Room { $room } closed: { $when }.
page-did-reopen = Reopened: { $rooms } ({ $when }).
page-did-book = Booked: { $name }, { $date }, { $hours }, in room { $room }.
page-did-unbook = Cancelled: { $name }, { $dates }.
page-did-choose = “{ $column }” is now read as: { $meaning }.
page-did-fill-sizes = Sizes of classes filled in: { $count }.
page-did-fill-seats = Seats of rooms filled in: { $count }.
page-did-explain = Values explained: { $values }.
page-did-keep = Today's rooms were kept.
page-did-add-file = File added: { $file }.
page-did-remove-file = File removed, with whatever had been changed in it: { $file }.
page-did-update = Brought up to date with { $files }.
page-did-open = Started again with { $files }.

## The page: its screens

page-other-language = Português
page-tagline = A room for every class
page-lead = Give ensala the timetable that you already have. It finds the rooms, shows you the week, and lets you adjust it by hand.
page-drop = Drop your workbook here
page-drop-here = Drop to open
page-formats = Excel, OpenDocument or CSV. If the rooms are in another file, give that too, now or next.
page-choose = Choose files
page-open = Start with other files
page-no-file = No workbook at hand?
page-sample = Try the sample
page-sample-file = sample.xlsx
page-template = Download the template
page-private = Your data never leaves this computer. The page works with no internet.
page-reading = Reading…
page-saving = Preparing the workbook…
page-solving = Looking for the best allocation…
page-stop = Stop and keep the best
page-unreadable = That could not be opened. If it is a folder, select the files inside it and drop those.
page-crashed = The page failed at this, and nothing was changed. The file may be damaged or too large for a browser: try it on the ensala program.
page-leave = Your changes have not been downloaded, and will be lost.
page-almost = Almost there: something is missing
page-unusable = This cannot be allocated yet
page-allocate = Allocate
page-download-draft = Download the workbook to complete
page-reading-title = How your columns were read
page-reading-how = Over each column is what it was read as. If one is wrong, click it.
page-confirm = It is right
page-download = Download the workbook
page-downloaded = Downloaded:
page-undo = Undo
page-redo = Redo
page-close = Close
page-more = Show more
page-search = Class, teacher, programme or room
page-found = Meetings found
page-nothing-found = No room has what you are looking for.
page-rearrange = Rearrange the rest
page-rearrange-how = Keeps the pinned meetings where they are, and moves only a few others.
page-legend-pinned = pinned
page-legend-moved = moved
page-picked = The meeting that you picked
page-move-here = Move here
page-pin = Pin here
page-unpin = Unpin
page-whole-class = Move all of the class's meetings
page-can-go = Where it can go
page-nowhere = No other room that suits it is free, or can be swapped.
page-can-displace = Only by taking another's room
page-cannot-go = Where it cannot go
page-none-unplaced = No meeting is without a room.
page-no-moves = Nobody moved in the last step.
page-no-notices = There are no notices.
page-help = To adjust it by hand
page-help-pick = Click a meeting to see where it can go, or to edit it. Click a room to see its week.
page-help-move = Drag it to another room, or pick one from the list. It is then pinned.
page-help-rearrange = “Rearrange the rest” fits the others around your pins.
page-help-download = Download the workbook to file it, or to send it on.
page-help-keys = On the keyboard: Tab to the board, arrows between meetings, Enter picks, Esc puts down, Ctrl+Z undoes.
page-close-room = Close the room
page-closure-how = With no dates, the room is closed every week. Its meetings go elsewhere, for good or only on those dates.
page-days = Days
page-reopen = Reopen
page-weights = Weights
page-weights-how = Pinned meetings stay where they are.
page-apply-few = Apply with few moves
page-apply-afresh = Apply and start over
page-changing = Applying…
page-planning = Working out the plan. On a whole campus, that may take as long as the time limit.
page-replace-kept = This browser has other work, with changes that were not downloaded. The new files will take its place.
page-go-on = Go on anyway
page-are-you-sure = Are you sure?
page-leave-as-is = Leave it as it is
page-files = Files
page-add-file = Add a file
page-newer-file = Update with a newer file
page-remove = Remove
page-kept = Kept in this browser
page-kept-how = The files and your changes are kept in this browser, and whoever uses it can open them. On a shared computer, download the workbook and then have them forgotten.
page-not-kept = This work is not kept in the browser. Download the workbook before you close the page.
page-kept-here = This browser has kept your work on
page-continue = Continue
page-forget = Forget it
page-newer-title = What the newer file changes
page-not-newer = Add it to my files
page-if-not-newer = If it is no update:
page-not-newer-how = Reads it beside the other files, as one more.
page-open-instead = Open it by itself
page-is-result = ensala wrote this workbook, and it holds a whole timetable. It will be opened in place of the present files, and Undo brings those back.
page-file-goes = Whatever you changed in that file on this page goes with it. Undo brings it back.
page-apply = Apply
page-before-board = Before the board
page-to-board = Go to the board
page-see-sheet = See it on the sheet
page-sheet-unread = No table was read on this sheet. If it has one, choose the row of its titles.
page-sheet-is-grid = This sheet was read as a wall grid. Its lessons were written out as a list, which is among the sheets above.
page-students = Students
page-class = Class
page-titles = Row of the titles
page-skip = Skip
page-taken = It is read so now
page-keep = Keep today's rooms
page-keep-how = Nothing to type. Only double bookings are mended, and classes with no room are placed.
page-paste-how = Type what is missing, or paste it from a spreadsheet: one column fills downwards, and two are matched by name.
page-paste-strangers = These pasted names are not on the list, and were left out:
page-fill-seats = Seats of each room
page-fill-sizes = Students of each class
page-fill-values = What these values mean
page-another-room = Another room
page-use-typed = Use these
page-resulting-week = The week that results.
page-by-day = Day
page-by-week = Week
page-usual-week = Usual week
page-print = Print
page-see-week = See the week
page-week-of-whom = Week of:
page-whose-week = Whose week
page-narrow = Find by name
page-nobody = None found
page-change-seats = Change the seats
page-seats-how = Whoever no longer fits goes elsewhere.
page-save = Save
page-edit = Edit
page-edit-how = The students and the equipment are those of the whole class. The time and the lab are those of this meeting.
page-needs = It needs
page-cancel-class = Cancel the class
page-new-class = New class
page-add-class = Add it and find a room
page-another-time = Another time
page-free-room = Free room
page-find = Find
page-event-name = Name of the event
page-book = Book
page-unbook = Cancel
page-nearest = The nearest of those that do not suit
page-ways = Suggestions: one click does it
page-changes = Changes
page-deeds = Since the files were opened
page-no-deeds = You have changed nothing yet.
page-moved-last = Moved in the last step
page-moved-earlier = Moved before that
page-from-date = From
page-until-date = Until
page-all-day = All day
page-closed-now = Closed now
page-cost-now = The allocation sought is the one of least cost. Under these weights, the present one costs

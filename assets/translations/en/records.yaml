train.had_help: It had help beyond what the exercise gives.
train.assisted_pass: Assisted pass
train.edited: This record was changed after it was written, so its result does not count.
train.altered: The crane, its start or its program was changed with --set or --program.
train.no_aids: None
train.aids_unknown: Not recorded
aid.coordinates: Coordinates
aid.free_camera: Other cameras
train.did.aid: "Switched on an aid: %s"
train.did.freeze: Stopped the clock with the hall in view
train.did.break: Took a break
train.did.link: An outside device worked the crane
train.button.replay: Replay
train.button.back: Back
train.not_replayed: "This attempt cannot be replayed: %s"

train.label.aids: Aids
train.label.intervention: Help and interventions
train.label.layout: Layout
train.label.claimed: It says
train.label.audit: Audit
train.label.sitting: Exam number
train.label.task: Task
train.label.tasks: Tasks
train.label.pass_mark: Pass mark
train.label.seal: Record's seal
train.label.candidate: Candidate
train.label.examiner: Examiner
train.label.passes: Verified passes
train.label.latest_exam: Latest exam
train.label.trouble: What goes wrong
train.label.advice: Advice

train.standing.verified: Verified
train.standing.reproduced: Score only
train.standing.unrecorded: No recording
train.standing.other_rules: Other rules
train.standing.edited: Edited
train.standing.copied: Copied
train.standing.other_exercise: Other exercise
train.finding.unrecorded: It has no recording, like every record of the first release, so it cannot be scored again.
train.finding.other_rules: It says that another release scored it, by other rules. Audit it with that release.
train.finding.outside_controller: The score follows from the recording, but an outside controller had a hand in it.
train.finding.seal: "It was edited: its seal does not fit its content."
train.finding.recording_removed: "It was edited: its recording has been removed."
train.finding.name: "It was edited: its content is not the one that its file was named for."
train.finding.unplayable: "Its recording cannot be played: %s."
train.finding.differs: "It was edited, and differs from its recording in: %s."
train.finding.rescored: "Scored again: %s, %d points."
train.finding.hidden: "It was edited: its recording holds an intervention that it does not list."
train.finding.copy: It has the same inputs, to the millisecond, as %s.
train.finding.demonstration: Its inputs are those of the demonstration.
train.finding.not_in_course: The score follows from the recording, but the course has no exercise of this name to compare it with.
train.finding.other_setting: The score follows from the recording, but not on the crane and hall of this audit. Give it the --crane, --hall, --set and --program of the lesson.
train.finding.other_exercise: The recorded exercise is not the course's exercise of this name.
train.audit.unread: "Unreadable: %d"

train.class.title: The class
train.class.subtitle: "Trainees: %d · attempts: %d · %s"
train.class.alarm: "Records that do not count: %d. Files that could not be read: %d. They are named at the end."
train.class.assisted_mark: A
train.class.legend: "Each cell gives the best score and the number of attempts. ✓ passed, and verified from its recording. A: an assisted pass. ? a pass that cannot be verified. ✗ stuck: %d attempts or more with no pass. ! has a record that does not count. * not the standard exam."
train.class.stuck: Who is stuck on what
train.class.nobody_stuck: Nobody has tried an exercise %d times without passing it unassisted.
train.class.needs_help: Passes only with help
train.class.in_attempts: "%s (%d×)"
train.class.exams: Exams
train.class.doubts: Records to look into
train.class.unread: Files that could not be read

train.exam.title: Exam
train.exam.task_title: "Exam: %s"
train.exam.task: Task %d of %d
train.exam.rules: You work from your own eyes, with no aids or coordinates. Once a task has begun its clock does not stop. Every task must be passed, and a dangerous act ends the exam. Once you begin, giving up or closing the window is on your record.
train.exam.terms: Par time %s · time limit %s · pass mark %d
train.exam.begin: Begin the exam
train.exam.left: "%s left"
train.exam.give_up: Give up
train.exam.give_up_key: Give up (Esc)
train.exam.sure: Give up the exam?
train.exam.clock_runs: The clock is still running. If you give up, that goes on your record.
train.exam.cannot_record: "The exam cannot go on, since its record cannot be saved: %s"
train.exam.outcome.passed: Passed
train.exam.outcome.below_mark: Not passed
train.exam.outcome.dangerous: Not passed
train.exam.outcome.abandoned: Given up
train.exam.tally: "Tasks passed: %d of %d."
train.exam.summary.passed: There was no dangerous act.
train.exam.summary.below_mark: Every task must be passed.
train.exam.summary.dangerous: A dangerous act ended the exam.
train.exam.summary.abandoned: The exam was left before its end.
train.exam.not_taken: Not taken
train.exam.own_tasks: "These are not the standard tasks: %s."
train.exam.chosen: The layout was chosen, not drawn.
train.exam.sheet: Crane simulator exam · result sheet
train.exam.print: Printable result sheet
train.exam.no_licence: This is no licence. It gives the result of an exam on a simulator, and entitles nobody to operate a crane.
train.exam.conditions: The tasks were timed, and worked from the operator's own eyes with no aids, coordinates, pause, rewind or instructor's panel.
train.exam.debrief_of: "Debrief of task %d: %s"
train.exam.footer: "Recorded by cranetwin, a simulator. \"cranetwin train --audit\" scores each task again from its recording."

train.stuck.step: "Step %d was not done: %s"
train.stuck.move: Move %d of the demonstration's %d did not end.
train.stuck.sling: Nothing is slung. The hook must be over the load, and low enough for its slings to reach.
train.wrong_way.title: "A wrong way: %s"
train.wrong_way.fails: "Wrong way %d, %s: fails, as it must (%s)."
train.wrong_way.complaint: "Wrong way %d, %s: DOES NOT FAIL AS IT MUST: %s."
train.not_reported: The learning system did not accept this result.

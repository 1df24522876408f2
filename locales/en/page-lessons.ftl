## The list

lessons-lead = Learn on emulated modules, with the real configurator. A lesson is passed by what the modules do, so any solution that works will do.
lessons-course = The course
lessons-count = { $done } of { $count }
lessons-passed = Passed
lessons-under-way = Under way
lessons-unknown = This link names no lesson or drill. Choose one below.
lessons-drills = Fault drills
lessons-drills-help = A small plant, a customer’s complaint, and one hidden fault. A drill’s link gives someone else the same drill, and does not give the fault away.
lessons-fault = Fault
lessons-any-fault = Any, unknown to me
lessons-drill-start = Start a drill
lessons-mended = Mended so far: { $faults }.
lessons-ask = Leave the real modules?
lessons-ask-text = Lessons and drills run only on the emulated bench. The page will let go of the adapter and stop polling. Your drafts are kept.
lessons-ask-go = Disconnect and start
lessons-busy = The bench can be changed once this is over: { $job }.
lessons-unkept = { $cause } Your progress will not survive a reload.

## The panel

lesson-panel = Current exercise
lesson-numbered = Lesson { $number }: { $title }
lesson-goals = Goals
lesson-met-count = Goals met: { $done } of { $count }
lesson-met = Met:
lesson-not-met = Not met:
lesson-check = Check my work
lesson-checking = Testing…
lesson-drafts = Some changes are not written yet, so the trial did not see them.
lesson-hint = Hint
lesson-answer = Show the answer
lesson-hint-title = Hint { $number }.
lesson-answer-title = Answer.
lesson-why = Why it works
lesson-restart = Restart
lesson-next = Next lesson
lesson-next-drill = Next: a new drill
lesson-leave = Exit
lesson-link = Link to this exercise
lesson-to-bench = To the bench
lesson-from-bench = Back
logic-inputs = A is input { $a }, B is input { $b }

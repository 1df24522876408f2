## Every procedure

guide-about = The jobs that the manuals describe, step by step. What they find goes into the report.
guide-steps = Steps
guide-step = Step { $number } of { $count }
guide-back = Back
guide-next = Next
guide-done = Done
guide-restart = Start over
guide-acting = Working…
guide-choose = Choose the module
guide-result = Result
guide-passed = Passed
guide-failed = Failed
guide-unfinished = Not finished
guide-not-kept = { $cause } Progress and results will be lost if you reload or close the page.
guide-mains = Mains voltage can kill. It is on the terminals and on the board under the cover. Work only with the supply off, never touch the board, and let nothing fall inside.
guide-power-off = Switch off the module’s supply.
guide-factory-taken = { $model } is listed at address 16, 9600-8N1, where your module is about to answer. If that is another module, take it off the bus until you have finished.
guide-other-model = { $found } answers at { $place }, not { $model }. Take it off the bus for now, or choose the right model.
guide-silent = Nothing answers at { $place }. Check the supply, the wires and the factory jumper. The module takes new network settings and notices the jumper only when it is switched on.

## Lost network settings

recover-title = Recover lost network settings
recover-about = Learn a module’s forgotten address and speed with its factory jumper.
recover-choose = Choose the model
recover-choose-text = Take the model from the module’s label. A thorough search under Find modules may find it without opening the cover.
recover-erases = On H/W 2.0 this switch erases the stored settings, and they cannot be read afterwards. Try a thorough search first, and go on only if you can set the module up again.
recover-check-generation = If the label says H/W 2.0, choose that model: there this procedure erases the settings.
recover-set = Set the jumper
recover-open = Open the cover on the front.
recover-close = Close the cover, and switch the supply on.
recover-jumper-on = Fit jumper { $name } so that it is closed.
recover-jumper-off = Take jumper { $name } off.
recover-switch-on = Move switch { $number } to ON.
recover-switch-off = Move switch { $number } back to OFF.
recover-header-on = On header XP1, move jumper JP1 to the pins marked «Зав. настр.» (factory settings).
recover-header-off = Park jumper JP1 on the pair of pins next to «Зав. настр.». Anywhere else on XP1 it can upset the module.
recover-read = Read the settings
recover-read-text = The module now answers at address 16, 9600-8N1, whatever it has stored.
recover-read-do = Read the stored settings
recover-stored = The module has stored { $place }. The page remembers this for the last step.
recover-factory = The stored settings are the factory ones: { $place }. If you expected others, check that it was not another module that answered.
recover-erased = The module is back at factory settings: { $place }. Afterwards, set it up again or restore it from a file.
recover-nonsense = The stored network settings are not valid. Leave the jumper on, find the module at address 16 and give it new ones.
recover-clear = Take the jumper off
recover-find = Find it again
recover-find-text = Reconnect any module that you took off the bus. The page then looks for this one at its stored settings.
recover-find-do = Find the module

## Replacing a module

replace-title = Replace a failed module
replace-about = Give a new module the settings and the address of the old one, from a file or a snapshot.
replace-choose = Choose the settings
replace-choose-text = Choose the failed module from the open project, a snapshot or what was last read, or open its file.
replace-source = The failed module
replace-from-file = file { $name }
replace-from-bus = as last read
replace-from-snapshot = after the write of { $time }
replace-origin = These are the failed module’s values ({ $source }).
replace-no-address = This file gives no address. Open it under Project file and enter the old module’s address.
replace-swap = Swap the modules
replace-isolate = Switch off the module’s supply, and that of its inputs and loads.
replace-swap-text = Fit the new module. Compare its supply voltage and terminal markings with the old one’s before you move the wires: versions differ.
replace-dips = Set its DIP switches as on the old one. No file holds them.
replace-power = Switch on the module alone. Leave the loads off until the last step.
replace-find = Find the new one
replace-find-text = A new module answers at address 16, 9600-8N1. The page also checks that the old address is free.
replace-find-do = Find the new module
replace-still-there = Something still answers at { $place }. Take the old module off the bus first.
replace-found = { $model } answers, with factory settings.
replace-used = { $model } answers, but not all its settings are factory ones. Make sure that this is the new module and not a working one: the next steps overwrite it.
replace-settings = Give it the settings
replace-settings-text = First come all settings but the network ones. You review them as usual.
replace-settings-do = Review the settings
replace-settings-done = The new module holds the settings.
replace-move = Give it the address
replace-move-text = Now it takes the old module’s place: { $place }.
replace-move-do = Review the address
replace-confirm = Check it
replace-confirm-text = If you were asked to switch the module off and on, do that first. The page then reads it at { $place } and compares.
replace-confirm-do = Check the module
replace-differs = The module answers, but some values differ or could not be read: { $count }. Compare it with the file under Project file.
replace-done = The new module answers in the old one’s place, with its settings. Reconnect any module that you took off the bus, and switch the loads on.

## Relay check

relays-title = Check the relays
relays-about = Switch each relay on and off, and measure its contacts with an ohmmeter.
relays-choose-text = You need an ohmmeter that reads up to 2 MΩ or more. The check is for relay outputs, not for the MU110-16K’s transistors.
relays-take = Take control
relays-warning = Every relay will switch. Disconnect the loads and their supply from all outputs first: a pump or heater would start, and an ohmmeter must never touch a live circuit.
relays-dip = This module takes orders from the network only while DIP3 is on. Put the switch back afterwards.
relays-take-text = The page notes the outputs as they are, and puts them back when you finish or go to another screen.
relays-isolated = The loads and their supply are disconnected
relays-take-do = Take control
relays-taken = You have control of the outputs.
relays-measure = Measure each relay
relays-measure-on = Switch a relay on and measure across its normally open contact: 1 Ω at most.
relays-measure-off = Switch it off and measure again: more than 2 MΩ. Type OL if the meter is beyond its range.
relays-relay = Relay
relays-switch = Switch
relays-on = On
relays-off = Off
relays-closed = Closed, Ω
relays-open = Open, MΩ
relays-over-range = Beyond range
relays-not-a-reading = A number or OL
relays-finish = Put the outputs back and finish
relays-passed = Every relay is within the limits.
relays-failed = A relay is outside the limits. Have the module repaired.
relays-unfinished = Not every relay was measured.
relays-put-back = The outputs are as they were before the relay check.
relays-not-put-back = The outputs could not be put back. { $cause }

## Five-point verification

verify-title = Verify an analog input
verify-about = Apply five signals to an MV110-8AS input, and hold its error against 0.25 %.
verify-choose = Choose the input
verify-choose-text = You need an MV110-8AS on the bus, and a calibrator several times more accurate than 0.25 %. This is a check of your own, not a legal verification.
verify-prepare = Prepare
verify-warning = Whatever uses this input will see the test signals as real.
verify-warm = Let the module run for at least 5 minutes.
verify-connect = Wire the calibrator to the input in place of its sensor.
verify-read = Have the page read the input’s range and scale. It changes no setting.
verify-begin = Read range and scale
verify-range = The input takes { $bottom } to { $top }, and shows that as { $low } to { $high }.
verify-point = { $percent } % of the range
verify-apply = Set the calibrator to { $signal }, wait until the reading is steady, and measure.
verify-now = Reading now: { $value }
verify-measure = Measure
verify-signal = Signal
verify-expected = Expected
verify-measured = Measured
verify-error = Error, % of span
verify-rescaled = The input’s range or scale has changed since you began. Start over.
verify-after = Wire the sensor back. For another input, go to the first step.
verify-passed = All five points are within { $limit } % of the span.
verify-failed = The input is not within { $limit } % of the span. Check the calibrator and the wires; if they are sound, the module needs calibration or repair.

## Calibration

calibrate-title = Rehearse calibration
calibrate-about = Go through the MV110-8AS’s zero and span calibration on the emulated module.
calibrate-not-here = Only in the demo. The maker has not published the calibration commands, and a guessed one could ruin a real module’s accuracy. Use the maker’s own program.
calibrate-begin = Code and range
calibrate-begin-text = Each of the three ranges is calibrated in turn, on input 1, for all inputs. 4–20 mA shares the result of 0–20 mA. The manual’s access code is { $code }.
calibrate-range = Range
calibrate-code = Access code
calibrate-begin-do = Begin
calibrate-no-module = Choose the module first.
calibrate-begun = The code is accepted. Nothing is kept until the last step.
calibrate-zero = Zero
calibrate-disconnect = Leave input 1 with no current, and measure.
calibrate-short = Short input 1, and measure.
calibrate-zero-done = The offset is { $value }.
calibrate-span = Span
calibrate-span-text = Apply { $signal } to input 1, to within 0.05 %, and measure.
calibrate-span-done = The correction factor is { $value }.
calibrate-store = Store
calibrate-store-text = Storing replaces the module’s calibration of this range.
calibrate-store-do = Store the result
calibrate-stored = This range is calibrated. For the next one, go to the first step.
calibrate-wire = Apply it on the bench

## The report

paper-title = Commissioning report
paper-about = The bus, every module’s settings and the results above, to print or save as PDF.
paper-read = Read all again
paper-print = Print
paper-site = Site
paper-engineer = Engineer
paper-remarks = Remarks
paper-date = Date
paper-made-on = Made on
paper-demo = This report was made on the demo. Its modules are emulated, and it says nothing about real equipment.
paper-bus = The bus
paper-errors = Errors since connecting
paper-requests = Requests
paper-timeouts = Unanswered
paper-damaged = Damaged
paper-rate = Errors, %
paper-latency = Mean reply, ms
paper-silent = The module is not answering. These are its settings as last read.
paper-draft = There are changes that have not been written. They are not shown here.
paper-results = Results of procedures
paper-no-results = No procedure has been carried out.
paper-remove = Remove from report
paper-signature = Signature

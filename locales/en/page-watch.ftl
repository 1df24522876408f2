## Polling

watch-interval = Polling interval
watch-fastest = As fast as the line allows
watch-every = Every { $seconds } s
watch-rate = { $polls } polls a second; each module every { $round } s
watch-pause = Pause
watch-go-on = Resume
watch-resume = Resume polling
watch-paused = Paused
watch-paused-text = Modules are not polled, so the values shown are old.
watch-not-polled = Not being polled
watch-time-out = address { $address } after { $seconds } s
watch-guarding = Polling holds off the network alarm. If it stops, the alarm trips at { $modules }.
watch-hurried = So the page polls every { $seconds } s, more often than you chose.
watch-too-slow = One round takes longer than the shortest time-out, so that alarm trips even now. Use a faster line or protocol, or a longer time-out.
watch-modules = Values of all modules
watch-no-modules = No module has been found yet, so there is nothing to watch.
watch-inputs = Inputs
watch-outputs = Outputs
watch-values = Values
watch-channel-unconfirmed = { $channel } (unconfirmed)
live-told = Told: { $state }
live-no-contacts = This protocol gives only what each output was last told. After an alarm, or under local logic, its contact may differ.
live-duty-caveat = A duty is what the output was last told; an alarm or the PLC may have stopped it since. The lamp shows the contact.

## Trends

watch-trend = Trend
watch-no-trend = Press a channel above to draw it here, up to eight at once. All of them are already being recorded; those that are drawn outlast a reload.
watch-channel = { $address } · { $channel }
watch-lines = Values against time
watch-lanes = On and off against time
watch-steer = Drag or press ← → to move. Click, then use the wheel or + − to zoom.
watch-zoom-in = Zoom in
watch-zoom-out = Zoom out
watch-earlier = Earlier
watch-later = Later
watch-whole = Show all
watch-now = Follow the latest
watch-window-live = The last { $seconds } s
watch-window-still = { $seconds } s in the past
watch-module = Module
watch-add = Add to the trend
watch-remove = Remove from the trend
watch-clear = Remove all
watch-save = Save CSV
watch-save-module = Save the history of all its channels
watch-csv-clock = Date and time
watch-csv-lowest = Lowest in { $seconds } s
watch-csv-highest = Highest in { $seconds } s

## Driving

drive-take = Take control
drive-help = Switching an output switches whatever is wired to it. Make sure that this is safe before you take control.
drive-help-held = Each button acts at once, and the result is read back. When you release control, the page offers to put the outputs back.
drive-alarm = Polling holds off this module’s alarm. { $seconds } s after it stops, the outputs go to their alarm state.
drive-outputs = Switch outputs
drive-on = Switch on
drive-off = Switch off
drive-duty = Duty, %
drive-set = Set
drive-level = Level, { $unit }
drive-levels = Set outputs
drive-help-levels = Setting an output moves whatever is wired to it. Make sure that this is safe before you take control.
drive-help-counters = This model has no outputs. Take control to reset its counters, which a PLC may be relying on.
drive-nothing = This model has no outputs or counters, so there is nothing to drive.
drive-banner-counters = The counters at address { $address } can be reset.
drive-all-at = all were at { $level }
drive-rest-at = the others were at { $level }
drive-counters = Counters
drive-counters-help = A reset cannot be undone.
drive-reset = Reset
drive-lock-logic = Local logic ({ $logic }) drives this output, so it ignores the network. To switch it from here, set its Log to 0.
drive-lock-probes = Switch DIP3 is off, so the relays follow the probes and ignore the network. To switch them from here, set DIP3 on.
drive-not-taken = Nothing was sent. Take control of the module first.
drive-banner = You are in control
drive-banner-text = The outputs at address { $address } do what you tell them.
drive-release = Release control
drive-lost = The module under your control has left address { $address }, so control has ended. Its outputs were not put back: check them.

## Leaving

drive-ask-release = Release control?
drive-ask-pause = Pause polling?
drive-ask-listen = Stop sending, and only listen?
drive-ask-check = Stop polling for a few seconds?
drive-ask-switch = Leave this bus?
drive-changed = You have changed outputs at address { $address }. Before you took control: { $outputs }.
drive-rest-off = { $others ->
    [0] all were off
   *[other] the others were off
}
drive-will-trip = Polling holds off the network alarm. Unless another master polls, stopping trips it at { $modules }. Outputs then go to their alarm state.
drive-stop = Stop polling
drive-put-back = Put outputs back
drive-leave-as-is = Leave them as they are
drive-not-put-back = The outputs at address { $address } were not put back. { $cause }
drive-not-known = not known
drive-doubt = The state of some outputs could not be confirmed. A register holds what an output was last told, and an alarm or the PLC may have stopped it since.
drive-doubt-driving = This module sets all its outputs at once, so your first order gives these their safe state. Tick only those that you know to be running.
drive-doubt-putting-back = Putting back gives these their safe state. Tick only those that you know were as their registers say.
drive-believe = { $output }: “{ $register }” as in its register, instead of “{ $safe }”
drive-made-safe = { $output } was left in its safe state, “{ $safe }”. Its register said “{ $register }”, which could not be confirmed.
drive-not-kept = After a reload the page will not know which outputs you have changed. { $cause }
drive-left = Outputs were left changed
drive-left-text = The page was reloaded while you had control of address { $address }. Nothing has been put back.
drive-left-settle = Put them right…
drive-left-since = Since then a network time-out or another program may have switched these outputs. Put them back only if that is safe now.
watch-period = { $from } – { $to }
watch-enlarge = Give the trend the whole screen
watch-unkept = The trend will not outlast a reload. { $cause } To keep it, press Save CSV.

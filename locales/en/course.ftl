### Lessons, drills, and what their trials observe. Labels of the page are quoted by reference.

## First contact

course-first-contact-title = First contact
course-first-contact-summary = Connect, identify, read, change, write.
course-first-contact-brief = A new { model-mk110-8d4r } is on the bench, with a switch on input 1 and a lamp on output 1. The page finds it and reads it by itself. Work the switch beside terminal DI1: the live values change, but the lamp stays dark. Set the module to light it with no PLC.
course-first-contact-goal-1 = You have closed the switch at least once, and the module noticed.
course-first-contact-goal-2 = The lamp is lit just while the switch is closed.
course-first-contact-hint-1 = A new module’s outputs wait for orders from the network. Look under “{ section-outputs }” for a setting that changes that.
course-first-contact-hint-2 = It is “{ param-logic }”; for output 1, A means input 1. A changed field is only a draft: the module knows nothing of it until it is written.
course-first-contact-hint-3 = For output 1, set “{ param-logic }” to “{ choice-logic-1 }”. Press “{ draft-review }”, then “{ review-write }”. Try the switch again.
course-first-contact-why = Every new module answers at address 16, 9600-8N1, so the page asks there first, and learns the model from the module’s name. It sent only what you changed, then read it back: an acknowledgement alone does not prove that a value was stored. The setting now lives in the module, and outlasts both the laptop and a power cut.

## Three modules

course-one-bus-title = Three modules, one address
course-one-bus-summary = Put new modules on one bus.
course-one-bus-brief = Three new modules were wired to one bus and switched on together. All are at address 16, so all answer at once and none is understood. Get them ready for a PLC at 9600-8N1. The addresses are yours to choose.
course-one-bus-goal-1 = All three are on, and each answers clearly.
course-one-bus-goal-2 = Their addresses do not overlap in the OWEN protocol either.
course-one-bus-hint-1 = No request can single out one of three modules at the same address. Your hands can: choose a module on the bench’s rail, and it has its own red power switch.
course-one-bus-hint-2 = Leave one module on, press “{ find-ask-again }” under “{ tool-find }”, and change its “{ param-address }”. Then switch on the next, and search for it. Leave gaps: in the OWEN protocol a module takes up 8 addresses, and the { model-mu110-16r } takes 16.
course-one-bus-hint-3 = With only the first on, search and write address 32. Switch on the second, search, and write 48. Switch on the third, search, and write 64.
course-one-bus-why = On RS-485 only one device may talk at a time, and the address alone decides which. So new modules join a bus one by one. Steps of 16 suit every model in every protocol. If you also keep address 16 free, a spare part can be plugged in and found at once.

## Lost settings

course-lost-settings-title = Lost network settings
course-lost-settings-summary = Recover a module that answers nowhere.
course-lost-settings-brief = This { model-mk110-8d4r } came out of an old cabinet. Its Start and Stop buttons still work output 1, but nobody knows its address, speed or parity. The new PLC expects it at address 24, 9600-8N1.
course-lost-settings-goal-1 = It answers at address 24, 9600-8N1, also after a power cut.
course-lost-settings-goal-2 = Start and Stop work as before.
course-lost-settings-hint-1 = A search of every speed and format would find it in the end. There is a faster way under the module’s cover.
course-lost-settings-hint-2 = With jumper JP2 set, the module starts at address 16, 9600-8N1. It looks at the jumper only at power-up. Its form then shows the stored settings, which you can change.
course-lost-settings-hint-3 = Power off, set JP2, power on, and search again. Under “{ section-network }” write address 24, speed 9600 and parity “{ choice-parity-0 }”. Then power off, take JP2 off, and power on.
course-lost-settings-why = The jumper only sets the stored network settings aside, so the logic survived. Left in place, it would send the module back to address 16 at every power-up. Read the label before you do this on site: on the { model-mk110-8d4r-hw2 }, the same step erases every setting.

## Pressure sensor

course-pressure-sensor-title = A pressure sensor and a broken wire
course-pressure-sensor-summary = Scale 4–20 mA, and tell a fault from a zero.
course-pressure-sensor-brief = Inputs 1 to 3 each have a pressure sensor marked “0–16 bar, 4–20 mA”. The readings make no sense. One pipe is empty, and one sensor’s wire is broken. Make the module show bar and tell you which is which, then mend the wire on the bench.
course-pressure-sensor-goal-1 = Inputs 1 to 3 read in bar.
course-pressure-sensor-goal-2 = A broken wire shows as a fault, not as a pressure.
course-pressure-sensor-goal-3 = The broken wire is mended.
course-pressure-sensor-hint-1 = Compare the sensor’s marking with each column under “{ section-scaling }”. What current does this sensor give at zero pressure?
course-pressure-sensor-hint-2 = “{ param-sensor-type }” names the current; the bottom and top of the scale are the pressures at its two ends. Once they are written, look at the status of each input in the live values.
course-pressure-sensor-hint-3 = For inputs 1 to 3, write “{ choice-sensor-type-1 }”, bottom 0 and top 16. Input 2 then shows “{ status-break }”. On the bench, press the sensor at AI2 and clear “{ bench-broken }” below the drawing.
course-pressure-sensor-why = The module draws a straight line from 4 mA = 0 bar to 20 mA = 16 bar, so 10 mA is 6 bar. A sound sensor never gives much under 4 mA, so no current at all must be a fault. On the 0–20 mA range, that same broken wire is a valid reading, and a PLC would run the pump harder to raise it.

## Hum and spikes

course-hum-and-spikes-title = Hum and spikes
course-hum-and-spikes-summary = Steady a reading without making it sluggish.
course-hum-and-spikes-brief = The cable of input 1 runs beside a motor’s and cannot be moved. The signal is a steady 50 %, but it carries 50 Hz hum, and a contactor adds a spike twice a second. A control loop uses this reading, so it must stay quick. Keep the 0–100 scale.
course-hum-and-spikes-goal-1 = With hum alone, the reading swings by 0.5 % at most.
course-hum-and-spikes-goal-2 = With the spikes too, by 1 % at most.
course-hum-and-spikes-goal-3 = It covers 90 % of a half-scale step within 0.6 s.
course-hum-and-spikes-hint-1 = On the bench, “{ bench-scope }” below the drawing shows the raw signal against the filtered one. There are two disturbances, and under “{ section-filters }” each has its own cure.
course-hum-and-spikes-hint-2 = A 50 Hz “{ param-input-filter }” removes the hum. A low “{ param-peak }” clips the spikes, and a short exponential filter smooths what is left. A long one alone is too slow.
course-hum-and-spikes-hint-3 = Set “{ param-input-filter }” to “{ choice-input-filter-1 }”. For input 1, set “{ param-peak }” to 2, “{ param-output-filter }” to “{ choice-output-filter-1 }” and “{ param-time-constant }” to 160 ms. Write them.
course-hum-and-spikes-why = An average over 20 ms, one mains period, cancels hum at the cost of only 10 ms. A spike is tall but brief, so a rate limit lets little of it in, while a real change keeps pushing and gets through. That leaves so little for the last filter that it can be short.

## Bouncing contact

course-bouncing-contact-title = A bouncing contact
course-bouncing-contact-summary = Count each closing once, and miss none.
course-bouncing-contact-brief = A limit switch on input 1 counts boxes, and the count is far too high: press the button on the bench and watch it. Input 2 counts a flow meter’s 200 pulses a second, and that count must stay right.
course-bouncing-contact-goal-1 = Input 1 counts each press once.
course-bouncing-contact-goal-2 = Input 2 misses no pulse.
course-bouncing-contact-hint-1 = A metal contact bounces for a few milliseconds as it moves, and the module is fast enough to count the bounces.
course-bouncing-contact-hint-2 = Under “{ section-inputs }”, each input has its own “{ param-debounce }”. It ignores anything shorter than about 5 ms. How long is one pulse of the flow meter?
course-bouncing-contact-hint-3 = Write “{ param-debounce }” on for input 1, and leave it off for input 2.
course-bouncing-contact-why = With debounce, an input must hold its new state for about 5 ms before it counts, and by then the bouncing is over. But the flow meter’s pulses last only 2.5 ms, so debounce would drop every one. Use it for contacts, and not for electronic outputs above 90 Hz.

## Start and stop

course-start-stop-title = Start, stop and run-on
course-start-stop-summary = Build a latch and a timer from local logic.
course-start-stop-brief = There is no PLC here. A conveyor on output 1 has a Start button on input 1 and a Stop button on input 2; both close when pressed. An extractor fan on output 2 has a switch on input 3, and must clear the air after it is switched off.
course-start-stop-goal-1 = A press on Start runs the conveyor until Stop is pressed.
course-start-stop-goal-2 = With both held, Stop wins.
course-start-stop-goal-3 = The fan starts with its switch, and runs on for 5 s after it.
course-start-stop-hint-1 = Each output has its own “{ param-logic }” and its own pair of inputs, A and B: 1 and 2 for output 1, 3 and 4 for output 2.
course-start-stop-hint-2 = The conveyor needs the function that remembers a press. The fan only follows its switch, but with a “{ param-delay-kind }” that holds back switching off.
course-start-stop-hint-3 = Write “{ choice-logic-7 }” for output 1. For output 2, write “{ choice-logic-1 }”, “{ choice-delay-kind-2 }” and a time of 5 s.
course-start-stop-why = The latch does the job of a contactor’s holding contact, and the off delay that of a time relay. Both run inside the module, and those outputs now ignore the network. This Stop is not an emergency stop: if its wire breaks, it does nothing. An emergency stop needs its own hard-wired circuit.

## Safe heater

course-safe-heater-title = When the PLC dies
course-safe-heater-summary = Make a heater fail safe.
course-safe-heater-brief = A PLC switches a duct heater on output 1 and its fan on output 2. Last week the PLC hung, and the heater stayed on all night. Make the module look after both by itself. In normal work the PLC may pause for up to 3 s.
course-safe-heater-goal-1 = Within 10 s of silence the heater goes off, and stays off.
course-safe-heater-goal-2 = By then the fan runs, to carry the heat away.
course-safe-heater-goal-3 = A pause of 3 s trips nothing.
course-safe-heater-hint-1 = A module keeps its last order for ever, unless it is told how long to wait. In its settings, see “{ section-safety }”.
course-safe-heater-hint-2 = “{ param-timeout }” must lie between the PLC’s longest pause and the limit. Each output has its own “{ param-safe-duty }”. To see it act, press “{ watch-pause }” under “{ tool-watch }”: the page’s polling counts as a master.
course-safe-heater-hint-3 = Write a “{ param-timeout }” of 5 s, and a “{ param-safe-duty }” of 0 % for output 1 and 100 % for output 2.
course-safe-heater-why = Every request restarts the module’s timer. When it runs out, each output takes its safe state, and safe is not always off. A new module has no time-out, so set one wherever an output can do harm. It cannot help against a welded relay, or a PLC that polls but gives wrong orders: a heater still needs its thermal cut-out.

## Tank

course-tank-title = Fill a tank
course-tank-summary = Choose the threshold that suits the liquid.
course-tank-brief = A pump fills this tank with rain water until relay 4 of the { model-mk110-4k4r } stops it, at the top probe. But the probes read “{ live-dry }” under water, and the tank runs over. Watch it under “{ bench-tank }” on the bench. The liquid and the wiring must stay as they are.
course-tank-goal-1 = The pump stops at the top probe.
course-tank-goal-2 = It starts again when water is drawn off.
course-tank-hint-1 = A probe is wet when its resistance to the common falls below a threshold. Rain water conducts poorly. The threshold is not in the form: look under the module’s cover.
course-tank-hint-2 = DIP1 and DIP2 choose among four thresholds, and this water gives 25 kΩ. Take the lowest threshold above that: a higher one also senses the film left on a probe.
course-tank-hint-3 = Set DIP2 on and leave DIP1 off, for 90 kΩ. Leave DIP3 off, so that the relays follow the probes.
course-tank-why = The threshold must lie between the liquid’s resistance and that of a probe that is merely damp. Too low, and the tank overflows; too high, and the probe never lets go, so the tank runs dry. On site the figures depend on the water and the probes, so always try both filling and draining.

## Four protocols

course-four-protocols-title = One value, four protocols
course-four-protocols-summary = Ask a module by hand, as any PLC would.
course-four-protocols-brief = Input 3 of the { model-mv110-8as } at address 16 reads 18.75. The page polls all the inputs at once, but a PLC may need just one. Ask for input 3 by itself in each of the four protocols, under “{ tool-diagnose }”, “{ diagnose-console }”.
course-four-protocols-goal-1 = Input 3 is read by itself in Modbus RTU.
course-four-protocols-goal-2 = The same in Modbus ASCII.
course-four-protocols-goal-3 = The same in the OWEN protocol.
course-four-protocols-goal-4 = The same in DCON.
course-four-protocols-hint-1 = The module’s “{ tab-registers }” tab says where the reading lives in each protocol. Channels count from 0 there, so input 3 is channel 2.
course-four-protocols-hint-2 = Modbus and DCON write the address in hex: 16 is 10. In Modbus, function 03 takes the first register and a count, and “{ param-integer }” starts at 0100. In OWEN, ask for Read at the address plus the channel. In DCON, it is #AAN.
course-four-protocols-hint-3 = Send “10 03 0102 0001” in Modbus RTU and in Modbus ASCII, “18 Read” in OWEN, and “#102” in DCON.
course-four-protocols-why = The module recognises the protocol of each request, so nothing had to be switched. Modbus RTU and ASCII carry the same registers, as bytes or as text: 0753 in hex is 1875, with two decimal places. OWEN names a parameter and gives each channel an address. DCON sends the number as plain text.

## Temperatures

course-temperatures-title = A thermometer and a thermocouple
course-temperatures-summary = Choose sensor types, and allow for the cold junction.
course-temperatures-brief = A new { model-mv110-8a } is to watch a boiler. Input 1 has a resistance thermometer marked “Pt100” in water at 80 °C. Input 2 has a type K thermocouple in flue gas at 300 °C. The cabinet is at 40 °C now, and cools at night. Make both inputs show the truth.
course-temperatures-goal-1 = Input 1 reads the thermometer to within 1 °C.
course-temperatures-goal-2 = Input 2 reads the thermocouple to within 2 °C, with the cabinet at 25 °C.
course-temperatures-goal-3 = It does so with the cabinet at 0 °C and at 50 °C too.
course-temperatures-hint-1 = Every input of a new module is off, and it cannot tell what is wired to it. Look under “{ section-scaling }”. Pt100 and 100P are different sensors.
course-temperatures-hint-2 = With the right type, input 2 still reads about 40 °C too low. Where else is it 40 °C? Change that temperature on the bench and watch: an offset would be right only until the cabinet cools.
course-temperatures-hint-3 = Set “{ param-sensor }” to Pt100 for input 1 and to thermocouple K for input 2. Turn “{ param-cold-junction }” on, and write.
course-temperatures-why = A thermometer’s resistance depends only on its own temperature. A thermocouple’s voltage depends on both its ends: the tip, and the cold junction at the module’s terminals. So the module measures its terminals and adds what they take away. That holds only if thermocouple wire, or its matching extension cable, runs all the way to the terminals: copper would move the cold junction to where nobody measures it.

## Every drill

drill-title = Drill { $number }
drill-brief = One thing is wrong. Find it and mend it, so that the plant does all that its papers say.
drill-seat = { $model } at { $at }
drill-goal-bus = At 9600-8N1 the PLC reaches: { $seats }.
drill-goal-scale = Analog input 1 reads 4–20 mA as 0–{ $top } bar.
drill-goal-heater = The heater ({ model-mu110-16r }, output { $output }) goes off within { $seconds } s of silence.
drill-goal-tank = The probes keep the tank full of { $liquid }.
drill-brine = brine
drill-tap-water = tap water
drill-rain-water = rain water
drill-distilled-water = distilled water
drill-hint = Look before you change anything. Does the trouble touch every module, or one? Compare what a search finds, and what each module holds, with the goals.

## Wrong speed

drill-baud-name = Wrong speed
drill-baud-complaint = “We fitted a spare { $model } from another site, and the PLC does not see it. Its power lamp is lit.”
drill-baud-hint = The others answer, so the cable is sound, and this one is at no address on this line. Under “{ tool-find }”, search at every speed. It is quick if you search only the address that the goals give it.
drill-baud-cure = The { $model } at address { $address } was set to { $rate } bit/s. The cure is to find it at that speed and write 9600.
drill-baud-why = At the wrong speed a request is only noise to a module, so it stays silent as if it were not there. Suspect the speed when one powered module is missing and the rest answer.

## Swapped wires

drill-swap-name = Swapped wires
drill-swap-complaint = “There was work in the cabinet yesterday. Since then, the PLC reports link errors on every module.”
drill-swap-hint = Four modules do not fail together: suspect what they share. Stop the search and use “{ diagnose-check }” under “{ tool-diagnose }”. What comes back after each request?
drill-swap-cure = Wires A and B were swapped at the master. The cure is “{ bench-remedy-swap }”, under “{ bench-bus }” on the bench.
drill-swap-why = Swapped wires turn every bit over, so no module understands a thing, and the adapter often hears a lone zero byte. Makers do not agree on which wire is A. Trying them the other way round harms nothing.

## Shared address

drill-shared-name = Shared address
drill-shared-complaint = “We replaced one module, and now the PLC has lost two.”
drill-shared-hint = One address is silent, and another gives garbage. Switch off the module that belongs at the garbled address, and search again.
drill-shared-cure = The { $model } had address { $shared }, like the { $neighbour }. The cure is to switch off the { $neighbour }, move the other to { $address }, and switch on again.
drill-shared-why = Two modules at one address answer together and garble each other. Both would also obey a write, so one must be off while the other is moved.

## Write protection

drill-protect-name = Write-protect jumper
drill-protect-complaint = “The heater stayed on when the PLC stopped. Our electrician swears that he set that up, twice.”
drill-protect-hint = Write the missing setting yourself, and read the result closely. What could make a module accept a value and not keep it?
drill-protect-cure = Switch 3 protected the memory of the { $model }, so its time-out stayed 0. The cure is to move it to OFF, with the power off, and write a “{ param-timeout }” such as 5 s.
drill-protect-why = A protected module can acknowledge a write and drop it. Only reading back shows that, which is why this page always does.

## Settings never applied

drill-apply-name = Settings never applied
drill-apply-complaint = “We set up a spare { $model } with our own program, and every value read back right. The PLC still does not see it.”
drill-apply-hint = Open that module, and compare the address at which it answers with the one in its form.
drill-apply-cure = The { $model } had stored address { $address }, but was never told to apply it, and still answered at { $old }. The cure is to switch it off and on.
drill-apply-why = Writing a setting and putting it to work are two steps, and reading back proves only the first. Finish every job by switching the module off and on, and testing again.
drill-scale-complaint = “The pressure reads far too high. We entered the sensor’s range with our own program, and it read back right.”
drill-scale-hint = The sensor gives 12 mA, half its range. Does the reading fit the scale in the form? Switch the module off and on, and press “{ module-read }”.
drill-scale-cure = The { $model } had its new scale only in working memory, since INIT was never sent. The cure is to switch it off and on, read it again, and write a “{ param-scale-high }” of { $top } for input 1.

## Wrong DIP switch

drill-dip-name = Wrong DIP switch
drill-dip-complaint = “Since the cabinet was serviced, the tank does not hold its level. The PLC sees every module.”
drill-dip-hint = Watch the tank beside the level module’s live values. Do the probes follow the liquid? Do the relays follow the probes? Switches under the cover decide both.
drill-dip-cure = Switch DIP{ $dip } of the { $model } had been moved. The cure is to move it back.
drill-dip-why = DIP1 and DIP2 set the threshold for the liquid, and DIP3 takes the relays from the probes and gives them to the master. No program can set them and no project file restores them, so note their positions in the cabinet’s papers.

## Second master

drill-rival-name = Second master
drill-rival-complaint = “Since last week’s work in the cabinet, link errors come and go on every module.”
drill-rival-hint = Modules never speak unasked. Use “{ diagnose-listen }” under “{ tool-diagnose }”: is the line quiet while you send nothing?
drill-rival-cure = An operator panel had been added as a second master. The cure is “{ bench-remedy-unplug }”, under “{ bench-bus }” on the bench.
drill-rival-why = Masters do not take turns: whenever two send at once, both frames are lost. A bus has one master, and a panel gets its data from the PLC. Your laptop is a master too, so stop the PLC before you connect.

## Stale reading

drill-cold-store-title = Drill: the cold store
drill-cold-store-name = Stale reading
drill-cold-store-complaint = “The milk in room 2 has gone sour. The PLC has shown a perfect 4.0 °C there all week, and never started the cooling.”
drill-cold-store-goal-1 = At 9600-8N1 the PLC reaches the { model-mv110-8a } at 16.
drill-cold-store-goal-2 = Inputs 1 to 3 are set up for the Pt100 of rooms 1 to 3.
drill-cold-store-goal-3 = Registers 01, 07 and 0D, which the PLC reads, follow the rooms’ temperatures.
drill-cold-store-nudge = A real room never holds one temperature for a week. Does the page show the same for input 2 as the PLC does?
drill-cold-store-hint = Ask as the PLC does: under “{ tool-diagnose }”, “{ diagnose-console }”, send “10 03 0007 0001” in Modbus RTU. Then send “10 03 0008 0001”, and look that register up under “{ tab-registers }”.
drill-cold-store-cure = The wire of the sensor on input 2 had broken, and its register kept the last good value. The cure is to press that sensor on the bench and clear “{ bench-broken }”.
drill-cold-store-why = When a sensor fails, this module goes on giving its last good reading, and only the status register beside it changes. No setting alters that, so the next broken wire will do the same. Have the PLC read the status with every value, and trust the value only while the status is 0.

## Silent in Modbus

drill-packing-line-title = Drill: the packing line
drill-packing-line-name = Silent in Modbus
drill-packing-line-complaint = “We fitted a new { model-mv110-16d }, and set its address and speed with the maker’s program. That program sees it every time. The PLC never does.”
drill-packing-line-goal-1 = In Modbus RTU at 9600-8N1, the PLC reaches the { model-mv110-16d } at 32 and the { model-mu110-8r } at 48.
drill-packing-line-goal-2 = Input 1 counts each box once.
drill-packing-line-nudge = One master reaches it and another does not, so the wires, the speed and the address are sound. What else may the two do differently?
drill-packing-line-hint = Open both modules, and compare the protocols in which they answer. Then look under “{ section-network }” for a setting that only one of them has.
drill-packing-line-cure = The { model-mv110-16d } spoke only the OWEN protocol, as it left the factory. The cure is to write Modbus RTU as its “{ param-protocol }”, and to switch it off and on if the page asks for that.
drill-packing-line-why = Some modules tell the protocol from each request. Others speak just one, and ignore the rest as noise. The maker’s program speaks OWEN, so its success says nothing about Modbus. Change the protocol last: in Modbus this module’s network settings are out of reach, and the way back is its factory jumper.

## What a trial observes

seen-other-modules = These are not the modules that you were given. Restart to get them back.
seen-no-power = The { $model } has no power.
seen-on = on
seen-off = off
seen-told = The module has sent the value of input { $input }.
seen-not-told = No such request for input { $input } has been answered yet.
seen-answers = Every poll is answered at: { $addresses }.
seen-silent = The { $model } does not answer at address { $address }, 9600-8N1.
seen-garbled = At address { $address }, { $bad } of { $polls } polls get no clear answer.
seen-impostor = What answers at address { $address } is not the { $model }.
seen-after-cut = It works now, but not after a power cut. { $seen }
seen-apart = Each module has its addresses to itself.
step-power = power on
step-close = input { $input } closed
step-open = input { $input } opened
step-press = input { $input } pressed and released
step-wait = { $minutes } min passed
seen-wrong-output = Output { $output } was wrongly { $found } after this: { $story }.
seen-right-output = Output { $output } was right at every step.
seen-never-stops = A minute later, output { $output } is still on.
seen-run-on = Output { $output } runs on for { $seconds } s.
seen-presses = { $given } presses were counted as { $count }.
seen-pulses = { $given } pulses were counted as { $count }.
seen-status = “{ $status }”
seen-misreads = At { $milliamps } mA, input { $input } reads { $found } instead of { $expected }.
seen-scaled = 4 mA reads 0, and 20 mA reads { $top }.
seen-break-hidden = With its wire cut, input { $input } reads { $found }.
seen-break = A cut wire gives “{ status-break }”.
seen-loops = Current flows in { $count } of { $loops } loops.
seen-drops-out = At times the reading gives way to { $found }.
seen-swing = The reading swings by { $swing } %.
seen-step = The step takes { $seconds } s.
seen-wrong-degrees = At { $celsius } °C, input { $input } reads { $found }.
seen-degrees = { $low } °C and { $high } °C both read right.
seen-with-terminals = { $seen } The cabinet, in °C: { $celsius }.
seen-fresh = Values that are being measured: { $count } of { $inputs }.
seen-disobeys = The PLC cannot switch output { $output }.
seen-stays = After 25 minutes of silence, output { $output } is still { $state }.
seen-safe = Output { $output } goes { $state } after { $seconds } s.
seen-pulsing = In the silence, output { $output } keeps going on and off.
seen-trips = The alarm trips after only { $seconds } s.
seen-rides-out = After { $seconds } s there is no alarm.
seen-overflow = The pump does not stop, and the tank runs over.
seen-level = The pump stops with the tank { $level } % full.
seen-lowest = With the drain open, the level falls to { $level } %.
seen-told-with-others = So far, input { $input } has been read only along with other inputs.
seen-closings = Closings counted on input { $input }: { $count }.
seen-holds = With the drain open, the pump holds the level at { $level } %.

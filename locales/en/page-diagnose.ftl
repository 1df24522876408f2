## Parts of the screen

diagnose-traffic = Analyser
diagnose-check = Check the line
diagnose-listen = Listen only
diagnose-console = Console
diagnose-model = Model

## Analyser

analyser = Analysed frames
analyser-any = Any
analyser-text = Text or bytes
analyser-bad-address = Use a number.
analyser-errors = Errors only
analyser-writes = Writes only
analyser-empty = No such frame has passed yet.
analyser-hold = Hold
analyser-older = Show older
analyser-statistics = Errors and latency
analyser-statistics-help = An error is a request with no sound reply in time. Latency runs from the end of a request to the end of its reply.
analyser-reset = Count afresh
analyser-requests = Requests
analyser-replies = Replies
analyser-refusals = Refusals
analyser-error-rate = Errors, %
analyser-mean = Mean latency, ms
analyser-worst = Longest, ms
analyser-explain-as = Explain as…

## Checking the line

check-help = For when nothing answers. The page listens for a second, asks one address in each protocol, and says what it heard. It only reads.
check-bad-address = Use a whole number from 0 to { $max }.
check-job = checking the line
check-busy = Listening, then asking…
check-searching = Modules are being looked for. Wait for the search to end, or stop it.
check-answers = The line works: a device answers at address { $address }.
check-count = { $kind } × { $count }
check-heard = On the line: { $counts }.
check-nothing = Not one byte was heard.

## Listening only

listen-help = For a bus that has a PLC on it. Once you start, nothing at all is sent: searching, polling and writing stop. Choose the PLC’s speed and format. To have registers named, choose each address’s model in the table below.
listen-start = Start listening
listen-stop = Stop listening and send again
listen-banner = Listening only
listen-banner-text = Nothing is sent at { $line }: no searching, polling or writing.
listen-busy = Listening can start once this is over: { $job }.
listen-master = Another master is talking, and its frames are understood.
listen-silence = The line is quiet. If a PLC should be talking, check that it runs, and check wires A and B.
listen-replies = Replies are heard, but no requests from another master.

## Console

console-request = Request
console-send = Send
console-exchanges = Requests sent, newest first
console-form-modbus = Address, function and data in hex; the checksum is added. A write looks like 10 10 0030 0001 02 001E.
console-form-owen = Address in decimal, name, and an index if it has one; the checksum is added. To write, add = and the data in hex: 16 dP 0 = 02.
console-form-dcon = The command with the address in hex; the checksum is added. Each model’s commands are under Registers.
console-example-inputs = Discrete inputs
console-example-readings = Analog readings
console-ask = Send a request that may change something?
console-ask-known = This is not a plain read. It may switch outputs or change settings, and its values are not checked.
console-ask-unknown = This is not a plain read, and the model at this address is not known. The same register can be a setting on one model and a relay on another.
console-ask-broadcast = This is a broadcast: every device on the line carries it out, each by its own register map, and none replies.
console-ask-line = It is sent once, at { $line }.
console-confirm = Send it
console-broadcast-sent = Sent. A broadcast gets no reply.

## Registers

reference-parameters = Parameters
reference-parameter = Parameter
reference-register = Register: hex, decimal
reference-access = Access
reference-values = Raw values
reference-default = Default
reference-owen = OWEN name, hash, form
reference-functions = Modbus functions: { $functions }. Registers count from 0.
reference-coils = Function 15 switches outputs as coils 0–{ $last }.
reference-coils-doubtful = Write the relays to register 0x0012: function 15 is in the manual’s text but not in its register table, and may not work.
reference-rule-assumed = { $rule } That is assumed.
reference-assumed = assumed
reference-guessed = We have no whole manual of this model. Its functions and whatever is marked “assumed” are taken from a relative; the page never writes to what is so marked.
reference-reserves = Its manual still asks for { $count } to be kept free from its base.
reference-early = Only firmware before { $version }
reference-or = or { $value }
reference-runs = One request may cover any run of registers that has no gap.
reference-one-parameter = A request that spans two parameters gets exception { $code }.
reference-slices = Only the measurements may be read in any slices.
reference-commit = Written settings take effect after INIT or Aply.
reference-covers = { $count ->
    [1] In the OWEN protocol it answers at one address.
   *[other] In the OWEN protocol it takes up { $count } addresses from its base.
}
reference-no-owen = It lacks the OWEN protocol.
reference-no-dcon = It lacks DCON.
reference-dcon-unknown = No source gives its DCON commands.
reference-from-driver = from a third party’s driver
reference-stride = then +{ $count } for each channel
reference-modbus-reads = Modbus can only read it
reference-commit-apply = Written settings, the line and the protocol among them, take effect after Aply.
reference-keeps-last = A faulty input’s registers keep its last good reading, so always read the status with it.
reference-scaled = int16: the value × 10^dP
reference-codes = One of these codes
reference-bit = bit { $bit }: { $meaning }
reference-channels = { $count } channels
reference-read-write = Read, write
reference-read = Read
reference-write = Write
reference-mask = Mask of { $bits } bits, lowest first
reference-counter = 0–65535; write 0 to reset
reference-signed = int16: the value × 10^dP; −32768 means none
reference-float = float32, high word first
reference-text = Up to { $count } characters
reference-trigger = Write { $value }
reference-timed = A time stamp in steps of 10 ms follows each value.
reference-switches = Bits 0–1 threshold code (assumed to be the manual’s position minus 1), 4 factory jumper, 5 DIP3, 6 DIP4, 7 test mode
reference-no-data = no data
reference-bytes = { $count ->
    [1] 1 byte
   *[other] { $count } bytes
}
reference-reversed = text, reversed
reference-int = 1 or 2 bytes
reference-indexed = by index
reference-by-address = base + channel
reference-dcon = AA is the address in hex, and N a channel from 0. A checksum and CR end each frame.
reference-dcon-open = Inputs II, as a mask in which 1 means open
reference-dcon-masks = Probes II and outputs OO, as masks in which 1 means wet or on
reference-dcon-counter = Counter N, in decimal
reference-dcon-clear = Resets counter N
reference-dcon-outputs = Sets all outputs from a mask
reference-dcon-readings = Every reading; −999.9 means none
reference-dcon-reading = Reading N

## Terminals

wiring-variant = Variant on the label
wiring-map = Terminals of { $model }
wiring-assumed = Assumed: this map is taken from the earlier generation. Check it against the markings on your module.
wiring-joined = The inputs are not isolated from one another: their minus terminals are joined inside the module. Signals whose minuses are at different potentials need isolators, or current will flow between them through the module.
wiring = Wiring
wiring-help = Wire with the power off. The sketches show the first channel; the label and the manual of your module have the last word on ratings.
wiring-24v = 24 V
wiring-terminator = 120 Ω
wiring-load = Load
wiring-fuse = Fuse
wiring-supply = Supply
wiring-supply-note = Read the label first: a -24 unit takes 24 V DC only, a -220 unit mains, and a -224 unit either. With DC, plus goes to PWR+.
wiring-mains = Mains supply
wiring-mains-note = Feed it through its own switch, apart from motors and other heavy loads.
wiring-bus = RS-485
wiring-bus-note = One twisted pair from device to device, A to A and B to B, up to 1200 m. On a long line, put 120 Ω at its two ends only.
wiring-contact = Dry contact
wiring-contact-note = Between the input and either COM, with no supply of its own. Contact and wires together: 100 Ω at most.
wiring-npn = NPN sensor
wiring-npn-note = Open collector to the input, and the sensor’s minus to COM. A PNP sensor needs the 8DN variant.
wiring-fed-contact = Contact with a 24 V feed
wiring-fed-contact-note = SS1 serves inputs 1–4, and SS2 inputs 5–8. Either polarity works, but one for each group.
wiring-fed-npn = NPN sensor
wiring-fed-npn-note = The group’s SS goes to plus, and the sensor pulls the input to minus.
wiring-fed-pnp = PNP sensor
wiring-fed-pnp-note = The group’s SS goes to minus, and the sensor puts plus on the input.
wiring-relay = Relay output
wiring-relay-note = The contact only switches: the load needs its own supply and fuse. Not for the transistor (K) variants.
wiring-transistor = Transistor output
wiring-transistor-note = DC only, up to 60 V and 400 mA: mains destroys it. The load goes from plus to the output, and minus to the group’s COM. Put a 100 V, 1 A diode across a coil, cathode to plus.
wiring-two-wire = Two-wire transmitter
wiring-two-wire-note = Source, 4–20 mA transmitter and input form one loop. On a mains-powered unit, terminals 16 (+) and 15 (−) can be the source, up to 180 mA. All minus terminals are joined inside, so they must share one potential.
wiring-three-wire = Three-wire transmitter
wiring-three-wire-note = Its current or voltage output goes to the input’s plus; its minus is shared with the source and the input. All minus terminals are joined inside, so they must share one potential.
wiring-probes = Level probes
wiring-probes-note = The longest rod goes to COM; a metal tank can take its place. A probe is wet while the liquid joins it to COM.
wiring-no-table = No source at hand gives this model’s terminals, so no numbers are shown. Go by the markings on your module and by its manual.
wiring-shunt = 49.9 Ω
wiring-input-terminals = The input’s terminals are { $terminals }.
wiring-unassigned = The manual’s figure is not at hand, so the sketch does not say which wire goes to which terminal: take that from your manual.
wiring-thermometer = Three-wire resistance thermometer
wiring-thermometer-note = Use three wires of one length and gauge, so that their resistance cancels out.
wiring-couple = Thermocouple
wiring-couple-note = Run compensating cable of its own type right up to the module, mind the polarity, and switch cold-junction compensation on.
wiring-shunted = Current, through a shunt
wiring-shunted-note = The input measures the voltage across an external resistor of 49.9 Ω, 0.1 %. Fit it before you power the loop.

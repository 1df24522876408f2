### What went wrong on the bus, and what came of a write. Each fault names its cause and what to check.

fault-place = address { $address } at { $line }

## The port

fault-port-lost = The adapter is gone. Plug it in again and reconnect.
fault-port-unavailable = The port cannot be opened. Close any other program or tab that uses it, and check that you have permission to use it. On Linux, that takes membership of the dialout group.
fault-port-line = The adapter cannot work at { $line }. Choose other settings, or use another adapter.
fault-port-garbled = Characters arrive broken. Check the speed and parity, and that A and B are not swapped.
fault-port-other = The port failed: { $detail }. Unplug the adapter, plug it in again and reconnect.

## A request

fault-no-reply = No reply. Check the module's power, wires A and B, the address and the line settings.
fault-damaged = Damaged reply. Check the cable, its screen and terminators, and the parity; or try a lower speed.
fault-collision = Replies collide: two devices seem to share this address. Connect one at a time, and give each its own address.
fault-other-master = Another master is using the line. Stop or disconnect the PLC first, or only listen.
fault-refused = Refused: { $why }. { $next }
fault-reason-unsupported = Check that the model is right, and that this value can be written.
fault-reason-no-parameter = Check that the model and its generation are right.
fault-reason-bad-value = Check the value against the module's manual.
fault-reason-not-now = Read the module again and retry. If that does not help, check its supply, and switch it off and on.
fault-reason-other = Try again, and quote the code if you ask for support.
fault-not-stored = Acknowledged but not stored. Check the module’s supply, and try again.
fault-protect-jumper = Acknowledged but not stored. The write-protect jumper { $name } may be fitted. Mains voltage can kill, and it is under the cover: switch off the supply of the module and its loads first, then take { $name } off.
fault-protect-switch = Acknowledged but not stored. The write-protect switch { $number } may be ON. Mains voltage can kill, and it is under the cover: switch off the supply of the module and its loads first, then move switch { $number } to OFF.
fault-unexpected = The reply does not fit the request ({ $bytes }). Check that the model is right, and that no other device has this address.
fault-unreachable = The protocols that reach this module cannot do that. Modbus needs an address from 1 to 247, and RTU needs 8 data bits; some settings need the OWEN protocol.
fault-listen-only = Nothing was sent, because only listening is allowed. Switch that off first.
fault-covered = This address is one of the channels of the module at address { $address }. Use that address.
fault-wrong-model = The module is { $found }, not { $expected }, so nothing was written. Check the address and the model.
fault-not-the-model = The device is not { $expected }, so nothing was written. Check the address.
fault-changed = The module's settings have changed since the review ({ $settings }), so nothing was written. Read it and review again.
fault-taken = Another device answers at a place that the module would take or pass through ({ $place }). Choose another address, or move that device first.

## A plan

fault-other-model = These settings were read from another model. Read the module again.
fault-no-setting = This model does not have “{ $setting }”, or not on that channel. Leave it out.
fault-invalid = { $setting }: { $why }
fault-unread = “{ $setting }” could not be read, so a write could not be checked. Read the module again, or leave that setting out.
fault-out-of-reach = The module would be out of reach there ({ $place }). Choose an address from 1 to 247, and 8 data bits.
fault-on-channel = { $setting }, channel { $number }

## What came of a write

report-change = { $slot }: { $old } → { $new }
report-stored = Written and verified
report-not-stored = Not stored
report-holds = Not stored: the module holds { $value }
report-uncommitted = Sent but not stored: it has no effect until it is written again
report-refused = Refused: { $why }
report-not-attempted = Not sent
report-unknown = Sent but not verified: read the module again
report-nothing = The module already has these settings.
report-restart-only = No value needed writing.
report-success = { $count ->
    [one] { $count } value
   *[other] { $count } values
} written and verified.
report-failure = { $error } Values stored: { $stored } of { $count }.
report-failure-in-doubt = { $error } Of { $count } values, stored: { $stored }; unknown: { $unknown }; not stored: { $rest }. Read the module again to settle the unknown.
report-unmoved = The module answers where it did before.
report-moved = The module now answers at { $place }.
report-power-cycle = Switch the module off and on. It will then answer at { $place }.
report-power-cycle-jumper = Switch the module off, undo its factory-settings jumper or switch if that is set, and switch it on. It will then answer at { $place }.
report-lost = The module stopped answering while its network settings were changing. Check its power and cable, then look for it at: { $places }.

## What was found

report-basis-named = The module gave its name.
report-basis-inferred = The model is a guess from the registers. Check the label and confirm it before writing.
report-basis-chosen = The model was chosen by you or by a file.
report-stranger = Unknown device
report-stranger-named = Unknown device “{ $name }”

## What the line sounds like

fault-line-answers = Requests are answered.
fault-line-silence = The line is silent. Check the module's power and the cable, try swapping A and B, and try other speeds and addresses.
fault-line-echo = Only our own requests come back, so the adapter works but nothing answers. Check the module's power, wires A and B, and the speed.
fault-line-stray = Only stray bytes arrive. Wires A and B are probably swapped; if not, the line may need bias resistors.
fault-line-garbage = Bytes arrive that make no frames. Something is talking at other settings, or there is interference. Try other speeds, and check for a PLC on the line.
fault-line-late = Replies come too late. The module has a long reply delay: a thorough scan will find it, and you can then shorten the delay.

## Addresses in each other's way

fault-shared = Two devices have address { $address }. On the same line settings both answer every request: give one of them another.
fault-overlap = In the OWEN protocol, the channels of the modules at { $first } and { $second } take up the same addresses. Modbus and DCON are not affected. Move them further apart.

## Moving modules

fault-of-module = Module { $address }: { $why }
fault-move-taken = Another device has its new address. Choose a free one.
fault-move-swap = Modules cannot swap addresses in one step. Move one of them to a free address first.
report-awaits-power = The new settings are stored. Switch the module off and on, then continue.
report-awaits-jumper = The new settings are stored. Switch the module off, undo its factory-settings jumper or switch if that is set, switch it on, then continue.

## Driving outputs

fault-no-channel = This module has no such output or counter, so nothing was sent.
fault-not-followed = The module accepted the command, but did not follow it. Check whether local logic or the DIP switches control this output.

## Typed requests

fault-typed-empty = Type a request.
fault-typed-long = This does not fit in one frame. Split it into several requests.
fault-typed-hex = Write bytes as pairs of hex digits, such as 10 03.
fault-typed-form = This is not a request in { $protocol }. Write it without a checksum, such as: { $example }
fault-typed-address = An OWEN address is 0 to 255, or 0 to 2047 with 11 bits.
fault-typed-name = An OWEN name is up to four Latin letters or digits, with any dots, such as rS.dL.

## Verifying an input

fault-check-no-input = Only an analog input can be verified. Choose one.
fault-check-off = This input is switched off. Choose its signal type and write it first.
fault-check-no-span = The input's scale has no span. Give it a different bottom and top first.
unit-milliamps = mA
unit-volts = V
fault-in-doubt = Nothing was sent: this order would also start the outputs that are in doubt. Tick them if you know that they are running, or drive the module over Modbus.

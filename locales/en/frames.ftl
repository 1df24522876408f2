### Frames in words.

frame = { $route }, { $meaning }
frame-route = { $protocol }, address { $address }
frame-route-model = { $protocol }, address { $address } ({ $model })
frame-route-all = { $protocol }, to all modules

## What a frame says

frame-read = read { $what }
frame-write = write { $what }
frame-values = reply: { $what }
frame-written = acknowledged: { $what }
frame-written-bare = write acknowledged
frame-refused = refused { $what }: { $why }
frame-refused-bare = refused: { $why }
frame-other-request = request that no Mx110 knows: { $content }
frame-other-reply = reply: { $content }
frame-no-reply = no reply
frame-echo = the adapter's echo of the request
frame-noise = { $count ->
    [one] { $count } stray byte
   *[other] { $count } stray bytes
}
frame-checksum = damaged: the checksum is { $found }, but the bytes give { $expected }
frame-malformed = damaged: wrong length or characters, or no checksum
frame-truncated = damaged: the end is missing
frame-garbage = garbage: a collision, noise or wrong line settings

## What it is about

frame-is = { $what } = { $value }
frame-each = { $value } each
frame-timed = { $value }, time { $time }
frame-channels = { $param } [{ $channels }]
frame-span = { $first }–{ $last }
frame-channel = channel { $number }
frame-register = register { $first }
frame-registers = registers { $first }–{ $last }
frame-bit = bit { $first }
frame-bits = bits { $first }–{ $last }
frame-hash = parameter { $hash }
frame-unknown = data (request not seen)
frame-bytes = bytes { $bytes }
frame-text = “{ $text }”

## Kinds of traffic

frame-kind-request = Request
frame-kind-reply = Reply
frame-kind-refusal = Refusal
frame-kind-no-reply = No reply
frame-kind-echo = Echo
frame-kind-late = Late reply
frame-kind-duplicate = Second reply
frame-kind-stray = Unasked reply
frame-kind-foreign = Other master
frame-kind-damaged = Damaged
frame-kind-garbage = Garbage
frame-kind-skipped = Stray bytes

## Refusals. Codes are hexadecimal.

refusal-modbus = { $meaning } (Modbus exception { $code })
refusal-owen = { $meaning } (OWEN error { $code })
refusal-dcon = unknown or disabled command or channel (DCON)
refusal-unlisted = no reason known
refusal-modbus-01 = operation not supported
refusal-modbus-02 = no such register
refusal-modbus-03 = value or count not accepted
refusal-modbus-04 = cannot be carried out
refusal-modbus-05 = accepted but not finished
refusal-modbus-06 = busy
refusal-modbus-08 = memory fault
refusal-modbus-0A = the gateway has no route
refusal-modbus-0B = no reply behind the gateway
refusal-owen-03 = read-only
refusal-owen-06 = value out of range
refusal-owen-27 = wrong checksum
refusal-owen-28 = no such parameter
refusal-owen-31 = wrong data length
refusal-owen-32 = wrong kind of request
refusal-owen-33 = locked
refusal-owen-34 = no such channel
refusal-owen-35 = channel beyond the limit
refusal-owen-47 = combination of settings not accepted
refusal-owen-48 = memory could not be read

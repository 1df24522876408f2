### What the `mx110` binary says.

cli-about = { $what }: { $message }
cli-module = { $model }, { $place }
cli-labelled = { $model } “{ $label }”, { $place }
cli-note = note: { $message }
cli-warning = warning: { $message }
cli-cannot-read = cannot read { $path }: { $why }. Check the name and the permissions.
cli-cannot-print = cannot write the output: { $why }
cli-no-port = there is no port { $port }. Check that the adapter is plugged in.
cli-port-denied = no permission to open { $port }. On Linux, join the group that owns it (usually dialout) and log in again.
cli-port-closed = cannot open { $port }: { $why }. Check that it is a serial port, and that no other program is using it.
cli-try-scan = { $error } “mx110 scan” looks for modules.
cli-stranger = { $device }. It is not one of the supported models; check the address.
cli-no-protocol = The module does not answer in { $protocol }. Leave --protocol out, or choose another.

## read

cli-reading = Reading { $place }
cli-left-out = Left out, because the module does not give them here: { $names }.
cli-stored-elsewhere = The module's stored settings say { $place }. Its factory jumper is set, or it awaits a power cycle. Until then, apply this file with --at.

## apply

cli-needs-at = the file gives no address. Add one, or say where the module is with --at ADDRESS[:LINE].
cli-at-needs-one = --at is for a file of one module, and this one has { $count }.
cli-try-at = { $error } If the module is not at the file's address yet, say where it is with --at.
cli-convert = { $error } To use the file for it, set model = "{ $model }".
cli-convert-losing = { $error } To use the file for it, set model = "{ $model }" and remove what it cannot hold: { $names }.
cli-model-from-file = The module does not give its name. Its registers fit the model in the file, which is taken on trust.
cli-not-ready = nothing was written, because { $failed } of the { $count } modules cannot take their settings.
cli-no-changes = No changes.
cli-will-move = Moves to { $place }.
cli-will-store = This model shows values before they are stored, so it is still told to store them.
cli-dry-run = Dry run: nothing was written.
cli-confirm = Write this? [y/N]
cli-yes = y yes
cli-declined = nothing was written.
cli-needs-yes = nothing was written: there is no terminal to ask on. Add --yes to write, or --dry-run only to look.
cli-writing = Writing { $module }
cli-failed = { $failed } of the { $count } modules did not take all their settings. Apply the file again to finish.

## decode

cli-not-a-frame = Line { $line } is neither hex bytes nor a text frame.
cli-not-frames = lines not understood: { $count }. Give one frame a line, such as “10 03 00 33 00 01 77 44” or “#HGHGTMOHPGMO”.

## scan

cli-found = { $place }: { $device } ({ $details })
cli-version = firmware { $version }
cli-guessed = model guessed from its registers
cli-scanning = { $place }, { $seconds } s left
cli-found-nothing = No device was found. { $diagnosis }
cli-look-further = To look further, add: { $options }.
cli-address-plan = These new addresses would clear that: { $moves }.
cli-new-address = { $old } → { $new }

## watch

cli-no-live-values = this model gives no live values in that protocol. Leave --protocol out, or choose another.

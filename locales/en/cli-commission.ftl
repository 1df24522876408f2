cli-help-commission = Give new modules a project’s entries, one after another
cli-help-commission-file = The project file. Entries that already answer as it says are passed over
cli-help-commission-count = For a file of one entry: make this many modules like it in all, at free addresses
cli-help-commission-protocol = The protocol for modules that speak only one, where the file names none
cli-help-commission-save = Keep the project as commissioned in this new file, with any copies and protocols
cli-commission-count-needs-one = --count is for a file of one module, and this one has { $count }.
cli-commission-cannot-save = cannot make { $path }: { $why }. Give the name of a new file in a folder that you may write to.
cli-commission-row = { $number }. { $entry }: { $standing }
cli-commission-choices = It also fits these entries: { $numbers }. Type a number to choose one.
cli-commission-ask = Write this? [y: write, s: skip the entry, N: stop]
cli-commission-ask-doubtful = Overwrite this module? [“{ $word }”: write, s: skip the entry, N: stop]
cli-commission-overwrite = overwrite
cli-commission-skip = s skip
cli-commission-keys = While waiting, type s and Enter to skip an entry, or press Ctrl+C to stop.
cli-commission-no-choice = That entry is not one that this module can become.
cli-commission-stopped = stopped before all entries were done. The same command goes on from here.
cli-commission-no-input = the input has ended, so nothing more is written. The same command goes on from here.
cli-commission-broken = { $why } The same command goes on from here.
cli-commission-ram = { $entry } shows values before they are stored. If its write was ever cut short, store them with mx110 apply.
cli-help-commission-examples =
    Examples:
      mx110 commission cabinet.toml --port /dev/ttyUSB0                  a whole cabinet
      mx110 commission pump.toml --port COM3 --count 10 --save all.toml  ten of one kind

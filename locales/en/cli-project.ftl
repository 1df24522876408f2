cli-labelled-only = { $model } “{ $label }”
cli-usage-conflict = the argument '{ $name }' cannot be used with '{ $other }'
cli-compare-equal = No differences.
cli-compare-differs = Differences: { $count }.
cli-compare-value = { $slot }: { $file } in the file, { $module } in the module
cli-compare-unread = { $slot }: { $file } in the file, but it cannot be read from the module
cli-compare-unread-help = A value that cannot be read never counts as equal. Some need the OWEN protocol; to compare the rest, leave them out of a copy of the file.
cli-compare-failed = modules that are missing or differ from the file: { $failed } of { $count }.
cli-watch-needs-address = the file gives no address. Add one, or watch the module with --address.
cli-watch-back = It gives values again.
cli-watch-failed = modules that gave no values in the last row: { $failed } of { $count }.
cli-help-watch-project = Poll every module of this project file, under its names and with clock time, in place of --address
cli-help-compare = List where the modules differ from a project file, by reading only
cli-help-registers = Print a project's Modbus registers as CSV, for a PLC
cli-help-compare-examples =
    Examples:
      mx110 compare cabinet.toml --port /dev/ttyUSB0

    Exit status: 0 all equal, 1 a module differs or cannot be read, 2 bad usage or a bad file.
cli-help-registers-examples =
    Examples:
      mx110 registers cabinet.toml > registers.csv

    A value is the number in its register, or its bit, times the scale plus the offset. Registers count from 0.

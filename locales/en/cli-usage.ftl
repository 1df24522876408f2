### Mistakes on the command line of the `mx110` binary.

cli-usage-unknown-command = unrecognized subcommand '{ $name }'
cli-usage-unknown-argument = unexpected argument '{ $name }' found
cli-usage-missing = the following required arguments were not provided: { $names }
cli-usage-no-value = a value is required for '{ $name }' but none was supplied
cli-usage-bad-value = invalid value '{ $value }' for '{ $name }'
cli-usage-repeated = the argument '{ $name }' cannot be used multiple times
cli-usage-not-text = invalid UTF-8 was detected in one or more arguments
cli-usage-other = the command line is not understood
cli-usage-values = Possible values: { $values }.
cli-usage-similar = Did you mean { $names }?
cli-usage-see-help = For more information, try '--help'.

## Why a value is refused

cli-usage-whole = write a whole number that is not negative
cli-usage-range = the number must be in { $range }
cli-usage-address = an address is a number from 0 to { $most }
cli-usage-whole-address = the address is a whole number, such as 16
cli-usage-backwards = write the lower address first, as in { $range }
cli-usage-module = write the model and its address, such as mv110-8as@16
cli-usage-model-at = write it like mv110-8as@16
cli-usage-interval = write a time of up to a day with its unit, such as 250ms, 2s or 5min
cli-usage-socket = write an address and a port, such as 127.0.0.1:8110

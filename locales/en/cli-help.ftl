### The `--help` of the `mx110` binary.

cli-help-about = Configure, watch and emulate OWEN Mx110 RS-485 I/O modules
cli-help-examples =
    Examples:
      mx110 serve
      mx110 emulate mv110-8as@16 --pty /tmp/mx110
      mx110 read --port /tmp/mx110 --address 16 > boiler.toml
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run

    Exit status: 0 done, 1 the job failed, 2 bad usage or a bad file.
cli-help-lang = The language of messages and comments
cli-help-port = A serial port such as /dev/ttyUSB0 or COM3, a transparent converter tcp://HOST:PORT, or a gateway modbus-tcp://HOST[:502]
cli-help-address = The module's address
cli-help-line = Its speed and format

## What stands for a value

cli-value-address = ADDRESS
cli-value-dir = DIR
cli-value-file = FILE
cli-value-clock = CLOCK
cli-value-interval = INTERVAL
cli-value-lang = LANG
cli-value-line = LINE
cli-value-lines = LINE|all
cli-value-link = LINK
cli-value-list = LIST
cli-value-model-at = MODEL@ADDRESS
cli-value-module = MODEL@ADDRESS[:LINE]
cli-value-place = ADDRESS[:LINE]
cli-value-port = PORT
cli-value-protocol = PROTOCOL
cli-value-seconds = SECONDS
cli-value-shell = SHELL
cli-value-socket = ADDR

## serve

cli-help-serve = Serve the configurator page
cli-help-serve-listen = Address and port to listen on; port 0 takes any free one
cli-help-serve-site = Serve the site in this folder instead of the built-in one
cli-help-relay = Limits of the help relay
cli-help-relay-rooms = Rooms at once; 0 turns the relay off
cli-help-relay-rate = Messages a second from one client
cli-help-relay-idle = Seconds that a client may send nothing; half of it is how long it may read nothing
cli-help-serve-examples =
    Examples:
      mx110 serve
      mx110 serve --listen 127.0.0.1:9000 --site dist

## emulate

cli-help-emulate = Run virtual modules behind a serial port or a TCP port
cli-help-emulate-module = A module, such as mv110-8as@16 or mu110-16r@32:19200-8E1
cli-help-emulate-models = Models; those marked * start in the OWEN protocol alone:
cli-help-emulate-bench = Start from a bench file; its modules come before any given here
cli-help-emulate-pty = Make this path a symbolic link to a virtual serial port (not on Windows)
cli-help-emulate-tcp = Carry the same bytes over TCP, as a serial-to-Ethernet gateway does (not Modbus TCP)
cli-help-emulate-tcp-line = The gateway's own line settings [default: those that the first module starts with]
cli-help-emulate-clock = What moves time
cli-help-emulate-real = The wall clock: replies take as long as on the wire
cli-help-emulate-manual = Only `advance` and each exchange's wire time: replies come at once
cli-help-emulate-log = Record all traffic in this file, as lines of seconds, sender (pty, tcp or bus) and hex bytes
cli-help-emulate-examples =
    Examples:
      mx110 emulate mv110-8as@16 mk110-8d4r@32:115200-8N1 --pty /tmp/mx110
      mx110 emulate --bench boiler.toml --tcp 127.0.0.1:5020 --clock manual

    A module hears a client only at its own speed. A pseudo-terminal carries no parity, so any format
    will do there; pyserial refuses to set parity on one, and works with none.

    Prints `ready`, then runs until it is signalled. Each line on standard input works the physical
    side and is answered with `ok`, a value or `error: ...`. Modules count from 1 in the order given.
      set 1 di3 1|0             set 2 ai1 16mA|7.5V|open    set 2 ai1 sine 12mA 4mA 50Hz
      set 3 probe1 500|dry      set 3 dip3 1|0              set 1 factory|protect|power 1|0
      set 4 ai1 138.5ohm|4.096mV|100C|short                 set 4 cj 25C
      set 5 u1 230V             set 5 i1 2A                 set 5 phi1 30deg
      set 5 f 50Hz              set 6 w1 12.5kg|open        set 7 ph 7.2
      set 7 orp 200mV           set 7 t 25C|open            set 8 m 5mH
      set 2 ai1 from 9 ao3      get 9 ao3                   get 5 u1
      get 1 do2                 get 1 alarm                 advance 1500ms|0.4ms|2s

## scan

cli-help-scan = Look for modules, by reading only
cli-help-scan-line = The speed and format to try, or `all` for every speed at 8N1
cli-help-scan-addresses = Addresses and ranges, between commas [default: 1-247; with --thorough, all]
cli-help-scan-all-formats = Try each speed with every parity, and every number of data and stop bits
cli-help-scan-thorough = Add a slow pass for long reply delays, 11-bit addresses and the other protocols
cli-help-scan-json = Print one JSON array at the end, instead of a line for each device as it is found
cli-help-scan-examples =
    Examples:
      mx110 scan --port /dev/ttyUSB0                          247 addresses at 9600-8N1
      mx110 scan --port /dev/ttyUSB0 --line all --json        the same at every speed
      mx110 scan --port COM3 --line all --all-formats --addresses 16,24,32-40

## read

cli-help-read = Print a module's settings as a project file
cli-help-read-protocol = The protocol to prefer; a setting that it lacks is read in another
cli-help-read-examples =
    Examples:
      mx110 read --port /dev/ttyUSB0 --address 16 > boiler.toml
      mx110 read --port COM3 --address 32 --line 115200-8E1 --protocol owen

## apply

cli-help-apply = Write a project file to its modules, and verify every value
cli-help-apply-file = The project file, of one module or of a whole bus
cli-help-apply-at = Where the module is now, if not where the file says; LINE defaults to 9600-8N1
cli-help-apply-dry-run = Show the changes and write nothing
cli-help-apply-yes = Write without asking
cli-help-apply-examples =
    Examples:
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run    only show what would change
      mx110 apply boiler.toml --port /dev/ttyUSB0              show, ask, write, verify
      mx110 apply boiler.toml --port COM3 --at 16 --yes        set up a module that is new

## watch

cli-help-watch = Print the live values of a module, or of a whole project, as CSV
cli-help-watch-protocol = The protocol to poll in
cli-help-watch-count = Stop after this many polls [default: run until interrupted]
cli-help-watch-interval = The time from the start of one poll to the next, such as 250ms or 2s
cli-help-watch-examples =
    Examples:
      mx110 watch --port /dev/ttyUSB0 --address 16 --interval 1s > log.csv
      mx110 watch --port /dev/ttyUSB0 --project cabinet.toml --interval 10s > log.csv
      mx110 watch --port COM3 --address 32 --protocol dcon --count 1

    Polling holds off a module's network time-out; stopping lets it trip.

## decode

cli-help-decode = Explain the frames in a log of any master or monitor, or in a plain list
cli-help-decode-file = The log [default: standard input]
cli-help-decode-model = The model at an address, so that its registers get names; may be repeated
cli-help-decode-examples =
    Examples:
      mx110 decode capture.txt
      echo '10 03 00 33 00 01 77 44' | mx110 decode --model mk110-8d4r@16
      echo '#HGHGTMOHPGMO' | mx110 decode

    Blank lines, and lines that start with '# ', are passed over.

## completions

cli-help-completions = Print a script that completes these commands in a shell
cli-help-completions-shell = The shell that will read the script
cli-help-completions-examples =
    Example:
      source <(mx110 completions bash)

## What clap writes by itself. The English is found in its output, so it must be clap's to the letter.

cli-clap-usage = Usage:
cli-clap-commands = Commands:
cli-clap-arguments = Arguments:
cli-clap-options = Options:
cli-clap-some-options = OPTIONS
cli-clap-a-command = COMMAND
cli-clap-help-command = Print this message or the help of the given subcommand(s)
cli-clap-help-topic = Print help for the subcommand(s)
cli-clap-help = Print help
cli-clap-version = Print version
cli-clap-more = see more with
cli-clap-less = see a summary with
cli-clap-default = default:
cli-clap-values = possible values:
cli-clap-values-heading = Possible values:

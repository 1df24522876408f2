## A known place

find-nothing = No module answered. Check its power and that A goes to A and B to B, or type its settings below.
typed-title = I know the module’s address
typed-help = A new module answers at address 16, 9600-8N1: 8 data bits, no parity, 1 stop bit.
typed-protocol = Protocol
typed-any-protocol = Automatic
typed-bad-address = Use a whole number from 0 to { $max }.
typed-ask = Open the module
typed-asking = Asking…
typed-unknown = A device answers there, but it is not a model that this page knows. Nothing will be written to it.

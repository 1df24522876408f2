### Gateways, on the command line.

cli-gateway-usage = cannot read { $port }. Write a transparent converter as tcp://HOST:PORT, and a Modbus TCP gateway as modbus-tcp://HOST[:502].
cli-gateway-unknown-host = cannot connect to { $port }: no computer has that name. Check it, or give the IP address.
cli-gateway-refused = cannot connect to { $port }: the connection was refused. Check the port number, and that the gateway is set to be a TCP server.
cli-gateway-far = cannot connect to { $port }: { $why }. Check the address, the gateway's power and the network.
cli-gateway-silent = { $error } The gateway must be set to the module's speed and format. If it speaks Modbus TCP, use modbus-tcp://.
cli-gateway-silent-modbus = { $error } The gateway must be set to the module's speed and format. If it is a transparent converter, use tcp://. { $limit }
cli-gateway-ask-unit-one = { $why } Is it a module on your gateway? [y/N]
cli-gateway-try-unit-one = { $error } If your gateway passes address 1 on to the bus, add --unit-1.
cli-gateway-try-model = { $why } Use --model, or the model in the project file.
cli-gateway-try-line = { $why } Use --line.
cli-gateway-try-skip = { $why } To write the rest without them, add --skip-unreachable.
cli-gateway-try-change = { $error } If you will change the gateway afterwards, add --will-change-gateway.
cli-gateway-try-retune = { $error } If you will change the gateway afterwards, add --will-change-gateway. If it and the module work so already, say that with --at ADDRESS:LINE.
cli-gateway-modbus-at = Modbus TCP gateway at { $address }, line { $line }
cli-help-gateway = Behind a gateway
cli-help-unit-one = Address 1 is a module, and not the Modbus TCP gateway itself
cli-help-model = The model of a module that gives no name through a Modbus TCP gateway; may be repeated
cli-help-will-change = Allow a move that cuts the module off until you change the gateway
cli-help-skip-unreachable = Leave out the settings that a Modbus TCP gateway cannot reach, and write the rest
cli-help-emulate-modbus-tcp = Serve the modules as a Modbus TCP gateway, to up to 64 clients
cli-value-presumed = MODEL[@ADDRESS]

## bridge

cli-bridge-at = Lending { $port } to the page at { $url }
cli-bridge-keep = Whoever has this link and can reach this address can switch the outputs. Keep it to yourself.
cli-bridge-public = the bridge can switch a plant, so it listens on this computer only, not on { $address }. To reach it from another, use “ssh -L”.
cli-help-bridge = Serve the page, and lend it one port or gateway
cli-help-bridge-listen = Loopback address and port to listen on; port 0 takes any free one
cli-help-bridge-idle = Take the port back from a page that has not answered for this long
cli-help-bridge-line = The speed and format that the gateway is set to
cli-help-bridge-examples =
    Examples:
      mx110 bridge --port /dev/ttyUSB0
      mx110 bridge --port modbus-tcp://192.168.1.99 --line 19200-8N1

    Open the link that it prints. Each start makes a new one.

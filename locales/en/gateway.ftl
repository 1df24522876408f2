### Reaching a bus through a gateway or the bridge.

gateway-dropped = The gateway keeps closing the connection. Many take only one client, or a few: disconnect the others, and check the kind of gateway and its port.
gateway-offline = The gateway cannot be reached. Check its power and the network, then try again.
gateway-bridge-gone = The connection to the bridge has ended. Check that it is still running, and connect again.
gateway-interrupted = The connection dropped during a write. It was not sent again: only reading the module shows whether it was carried out.
gateway-line = Speed and format are set in the gateway, which would have to work at { $line }.
gateway-protocol = A Modbus TCP gateway does not carry { $protocol }. That takes an adapter or a transparent converter.
gateway-address = A Modbus TCP gateway reaches addresses 1 to 247, not { $address }.
gateway-unit-one = Address 1 may be the gateway itself, as on OWEN's MKON, and a write there would change the gateway's own settings.
gateway-unit-one-skipped = Address 1 is skipped: it may be the gateway itself.
gateway-one-line = Speed and format are set in the gateway, so no others are tried.
gateway-modbus-only = A Modbus TCP gateway carries Modbus RTU alone. A module that speaks only OWEN, as some do from the factory, or only Modbus ASCII or DCON, cannot be reached through it.
gateway-nameless = It gives no name that we know over Modbus, and behind a gateway its model is not guessed. If it is an Mx110, name the model on its label: its registers must be known, and fit.
gateway-lacks = Only the OWEN protocol can write these, and a Modbus TCP gateway does not carry it: { $settings }. Leave them out, or use an adapter or a transparent converter.
gateway-unread = Some of this module's settings can be reached only in the OWEN protocol, which a Modbus TCP gateway does not carry.
gateway-stored-line = The module's settings name { $line }. A gateway does not tell its speed and format: if it works at those, say so.
gateway-would-lose = This would cut the module off, so nothing was written. { $why }
gateway-will-lose = The module will be out of reach until you change the gateway, and the move cannot be verified before that. { $why }
gateway-unverified = The module no longer answers through the gateway, as expected, so the move could not be verified.
gateway-beyond = Change the gateway, then look for the module at: { $places }. Read it there, and write whatever is still missing.
gateway-bridge-secret = This link is not the bridge's present one: it makes a new one each time it starts. Open the link that it has printed.
gateway-bridge-taken = Another page is using the bridge. Disconnect or close it, and try again.
gateway-bridge-foreign = This page and the bridge do not understand each other. Reload the page from the bridge's link.
gateway-bridge-absent = No bridge answers at this address. Start “mx110 bridge”, check any tunnel to it, and open the link that it prints.

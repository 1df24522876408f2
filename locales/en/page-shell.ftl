## Top bar and strip

product = Mx110 Configurator
skip = Skip to the main part
language = Language
theme = Theme
theme-system = System theme
theme-light = Light
theme-dark = Dark
strip-demo = Demo
strip-demo-text = These modules are emulated. Nothing real is switched.
strip-hardware = Hardware
strip-hardware-text = These are real modules. What you write acts on the plant.
strip-unplugged-text = The adapter is unplugged. Plug it back in to go on; your draft is kept.
leave-demo = Leave the demo
leave-adapter = Disconnect
leave-busy = The page stays connected until this is over: { $job }.

## First screen

start-title = Set up Mx110 modules from the browser
start-lead = Nothing to install. You review every change before it is written, and every write is read back.
start-adapter-title = I have a module
start-adapter-text = Wire A to A and B to B on a USB RS-485 adapter, and power the module. The page finds it by itself, and only reads until you say otherwise.
start-connect = Connect adapter
start-other-port = Choose another port
start-demo-title = I want to look around
start-demo-text = Four emulated modules with moving signals. They answer byte for byte as the manuals describe, and nothing can break.
start-demo = Try the demo
start-models = For MV110 inputs, MU110 outputs, MK110 mixed modules and ME110 meters.
start-disclaimer = Not affiliated with OWEN or AQTECK. Built from their manuals, and not yet tested on a real module.
serial-insecure = Browsers give serial ports only to secure pages. Open this page over https:// or on localhost. The demo works as it is.
serial-unsupported = This browser cannot reach serial ports. Use Chrome, Edge, or Firefox 151 or later, on a computer, or open the link that “mx110 bridge” prints. The demo works as it is.
serial-forbidden = The browser would not list serial ports. Allow them in this site’s settings, and press the button again.
serial-none-chosen = No port was chosen. If the adapter was not in the list, plug it in, install its driver and try again.

## Bus list

side-label = Modules and tools
side-modules = Modules
side-tools = Tools
side-searching = Looking for modules…
side-empty = None found yet
side-silent = Not answering
side-draft = Unwritten changes
side-unknown = Unknown device
tool-find = Find modules

## Traffic

traffic = Traffic
traffic-frames = Frames, newest first
traffic-hold = Hold the list
traffic-time = Time, s
traffic-kind = Frame
traffic-bytes = Bytes
traffic-meaning = Meaning
tool-move = Addresses and speed
tool-watch = Watch
tool-project = Project file
tool-diagnose = Diagnose
tool-procedures = Procedures
tool-lessons = Lessons
tool-help = Support
tab-discarded = The browser had unloaded this tab to save memory. Polling stopped meanwhile, so a module with a network time-out may have gone into alarm, and the trends have a gap. Pin the tab to prevent that.
tool-commission = Commission
tool-registers = Register list

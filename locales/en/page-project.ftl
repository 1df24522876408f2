## The project

project-about = The settings of one module or a whole bus, in a text file. You can edit it with nothing connected.
project-none = No project is open. Start a new one, or open a file.
project-empty = This project has no modules yet. Choose a model below and add it.
project-to-start = Back to the first screen
project-new = New project
project-open = Open a file
project-from-bus = Make from the bus
project-save = Save file
project-close = Close project
project-unsaved = Unsaved changes
project-saved = No unsaved changes
project-replace-text = The open project has changes that are in no file. Going on will close it.
project-discard = Discard changes
project-save-first = Save and go on
project-refused = { $name } was not opened. { $cause }
project-not-kept = { $cause } Save the project as a file before you reload or close the page.
project-not-saved = The file was not saved. { $module }. { $cause }
project-needs-address = Enter an address: each module needs one when there are several.
project-shared-address = Another module of the project has address { $address } at this speed. Change one of them.
project-module = Module
project-model = Model
project-state = State
project-add = Add module
project-label = Label
project-labelled = { $label }: { $module }
project-and = { $first }; { $next }
project-choose = Choose…
project-in-file = Settings in the file
project-edit-help = You are editing the file, not a module. Clear a value to have the module keep its own.
project-remove = Remove from project
project-remove-do = Remove
project-remove-text = Its label and settings will leave the project. The module itself is not touched.
project-pick-help = Tick the modules to keep, { $most } at most. Each is read again.
project-make = Make project
project-read-failed = No project was made, because the module at address { $address } could not be read. { $cause }

## Comparing and restoring

project-state-same = Same as the module
project-state-differs = Differences: { $count }
project-state-absent = Not found there
project-state-other = Another model is there
project-compare = Compare
project-compare-title = Compare and restore
project-target = Module on the bus
project-no-target = No { $model } has been found on the bus. Connect one and find it first.
project-file = File
project-no-differences = The module holds every value that the file gives.
project-show-all = Show equal values too
project-tick-all = Tick all but network
project-tick-none = Tick none
project-ticked = Ticked: { $count }
project-network-help = Network settings move the module, so they are restored only if you tick them.
project-restore = Restore ticked settings
project-restore-title = Restore the whole bus
project-restore-help = Each module is looked for at its address and reviewed in turn. Cancelling a review stops the rest.
project-restore-all = Restore all in turn
project-with-network = With network settings
project-origin = The new values come from { $name }.
project-converted = These settings were made for { $from }, and this module is { $to }.
project-dropped = It cannot hold these, so they are left out: { $settings }.
project-unread = These could not be read from the module, so they are left alone: { $settings }.
project-declined = Nothing was changed.
project-landed = Stored: { $stored } of { $count }. Try again to write the rest.
project-choose-module = The file gives no address. Compare it with the module that you mean, and restore from there.
project-other-model = Another device answers there: { $found }. Check the address.

## Snapshots

history-about = Before each write, this browser keeps a snapshot of all the module’s settings, up to the last { $most }.
history-none = There are no snapshots of this module yet.
history-undo = Undo these changes
history-restore = Restore snapshot
history-download = Download
history-origin = The new values come from the snapshot of { $time }.
history-undo-now = Undo
history-undoing = This takes back the write that you have just made.
history-unkept = { $cause } The snapshot of the present settings will be lost when you leave. Download it before you write.
history-download-snapshot = Download snapshot
project-read-partly = Some settings of the module at address { $address } could not be read, and the project leaves them out. { $cause }

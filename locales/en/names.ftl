channel-named = { $channel } “{ $name }”
file-unknown-channel = { $model } has no channel “{ $name }”. It has { $known }.
file-takes-no-unit = { $name } is only on or off, so it takes no unit. Remove the unit.
file-too-long = The text of { $name } is too long. Shorten it to { $most } characters.
file-needs-format-2 = Channel names need “format = 2”. Change the file’s first setting to that.
channels-named = { $channels } ({ $names })
mask-inputs = { $numbers }
mask-outputs = { $numbers }
address-labelled = { $address } ({ $label })

channel-named = { $channel } «{ $name }»
file-unknown-channel = { $model } не має каналу «{ $name }». Є такі: { $known }.
file-takes-no-unit = { $name } буває лише ввімкнений або вимкнений, одиниці він не має. Приберіть unit.
file-too-long = Текст у { $name } задовгий. Скоротіть його до { $most } знаків.
file-needs-format-2 = Для назв каналів потрібен «format = 2». Виправте перший рядок файлу.
channels-named = { $channels } ({ $names })
mask-inputs = { $numbers }
mask-outputs = { $numbers }
address-labelled = { $address } ({ $label })

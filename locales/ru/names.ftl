channel-named = { $channel } «{ $name }»
file-unknown-channel = У { $model } нет канала «{ $name }». Есть такие: { $known }.
file-takes-no-unit = { $name } бывает только включён или выключен, единицы у него нет. Уберите unit.
file-too-long = Текст в { $name } слишком длинный. Сократите его до { $most } знаков.
file-needs-format-2 = Для имён каналов нужен «format = 2». Исправьте первую строку файла.
channels-named = { $channels } ({ $names })
mask-inputs = { $numbers }
mask-outputs = { $numbers }
address-labelled = { $address } ({ $label })

cli-help-commission = Настроить новые модули по проекту, один за другим
cli-help-commission-file = Файл проекта. Позиции, которые уже отвечают так, как в нём записано, пропускаются
cli-help-commission-count = Для файла с одной позицией: сколько всего таких модулей настроить; адреса берутся свободные
cli-help-commission-protocol = Протокол для модулей, работающих только по одному, если в файле он не указан
cli-help-commission-save = Сохранить получившийся проект, с копиями и протоколами, в этом новом файле
cli-commission-count-needs-one = --count годится для файла с одним модулем, а здесь их { $count }.
cli-commission-cannot-save = не удалось создать { $path }: { $why }. Укажите имя нового файла в папке, доступной для записи.
cli-commission-row = { $number }. { $entry }: { $standing }
cli-commission-choices = Он подходит и к позициям: { $numbers }. Чтобы выбрать другую, введите её номер.
cli-commission-ask = Записать? [д: записать, п: пропустить позицию, Н: закончить]
cli-commission-ask-doubtful = Перезаписать этот модуль? [«{ $word }»: записать, п: пропустить позицию, Н: закончить]
cli-commission-overwrite = перезаписать
cli-commission-skip = п пропустить
cli-commission-keys = Во время ожидания введите п, чтобы пропустить позицию, или нажмите Ctrl+C, чтобы закончить.
cli-commission-no-choice = Этот модуль не может стать такой позицией.
cli-commission-stopped = работа остановлена, готовы не все позиции. Та же команда продолжит с этого места.
cli-commission-no-input = ввод закончился, поэтому больше ничего не записывается. Та же команда продолжит с этого места.
cli-commission-broken = { $why } Та же команда продолжит с этого места.
cli-commission-ram = { $entry } показывает значения ещё до их сохранения. Если запись в него прерывалась, сохраните их командой mx110 apply.
cli-help-commission-examples =
    Примеры:
      mx110 commission cabinet.toml --port /dev/ttyUSB0                  весь шкаф
      mx110 commission pump.toml --port COM3 --count 10 --save all.toml  десять одинаковых

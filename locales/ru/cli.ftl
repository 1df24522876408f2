### What the `mx110` binary says.

cli-about = { $what }: { $message }
cli-module = { $model }, { $place }
cli-labelled = { $model } «{ $label }», { $place }
cli-note = примечание: { $message }
cli-warning = внимание: { $message }
cli-cannot-read = не удаётся прочитать { $path }: { $why }. Проверьте имя и права доступа.
cli-cannot-print = не удаётся вывести результат: { $why }
cli-no-port = порта { $port } нет. Проверьте, подключён ли адаптер.
cli-port-denied = нет прав на открытие { $port }. В Linux войдите в группу-владельца порта (обычно dialout) и начните сеанс заново.
cli-port-closed = не удаётся открыть { $port }: { $why }. Проверьте, что это последовательный порт и он не занят другой программой.
cli-try-scan = { $error } Найти модули поможет «mx110 scan».
cli-stranger = { $device }. Это не одна из поддерживаемых моделей; проверьте адрес.
cli-no-protocol = Модуль не отвечает по протоколу { $protocol }. Уберите --protocol или выберите другой.

## read

cli-reading = Чтение: { $place }
cli-left-out = Не включены, потому что модуль их здесь не отдаёт: { $names }.
cli-stored-elsewhere = В настройках модуля сохранено: { $place }. Стоит заводская перемычка или модуль ждёт перезапуска. До тех пор применяйте этот файл с --at.

## apply

cli-needs-at = в файле нет адреса. Добавьте его или укажите, где модуль: --at АДРЕС[:СВЯЗЬ].
cli-at-needs-one = --at подходит для файла с одним модулем, а здесь их { $count }.
cli-try-at = { $error } Если модуль ещё не на адресе из файла, укажите его нынешний адрес в --at.
cli-convert = { $error } Чтобы применить файл к нему, задайте model = "{ $model }".
cli-convert-losing = { $error } Чтобы применить файл к нему, задайте model = "{ $model }" и удалите то, чего в нём нет: { $names }.
cli-model-from-file = Модуль не сообщает своего имени. Его регистры подходят к модели из файла, и она принята на веру.
cli-not-ready = ничего не записано: не могут принять настройки { $failed } из { $count } модулей.
cli-no-changes = Изменений нет.
cli-will-move = Переходит на { $place }.
cli-will-store = Эта модель показывает и несохранённые значения, поэтому команда сохранения всё равно нужна.
cli-dry-run = Пробный запуск: ничего не записано.
cli-confirm = Записать? [д/Н]
cli-yes = д да
cli-declined = ничего не записано.
cli-needs-yes = ничего не записано: нет терминала, чтобы спросить подтверждение. Добавьте --yes для записи или --dry-run для просмотра.
cli-writing = Запись: { $module }
cli-failed = не все настройки приняли { $failed } из { $count } модулей. Чтобы закончить, примените файл ещё раз.

## decode

cli-not-a-frame = Строка { $line } — не шестнадцатеричные байты и не текстовый кадр.
cli-not-frames = не распознано строк: { $count }. Пишите по кадру в строке, например «10 03 00 33 00 01 77 44» или «#HGHGTMOHPGMO».

## scan

cli-found = { $place }: { $device } ({ $details })
cli-version = прошивка { $version }
cli-guessed = модель предположена по регистрам
cli-scanning = { $place }, осталось { $seconds } с
cli-found-nothing = Приборы не найдены. { $diagnosis }
cli-look-further = Чтобы искать шире, добавьте: { $options }.
cli-address-plan = Это устранят такие новые адреса: { $moves }.
cli-new-address = { $old } → { $new }

## watch

cli-no-live-values = эта модель не отдаёт текущих значений по этому протоколу. Уберите --protocol или выберите другой.

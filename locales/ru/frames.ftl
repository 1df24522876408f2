### Frames in words.

frame = { $route }, { $meaning }
frame-route = { $protocol }, адрес { $address }
frame-route-model = { $protocol }, адрес { $address } ({ $model })
frame-route-all = { $protocol }, всем модулям

## What a frame says

frame-read = чтение: { $what }
frame-write = запись: { $what }
frame-values = ответ: { $what }
frame-written = подтверждено: { $what }
frame-written-bare = запись подтверждена
frame-refused = отказ ({ $what }): { $why }
frame-refused-bare = отказ: { $why }
frame-other-request = запрос, неизвестный модулям Мх110: { $content }
frame-other-reply = ответ: { $content }
frame-no-reply = нет ответа
frame-echo = эхо запроса от адаптера
frame-noise = { $count ->
    [one] { $count } посторонний байт
    [few] { $count } посторонних байта
   *[other] { $count } посторонних байт
}
frame-checksum = кадр повреждён: контрольная сумма { $found }, а должна быть { $expected }
frame-malformed = кадр повреждён: неверная длина или символы либо нет контрольной суммы
frame-truncated = кадр повреждён: нет окончания
frame-garbage = мусор: наложение ответов, помеха или не те настройки связи

## What it is about

frame-is = { $what } = { $value }
frame-each = везде { $value }
frame-timed = { $value } (время { $time })
frame-channels = { $param } [{ $channels }]
frame-span = { $first }–{ $last }
frame-channel = канал { $number }
frame-register = регистр { $first }
frame-registers = регистры { $first }–{ $last }
frame-bit = бит { $first }
frame-bits = биты { $first }–{ $last }
frame-hash = параметр { $hash }
frame-unknown = данные (запроса не было видно)
frame-bytes = байты { $bytes }
frame-text = «{ $text }»

## Kinds of traffic

frame-kind-request = Запрос
frame-kind-reply = Ответ
frame-kind-refusal = Отказ
frame-kind-no-reply = Нет ответа
frame-kind-echo = Эхо
frame-kind-late = Поздний ответ
frame-kind-duplicate = Второй ответ
frame-kind-stray = Ответ без запроса
frame-kind-foreign = Другой мастер
frame-kind-damaged = Повреждён
frame-kind-garbage = Мусор
frame-kind-skipped = Посторонние байты

## Refusals. Codes are hexadecimal.

refusal-modbus = { $meaning } (исключение Modbus { $code })
refusal-owen = { $meaning } (ошибка ОВЕН { $code })
refusal-dcon = команда или канал неизвестны либо отключены (DCON)
refusal-unlisted = причина неизвестна
refusal-modbus-01 = операция не поддерживается
refusal-modbus-02 = нет такого регистра
refusal-modbus-03 = недопустимое значение или количество
refusal-modbus-04 = выполнить невозможно
refusal-modbus-05 = принято, но не завершено
refusal-modbus-06 = прибор занят
refusal-modbus-08 = ошибка памяти
refusal-modbus-0A = у шлюза нет маршрута
refusal-modbus-0B = прибор за шлюзом не ответил
refusal-owen-03 = только для чтения
refusal-owen-06 = значение вне диапазона
refusal-owen-27 = неверная контрольная сумма
refusal-owen-28 = нет такого параметра
refusal-owen-31 = неверная длина данных
refusal-owen-32 = неверный вид запроса
refusal-owen-33 = изменение запрещено
refusal-owen-34 = нет такого канала
refusal-owen-35 = номер канала больше допустимого
refusal-owen-47 = недопустимое сочетание настроек
refusal-owen-48 = не удалось прочитать память

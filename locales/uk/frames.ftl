### Frames in words.

frame = { $route }, { $meaning }
frame-route = { $protocol }, адреса { $address }
frame-route-model = { $protocol }, адреса { $address } ({ $model })
frame-route-all = { $protocol }, усім модулям

## What a frame says

frame-read = читання: { $what }
frame-write = запис: { $what }
frame-values = відповідь: { $what }
frame-written = підтверджено: { $what }
frame-written-bare = запис підтверджено
frame-refused = відмова ({ $what }): { $why }
frame-refused-bare = відмова: { $why }
frame-other-request = запит, невідомий модулям Мх110: { $content }
frame-other-reply = відповідь: { $content }
frame-no-reply = немає відповіді
frame-echo = відлуння запиту від адаптера
frame-noise = { $count ->
    [one] { $count } сторонній байт
    [few] { $count } сторонні байти
   *[other] { $count } сторонніх байтів
}
frame-checksum = кадр пошкоджено: контрольна сума { $found }, а має бути { $expected }
frame-malformed = кадр пошкоджено: хибна довжина чи символи або немає контрольної суми
frame-truncated = кадр пошкоджено: немає закінчення
frame-garbage = сміття: накладання відповідей, завада або не ті налаштування зв’язку

## What it is about

frame-is = { $what } = { $value }
frame-each = скрізь { $value }
frame-timed = { $value } (час { $time })
frame-channels = { $param } [{ $channels }]
frame-span = { $first }–{ $last }
frame-channel = канал { $number }
frame-register = регістр { $first }
frame-registers = регістри { $first }–{ $last }
frame-bit = біт { $first }
frame-bits = біти { $first }–{ $last }
frame-hash = параметр { $hash }
frame-unknown = дані (запиту не було видно)
frame-bytes = байти { $bytes }
frame-text = «{ $text }»

## Kinds of traffic

frame-kind-request = Запит
frame-kind-reply = Відповідь
frame-kind-refusal = Відмова
frame-kind-no-reply = Немає відповіді
frame-kind-echo = Відлуння
frame-kind-late = Пізня відповідь
frame-kind-duplicate = Друга відповідь
frame-kind-stray = Відповідь без запиту
frame-kind-foreign = Інший майстер
frame-kind-damaged = Пошкоджено
frame-kind-garbage = Сміття
frame-kind-skipped = Сторонні байти

## Refusals. Codes are hexadecimal.

refusal-modbus = { $meaning } (виняток Modbus { $code })
refusal-owen = { $meaning } (помилка ОВЕН { $code })
refusal-dcon = команда або канал невідомі чи вимкнені (DCON)
refusal-unlisted = причина невідома
refusal-modbus-01 = операція не підтримується
refusal-modbus-02 = немає такого регістра
refusal-modbus-03 = недопустиме значення або кількість
refusal-modbus-04 = виконати неможливо
refusal-modbus-05 = прийнято, але не завершено
refusal-modbus-06 = пристрій зайнятий
refusal-modbus-08 = помилка пам’яті
refusal-modbus-0A = шлюз не має маршруту
refusal-modbus-0B = пристрій за шлюзом не відповів
refusal-owen-03 = лише для читання
refusal-owen-06 = значення поза діапазоном
refusal-owen-27 = хибна контрольна сума
refusal-owen-28 = немає такого параметра
refusal-owen-31 = хибна довжина даних
refusal-owen-32 = хибний вид запиту
refusal-owen-33 = зміну заборонено
refusal-owen-34 = немає такого каналу
refusal-owen-35 = номер каналу більший за допустимий
refusal-owen-47 = недопустиме поєднання налаштувань
refusal-owen-48 = не вдалося прочитати пам’ять

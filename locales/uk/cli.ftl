### What the `mx110` binary says.

cli-about = { $what }: { $message }
cli-module = { $model }, { $place }
cli-labelled = { $model } «{ $label }», { $place }
cli-note = примітка: { $message }
cli-warning = увага: { $message }
cli-cannot-read = не вдається прочитати { $path }: { $why }. Перевірте ім’я та права доступу.
cli-cannot-print = не вдається вивести результат: { $why }
cli-no-port = порту { $port } немає. Перевірте, чи під’єднано адаптер.
cli-port-denied = немає прав на відкриття { $port }. У Linux увійдіть до групи-власника порту (зазвичай dialout) і почніть сеанс знову.
cli-port-closed = не вдається відкрити { $port }: { $why }. Перевірте, що це послідовний порт і його не зайняла інша програма.
cli-try-scan = { $error } Знайти модулі допоможе «mx110 scan».
cli-stranger = { $device }. Це не одна з підтримуваних моделей; перевірте адресу.
cli-no-protocol = Модуль не відповідає за протоколом { $protocol }. Приберіть --protocol або оберіть інший.

## read

cli-reading = Читання: { $place }
cli-left-out = Не включено, бо модуль їх тут не віддає: { $names }.
cli-stored-elsewhere = У налаштуваннях модуля збережено: { $place }. Встановлено заводську перемичку або модуль чекає на перезапуск. Доти застосовуйте цей файл із --at.

## apply

cli-needs-at = у файлі немає адреси. Додайте її або вкажіть, де модуль: --at АДРЕСА[:ЗВ’ЯЗОК].
cli-at-needs-one = --at підходить для файлу з одним модулем, а тут їх { $count }.
cli-try-at = { $error } Якщо модуль ще не на адресі з файлу, вкажіть його теперішню адресу в --at.
cli-convert = { $error } Щоб застосувати файл до нього, задайте model = "{ $model }".
cli-convert-losing = { $error } Щоб застосувати файл до нього, задайте model = "{ $model }" і видаліть те, чого в ньому немає: { $names }.
cli-model-from-file = Модуль не повідомляє свого імені. Його регістри підходять до моделі з файлу, і її прийнято на віру.
cli-not-ready = нічого не записано: не можуть прийняти налаштування { $failed } із { $count } модулів.
cli-no-changes = Змін немає.
cli-will-move = Переходить на { $place }.
cli-will-store = Ця модель показує й незбережені значення, тому команда збереження все одно потрібна.
cli-dry-run = Пробний запуск: нічого не записано.
cli-confirm = Записати? [т/Н]
cli-yes = т так
cli-declined = нічого не записано.
cli-needs-yes = нічого не записано: немає термінала, щоб запитати підтвердження. Додайте --yes для запису або --dry-run для перегляду.
cli-writing = Запис: { $module }
cli-failed = не всі налаштування прийняли { $failed } із { $count } модулів. Щоб завершити, застосуйте файл ще раз.

## decode

cli-not-a-frame = Рядок { $line } — не шістнадцяткові байти й не текстовий кадр.
cli-not-frames = не розпізнано рядків: { $count }. Пишіть по кадру в рядку, наприклад «10 03 00 33 00 01 77 44» або «#HGHGTMOHPGMO».

## scan

cli-found = { $place }: { $device } ({ $details })
cli-version = прошивка { $version }
cli-guessed = модель припущено за регістрами
cli-scanning = { $place }, лишилося { $seconds } с
cli-found-nothing = Приладів не знайдено. { $diagnosis }
cli-look-further = Щоб шукати ширше, додайте: { $options }.
cli-address-plan = Це усунуть такі нові адреси: { $moves }.
cli-new-address = { $old } → { $new }

## watch

cli-no-live-values = ця модель не віддає поточних значень за цим протоколом. Приберіть --protocol або оберіть інший.

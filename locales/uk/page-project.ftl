## The project

project-about = Налаштування одного модуля або всієї шини в текстовому файлі. Редагувати його можна й без підключення.
project-none = Проєкт не відкрито. Створіть новий або відкрийте файл.
project-empty = У проєкті ще немає модулів. Виберіть модель нижче й додайте її.
project-to-start = На перший екран
project-new = Новий проєкт
project-open = Відкрити файл
project-from-bus = Зчитати з шини
project-save = Зберегти файл
project-close = Закрити проєкт
project-unsaved = Є незбережені зміни
project-saved = Усе збережено
project-replace-text = У відкритому проєкті є зміни, яких немає у файлі. Якщо продовжити, його буде закрито.
project-discard = Не зберігати
project-save-first = Зберегти й продовжити
project-refused = Файл { $name } не відкрито. { $cause }
project-not-kept = { $cause } Збережіть проєкт у файл, перш ніж оновити або закрити сторінку.
project-not-saved = Файл не збережено. { $module }. { $cause }
project-needs-address = Укажіть адресу: коли модулів кілька, вона потрібна кожному.
project-shared-address = Адресу { $address } на цій швидкості зайнято іншим модулем проєкту. Змініть одну з них.
project-module = Модуль
project-model = Модель
project-state = Стан
project-add = Додати модуль
project-label = Назва
project-labelled = { $label }: { $module }
project-and = { $first }; { $next }
project-choose = Виберіть…
project-in-file = Налаштування у файлі
project-edit-help = Ви редагуєте файл, а не модуль. Якщо очистити поле, це значення в модулі не зміниться.
project-remove = Вилучити з проєкту
project-remove-do = Вилучити
project-remove-text = Його назву й налаштування буде вилучено з проєкту. Сам модуль не зміниться.
project-pick-help = Позначте потрібні модулі, не більше { $most }. Кожен буде прочитано знову.
project-make = Створити проєкт
project-read-failed = Проєкт не створено: модуль з адресою { $address } не вдалося прочитати. { $cause }

## Comparing and restoring

project-state-same = Збігається з модулем
project-state-differs = Відмінностей: { $count }
project-state-absent = За адресою не знайдено
project-state-other = Там інша модель
project-compare = Порівняти
project-compare-title = Порівняння й відновлення
project-target = Модуль на шині
project-no-target = На шині не знайдено { $model }. Спершу підключіть і знайдіть його.
project-file = Файл
project-no-differences = Усі значення з файлу збігаються з модулем.
project-show-all = Показувати й однакові
project-tick-all = Позначити всі, крім мережевих
project-tick-none = Зняти позначки
project-ticked = Позначено: { $count }
project-network-help = Мережеві налаштування змінюють адресу та швидкість модуля, тому відновлюються, лише якщо їх позначити.
project-restore = Відновити позначене
project-restore-title = Відновити всю шину
project-restore-help = Кожен модуль шукається за своєю адресою, зміни переглядаються по черзі. Скасування зупиняє решту.
project-restore-all = Відновити по черзі
project-with-network = З мережевими налаштуваннями
project-origin = Нові значення взято з файлу { $name }.
project-converted = Налаштування зроблено для { $from }, а цей модуль — { $to }.
project-dropped = Він не підтримує цих налаштувань, їх пропущено: { $settings }.
project-unread = Ці налаштування не вдалося прочитати з модуля, вони не зміняться: { $settings }.
project-declined = Нічого не змінено.
project-landed = Збережено: { $stored } з { $count }. Повторіть, щоб записати решту.
project-choose-module = У файлі немає адреси. Порівняйте його з потрібним модулем і відновіть звідти.
project-other-model = За цією адресою відповідає інший пристрій: { $found }. Перевірте адресу.

## Snapshots

history-about = Перед кожним записом цей браузер зберігає знімок усіх налаштувань модуля; зберігається до { $most } останніх.
history-none = Знімків цього модуля ще немає.
history-undo = Скасувати ці зміни
history-restore = Відновити знімок
history-download = Завантажити
history-origin = Нові значення взято зі знімка від { $time }.
history-undo-now = Повернути як було
history-undoing = Це скасує щойно зроблений запис.
history-unkept = { $cause } Знімок теперішніх налаштувань зникне, коли ви підете. Завантажте його до запису.
history-download-snapshot = Завантажити знімок
project-read-partly = Частину налаштувань модуля з адресою { $address } не прочитано, і до проєкту вони не ввійшли. { $cause }

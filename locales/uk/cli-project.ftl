cli-labelled-only = { $model } «{ $label }»
cli-usage-conflict = «{ $name }» не можна вказувати разом із «{ $other }»
cli-compare-equal = Відмінностей немає.
cli-compare-differs = Відмінностей: { $count }.
cli-compare-value = { $slot }: у файлі { $file }, у модулі { $module }
cli-compare-unread = { $slot }: у файлі { $file }, а з модуля прочитати не можна
cli-compare-unread-help = Непрочитане значення не вважається збігом. Для деяких потрібен протокол ОВЕН; щоб порівняти решту, приберіть їх із копії файлу.
cli-compare-failed = модулів, яких не знайдено або які відрізняються від файлу: { $failed } з { $count }.
cli-watch-needs-address = у файлі немає адреси. Додайте її або опитуйте модуль з --address.
cli-watch-back = Модуль знову видає значення.
cli-watch-failed = модулів без значень в останньому рядку: { $failed } з { $count }.
cli-help-watch-project = Замість --address опитувати всі модулі цього файлу проєкту, з їхніми назвами й часом за годинником
cli-help-compare = Показати, чим модулі відрізняються від файлу проєкту, нічого не записуючи
cli-help-registers = Вивести регістри Modbus проєкту у форматі CSV, для ПЛК
cli-help-compare-examples =
    Приклади:
      mx110 compare cabinet.toml --port /dev/ttyUSB0

    Код завершення: 0 — усе збігається, 1 — модуль відрізняється або не читається, 2 — помилка в команді або у файлі.
cli-help-registers-examples =
    Приклади:
      mx110 registers cabinet.toml > registers.csv

    Значення — це число в регістрі або його біт, помножене на множник, плюс зсув. Регістри нумеруються з 0.

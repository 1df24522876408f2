cli-labelled-only = { $model } «{ $label }»
cli-usage-conflict = «{ $name }» нельзя указывать вместе с «{ $other }»
cli-compare-equal = Отличий нет.
cli-compare-differs = Отличий: { $count }.
cli-compare-value = { $slot }: в файле { $file }, в модуле { $module }
cli-compare-unread = { $slot }: в файле { $file }, а из модуля прочитать нельзя
cli-compare-unread-help = Непрочитанное значение не считается совпавшим. Для некоторых нужен протокол ОВЕН; чтобы сравнить остальные, уберите их из копии файла.
cli-compare-failed = модулей, которые не найдены или отличаются от файла: { $failed } из { $count }.
cli-watch-needs-address = в файле нет адреса. Добавьте его или опрашивайте модуль с --address.
cli-watch-back = Модуль снова выдаёт значения.
cli-watch-failed = модулей без значений в последней строке: { $failed } из { $count }.
cli-help-watch-project = Вместо --address опрашивать все модули этого файла проекта, с их именами и временем по часам
cli-help-compare = Показать, чем модули отличаются от файла проекта, ничего не записывая
cli-help-registers = Вывести регистры Modbus проекта в формате CSV, для ПЛК
cli-help-compare-examples =
    Примеры:
      mx110 compare cabinet.toml --port /dev/ttyUSB0

    Код завершения: 0 — всё совпадает, 1 — модуль отличается или не читается, 2 — ошибка в команде или в файле.
cli-help-registers-examples =
    Примеры:
      mx110 registers cabinet.toml > registers.csv

    Значение — это число в регистре или его бит, умноженное на множитель, плюс смещение. Регистры нумеруются с 0.

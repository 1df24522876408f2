## The project

project-about = Настройки одного модуля или всей шины в текстовом файле. Править его можно и без подключения.
project-none = Проект не открыт. Создайте новый или откройте файл.
project-empty = В проекте пока нет модулей. Выберите модель ниже и добавьте её.
project-to-start = На первый экран
project-new = Новый проект
project-open = Открыть файл
project-from-bus = Считать с шины
project-save = Сохранить файл
project-close = Закрыть проект
project-unsaved = Есть несохранённые изменения
project-saved = Всё сохранено
project-replace-text = В открытом проекте есть изменения, которых нет в файле. Если продолжить, он будет закрыт.
project-discard = Не сохранять
project-save-first = Сохранить и продолжить
project-refused = Файл { $name } не открыт. { $cause }
project-not-kept = { $cause } Сохраните проект в файл, прежде чем обновить или закрыть страницу.
project-not-saved = Файл не сохранён. { $module }. { $cause }
project-needs-address = Укажите адрес: когда модулей несколько, он нужен каждому.
project-shared-address = Адрес { $address } на этой скорости занят другим модулем проекта. Измените один из них.
project-module = Модуль
project-model = Модель
project-state = Состояние
project-add = Добавить модуль
project-label = Название
project-labelled = { $label }: { $module }
project-and = { $first }; { $next }
project-choose = Выберите…
project-in-file = Настройки в файле
project-edit-help = Вы правите файл, а не модуль. Если очистить поле, это значение в модуле не изменится.
project-remove = Убрать из проекта
project-remove-do = Убрать
project-remove-text = Его название и настройки будут удалены из проекта. Сам модуль не изменится.
project-pick-help = Отметьте нужные модули, не более { $most }. Каждый будет прочитан заново.
project-make = Создать проект
project-read-failed = Проект не создан: модуль с адресом { $address } не удалось прочитать. { $cause }

## Comparing and restoring

project-state-same = Совпадает с модулем
project-state-differs = Отличий: { $count }
project-state-absent = По адресу не найден
project-state-other = Там другая модель
project-compare = Сравнить
project-compare-title = Сравнение и восстановление
project-target = Модуль на шине
project-no-target = На шине не найден { $model }. Сначала подключите и найдите его.
project-file = Файл
project-no-differences = Все значения из файла совпадают с модулем.
project-show-all = Показывать и совпадающие
project-tick-all = Отметить все, кроме сетевых
project-tick-none = Снять отметки
project-ticked = Отмечено: { $count }
project-network-help = Сетевые настройки меняют адрес и скорость модуля, поэтому восстанавливаются, только если их отметить.
project-restore = Восстановить отмеченное
project-restore-title = Восстановить всю шину
project-restore-help = Каждый модуль ищется по своему адресу, изменения проверяются по очереди. Отмена останавливает остальные.
project-restore-all = Восстановить по очереди
project-with-network = С сетевыми настройками
project-origin = Новые значения взяты из файла { $name }.
project-converted = Настройки сделаны для { $from }, а этот модуль — { $to }.
project-dropped = Он не поддерживает эти настройки, они пропущены: { $settings }.
project-unread = Эти настройки не удалось прочитать из модуля, они не изменятся: { $settings }.
project-declined = Ничего не изменено.
project-landed = Сохранено: { $stored } из { $count }. Повторите, чтобы записать остальное.
project-choose-module = В файле нет адреса. Сравните его с нужным модулем и восстановите оттуда.
project-other-model = По этому адресу отвечает другой прибор: { $found }. Проверьте адрес.

## Snapshots

history-about = Перед каждой записью этот браузер сохраняет снимок всех настроек модуля; хранится до { $most } последних.
history-none = Снимков этого модуля пока нет.
history-undo = Отменить эти изменения
history-restore = Восстановить снимок
history-download = Скачать
history-origin = Новые значения взяты из снимка от { $time }.
history-undo-now = Вернуть как было
history-undoing = Это отменит только что сделанную запись.
history-unkept = { $cause } Снимок нынешних настроек пропадёт, когда вы уйдёте. Скачайте его до записи.
history-download-snapshot = Скачать снимок
project-read-partly = Часть настроек модуля с адресом { $address } не прочитана и в проект не вошла. { $cause }

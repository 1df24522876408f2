just = { $value }
count-changes = { $count ->
    [one] { $count } изменение
    [few] { $count } изменения
   *[other] { $count } изменений
}
cancel = Отмена
close = Закрыть
dismiss = Скрыть
storage-full = Хранилище браузера для этой страницы заполнено.
storage-blocked = Браузер не разрешает этой странице ничего сохранять.
file-unreadable = Не удалось прочитать { $name }. Проверьте, что это файл и что он на месте.
line-speed = Скорость, бит/с
line-format = Формат
date-time = { $day }.{ $month }.{ $year } { $time }

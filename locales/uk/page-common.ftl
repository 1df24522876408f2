just = { $value }
count-changes = { $count ->
    [one] { $count } зміна
    [few] { $count } зміни
   *[other] { $count } змін
}
cancel = Скасувати
close = Закрити
dismiss = Сховати
storage-full = Сховище браузера для цієї сторінки заповнене.
storage-blocked = Браузер не дозволяє цій сторінці нічого зберігати.
file-unreadable = Не вдалося прочитати { $name }. Перевірте, що це файл і що він на місці.
line-speed = Швидкість, біт/с
line-format = Формат
date-time = { $day }.{ $month }.{ $year } { $time }

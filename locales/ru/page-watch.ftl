## Polling

watch-interval = Интервал опроса
watch-fastest = Как можно чаще
watch-every = Раз в { $seconds } с
watch-rate = Опросов в секунду: { $polls }; каждый модуль раз в { $round } с
watch-pause = Пауза
watch-go-on = Продолжить
watch-resume = Возобновить опрос
watch-paused = Пауза
watch-paused-text = Модули не опрашиваются, показанные значения устарели.
watch-not-polled = Опрос остановлен
watch-time-out = адрес { $address } через { $seconds } с
watch-guarding = Опрос не даёт сработать аварии по сети. Если он остановится, авария сработает: { $modules }.
watch-hurried = Поэтому опрос идёт раз в { $seconds } с, чаще выбранного.
watch-too-slow = Цикл опроса длиннее самого короткого тайм-аута, поэтому эта авария срабатывает и сейчас. Выберите более быструю линию или протокол либо увеличьте тайм-аут.
watch-modules = Значения всех модулей
watch-no-modules = Модули пока не найдены, наблюдать не за чем.
watch-inputs = Входы
watch-outputs = Выходы

## Trends

watch-trend = График
watch-no-trend = Нажмите на канал выше, чтобы увидеть его график, до восьми сразу. Все каналы уже записываются.
watch-channel = { $address } · { $channel }
watch-time = Время с открытия страницы
watch-lines = Значения во времени
watch-lanes = Включения и выключения во времени
watch-steer = Сдвиг: перетаскивание или ← →. Масштаб: щёлкните, затем колесо или + −.
watch-zoom-in = Увеличить
watch-zoom-out = Уменьшить
watch-earlier = Раньше
watch-later = Позже
watch-whole = Показать всё
watch-now = К последним значениям
watch-window-live = Последние { $seconds } с
watch-window-still = { $seconds } с из истории
watch-module = Модуль
watch-add = Добавить на график
watch-remove = Убрать с графика
watch-clear = Убрать все
watch-save = Сохранить CSV
watch-save-module = Сохранить историю всех его каналов
watch-csv-clock = Дата и время
watch-csv-lowest = Минимум за { $seconds } с
watch-csv-highest = Максимум за { $seconds } с

## Driving

drive-take = Взять управление
drive-help = Выход включает всё, что к нему подключено. Прежде чем взять управление, убедитесь, что это безопасно.
drive-help-held = Каждая кнопка действует сразу, результат проверяется чтением. Когда вы закончите, страница предложит восстановить выходы.
drive-alarm = Опрос не даёт сработать аварии этого модуля. Через { $seconds } с после его остановки выходы перейдут в аварийное состояние.
drive-outputs = Управление выходами
drive-on = Включить
drive-off = Выключить
drive-duty = ШИМ, %
drive-set = Задать
drive-counters = Счётчики
drive-counters-help = Сброс нельзя отменить.
drive-reset = Сбросить
drive-lock-logic = Выходом управляет встроенная логика ({ $logic }), команды по сети он не выполняет. Чтобы управлять им отсюда, задайте Log = 0.
drive-lock-probes = Переключатель DIP3 выключен: реле повторяют состояние датчиков и не выполняют команды по сети. Чтобы управлять ими отсюда, включите DIP3.
drive-not-taken = Ничего не отправлено. Сначала возьмите управление модулем.
drive-banner = Ручное управление
drive-banner-text = Выходы модуля с адресом { $address } выполняют ваши команды.
drive-release = Закончить управление
drive-lost = Модуля, которым вы управляли, больше нет по адресу { $address }, управление прекращено. Выходы не восстановлены: проверьте их.

## Leaving

drive-ask-release = Закончить ручное управление?
drive-ask-pause = Приостановить опрос?
drive-ask-listen = Прекратить передачу и только слушать?
drive-ask-check = Остановить опрос на несколько секунд?
drive-ask-switch = Отключиться от шины?
drive-changed = Вы изменили выходы модуля с адресом { $address }. До ручного управления: { $outputs }.
drive-rest-off = { $others ->
    [0] все были выключены
   *[other] остальные были выключены
}
drive-will-trip = Опрос не даёт сработать аварии по сети. Если другого мастера нет, после остановки она сработает: { $modules }. Выходы перейдут в аварийное состояние.
drive-stop = Остановить опрос
drive-put-back = Восстановить выходы
drive-leave-as-is = Оставить как есть
drive-not-put-back = Выходы модуля с адресом { $address } не восстановлены. { $cause }

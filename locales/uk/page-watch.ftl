## Polling

watch-interval = Інтервал опитування
watch-fastest = Якнайчастіше
watch-every = Раз на { $seconds } с
watch-rate = Опитувань за секунду: { $polls }; кожен модуль раз на { $round } с
watch-pause = Пауза
watch-go-on = Продовжити
watch-resume = Відновити опитування
watch-paused = Пауза
watch-paused-text = Модулі не опитуються, показані значення застаріли.
watch-not-polled = Опитування зупинено
watch-time-out = адреса { $address } через { $seconds } с
watch-guarding = Опитування не дає спрацювати мережевій аварії. Якщо воно зупиниться, аварія спрацює: { $modules }.
watch-hurried = Тому опитування йде раз на { $seconds } с, частіше за обране.
watch-too-slow = Цикл опитування довший за найкоротший тайм-аут, тому ця аварія спрацьовує й зараз. Оберіть швидшу лінію чи протокол або збільште тайм-аут.
watch-modules = Значення всіх модулів
watch-no-modules = Модулів поки не знайдено, спостерігати нема за чим.
watch-inputs = Входи
watch-outputs = Виходи

## Trends

watch-trend = Графік
watch-no-trend = Натисніть на канал вище, щоб побачити його графік, до восьми одразу. Усі канали вже записуються.
watch-channel = { $address } · { $channel }
watch-time = Час від відкриття сторінки
watch-lines = Значення в часі
watch-lanes = Увімкнення та вимкнення в часі
watch-steer = Зсув: перетягування або ← →. Масштаб: клацніть, далі коліщатко або + −.
watch-zoom-in = Збільшити
watch-zoom-out = Зменшити
watch-earlier = Раніше
watch-later = Пізніше
watch-whole = Показати все
watch-now = До останніх значень
watch-window-live = Останні { $seconds } с
watch-window-still = { $seconds } с з історії
watch-module = Модуль
watch-add = Додати на графік
watch-remove = Прибрати з графіка
watch-clear = Прибрати всі
watch-save = Зберегти CSV
watch-save-module = Зберегти історію всіх його каналів
watch-csv-clock = Дата й час
watch-csv-lowest = Мінімум за { $seconds } с
watch-csv-highest = Максимум за { $seconds } с

## Driving

drive-take = Взяти керування
drive-help = Вихід вмикає все, що до нього підключено. Перш ніж узяти керування, переконайтеся, що це безпечно.
drive-help-held = Кожна кнопка діє одразу, результат перевіряється читанням. Коли ви завершите, сторінка запропонує відновити виходи.
drive-alarm = Опитування не дає спрацювати аварії цього модуля. Через { $seconds } с після його зупинки виходи перейдуть в аварійний стан.
drive-outputs = Керування виходами
drive-on = Увімкнути
drive-off = Вимкнути
drive-duty = ШІМ, %
drive-set = Задати
drive-counters = Лічильники
drive-counters-help = Скидання не можна скасувати.
drive-reset = Скинути
drive-lock-logic = Виходом керує вбудована логіка ({ $logic }), команд із мережі він не виконує. Щоб керувати ним звідси, задайте Log = 0.
drive-lock-probes = Перемикач DIP3 вимкнено: реле повторюють стан датчиків і не виконують команд із мережі. Щоб керувати ними звідси, увімкніть DIP3.
drive-not-taken = Нічого не надіслано. Спершу візьміть керування модулем.
drive-banner = Ручне керування
drive-banner-text = Виходи модуля з адресою { $address } виконують ваші команди.
drive-release = Завершити керування
drive-lost = Модуля, яким ви керували, більше немає за адресою { $address }, керування припинено. Виходи не відновлено: перевірте їх.

## Leaving

drive-ask-release = Завершити ручне керування?
drive-ask-pause = Призупинити опитування?
drive-ask-listen = Припинити передавання й лише слухати?
drive-ask-check = Зупинити опитування на кілька секунд?
drive-ask-switch = Від’єднатися від шини?
drive-changed = Ви змінили виходи модуля з адресою { $address }. До ручного керування: { $outputs }.
drive-rest-off = { $others ->
    [0] усі були вимкнені
   *[other] решта були вимкнені
}
drive-will-trip = Опитування не дає спрацювати мережевій аварії. Якщо іншого майстра немає, після зупинки вона спрацює: { $modules }. Виходи перейдуть в аварійний стан.
drive-stop = Зупинити опитування
drive-put-back = Відновити виходи
drive-leave-as-is = Залишити як є
drive-not-put-back = Виходи модуля з адресою { $address } не відновлено. { $cause }

## Top bar and strip

product = Конфигуратор Мх110
skip = К основной части
language = Язык
theme = Тема
theme-system = Тема системы
theme-light = Светлая
theme-dark = Тёмная
strip-demo = Демо
strip-demo-text = Модули эмулируются. Настоящее оборудование не затрагивается.
strip-hardware = Оборудование
strip-hardware-text = Это настоящие модули. Всё, что вы запишете, подействует на установку.
strip-unplugged-text = Адаптер отключён. Подключите его снова, чтобы продолжить; черновик сохранён.
leave-demo = Выйти из демо
leave-adapter = Отключиться
leave-busy = Страница не отключится, пока не закончится операция: { $job }.

## First screen

start-title = Настройка модулей Мх110 из браузера
start-lead = Ничего не нужно устанавливать. Каждое изменение вы видите до записи, а записанное проверяется чтением.
start-adapter-title = У меня есть модуль
start-adapter-text = Соедините A с A и B с B на адаптере USB – RS-485 и подайте питание на модуль. Страница найдёт его сама и без вашей команды будет только читать.
start-connect = Подключить адаптер
start-other-port = Выбрать другой порт
start-demo-title = Хочу ознакомиться
start-demo-text = Четыре эмулируемых модуля с живыми сигналами. Они отвечают байт в байт, как описано в руководствах, и сломать ничего нельзя.
start-demo = Попробовать демо
start-models = Для МК110-8Д.4Р (оба поколения), МУ110-16Р, МВ110-8АС и МК110-4К.4Р.
start-disclaimer = Проект не связан с ОВЕН и AQTECK. Он сделан по их руководствам и ещё не проверялся на настоящем модуле.
serial-insecure = Браузеры дают доступ к портам только защищённым страницам. Откройте её по https:// или на localhost. Демо работает и так.
serial-unsupported = Этот браузер не работает с последовательными портами. Нужен Chrome, Edge или Firefox от версии 151 на компьютере. Демо работает и так.
serial-forbidden = Браузер не показал список портов. Разрешите их в настройках сайта и нажмите кнопку ещё раз.
serial-none-chosen = Порт не выбран. Если адаптера не было в списке, подключите его, установите драйвер и повторите.

## Bus list

side-label = Модули и инструменты
side-modules = Модули
side-tools = Инструменты
side-searching = Поиск модулей…
side-empty = Пока не найдено
side-silent = Не отвечает
side-draft = Есть черновик
side-unknown = Неизвестный прибор
tool-find = Найти модули

## Traffic

traffic = Обмен
traffic-frames = Кадры, новые сверху
traffic-hold = Остановить список
traffic-time = Время, с
traffic-kind = Кадр
traffic-bytes = Байты
traffic-meaning = Расшифровка
tool-move = Адреса и скорость
tool-watch = Наблюдение
tool-project = Файл проекта
tool-diagnose = Диагностика
tool-procedures = Процедуры
tool-lessons = Уроки
tool-help = Поддержка

## Top bar and strip

product = Конфігуратор Мх110
skip = До основної частини
language = Мова
theme = Тема
theme-system = Тема системи
theme-light = Світла
theme-dark = Темна
strip-demo = Демо
strip-demo-text = Модулі емулюються. Нічого справжнього не вмикається.
strip-hardware = Обладнання
strip-hardware-text = Це справжні модулі. Усе, що ви запишете, подіє на установку.
strip-unplugged-text = Адаптер від’єднано. Під’єднайте його знову, щоб продовжити; чернетку збережено.
leave-demo = Вийти з демо
leave-adapter = Від’єднатися
leave-busy = Сторінка не від’єднається, доки не завершиться операція: { $job }.

## First screen

start-title = Налаштування модулів Мх110 із браузера
start-lead = Нічого не треба встановлювати. Кожну зміну ви перевіряєте до запису, а кожен запис зчитується назад.
start-adapter-title = У мене є модуль
start-adapter-text = З’єднайте A з A та B з B на адаптері USB – RS-485 і подайте живлення на модуль. Сторінка знайде його сама і без вашої команди лише читатиме.
start-connect = Під’єднати адаптер
start-other-port = Вибрати інший порт
start-demo-title = Хочу роздивитися
start-demo-text = Чотири емульовані модулі з живими сигналами. Вони відповідають байт у байт за настановами, і нічого не можна зламати.
start-demo = Спробувати демо
start-models = Для МК110-8Д.4Р (обидва покоління), МУ110-16Р, МВ110-8АС та МК110-4К.4Р.
start-disclaimer = Проєкт не пов’язаний з ОВЕН та AQTECK. Його зроблено за їхніми настановами й ще не перевірено на справжньому модулі.
serial-insecure = Браузери надають доступ до портів лише захищеним сторінкам. Відкрийте її через https:// або на localhost. Демо працює й так.
serial-unsupported = Цей браузер не працює з послідовними портами. Потрібен Chrome, Edge або Firefox від версії 151 на комп’ютері. Демо працює й так.
serial-forbidden = Браузер не показав список портів. Дозвольте їх у налаштуваннях сайту й натисніть кнопку ще раз.
serial-none-chosen = Порт не вибрано. Якщо адаптера не було у списку, під’єднайте його, встановіть драйвер і повторіть.

## Bus list

side-label = Модулі та інструменти
side-modules = Модулі
side-tools = Інструменти
side-searching = Пошук модулів…
side-empty = Поки не знайдено
side-silent = Не відповідає
side-draft = Є чернетка
side-unknown = Невідомий пристрій
tool-find = Знайти модулі

## Traffic

traffic = Обмін
traffic-frames = Кадри, нові вгорі
traffic-hold = Зупинити список
traffic-time = Час, с
traffic-kind = Кадр
traffic-bytes = Байти
traffic-meaning = Розшифрування
tool-move = Адреси та швидкість
tool-watch = Спостереження
tool-project = Файл проєкту
tool-diagnose = Діагностика
tool-procedures = Процедури
tool-lessons = Уроки
tool-help = Підтримка

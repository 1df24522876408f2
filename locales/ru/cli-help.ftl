### The `--help` of the `mx110` binary.

cli-help-about = Настройка, наблюдение и эмуляция модулей ввода-вывода ОВЕН Мх110 с RS-485
cli-help-examples =
    Примеры:
      mx110 serve
      mx110 emulate mv110-8as@16 --pty /tmp/mx110
      mx110 read --port /tmp/mx110 --address 16 > boiler.toml
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run

    Код завершения: 0 — готово, 1 — не удалось выполнить, 2 — ошибка в команде или в файле.
cli-help-lang = Язык сообщений и комментариев
cli-help-port = Последовательный порт, например /dev/ttyUSB0 или COM3, прозрачный преобразователь tcp://УЗЕЛ:ПОРТ или шлюз modbus-tcp://УЗЕЛ[:502]
cli-help-address = Адрес модуля
cli-help-line = Его скорость и формат

## What stands for a value

cli-value-address = АДРЕС
cli-value-dir = ПАПКА
cli-value-file = ФАЙЛ
cli-value-clock = ЧАСЫ
cli-value-interval = ПЕРИОД
cli-value-lang = ЯЗЫК
cli-value-line = СВЯЗЬ
cli-value-lines = СВЯЗЬ|all
cli-value-link = ССЫЛКА
cli-value-list = СПИСОК
cli-value-model-at = МОДЕЛЬ@АДРЕС
cli-value-module = МОДЕЛЬ@АДРЕС[:СВЯЗЬ]
cli-value-place = АДРЕС[:СВЯЗЬ]
cli-value-port = ПОРТ
cli-value-protocol = ПРОТОКОЛ
cli-value-seconds = СЕКУНДЫ
cli-value-shell = ОБОЛОЧКА
cli-value-socket = IP:ПОРТ

## serve

cli-help-serve = Запустить веб-сервер со страницей конфигуратора
cli-help-serve-listen = Адрес и порт сервера; порт 0 — любой свободный
cli-help-serve-site = Брать сайт из этой папки вместо встроенного
cli-help-relay = Ограничения ретранслятора удалённой помощи
cli-help-relay-rooms = Одновременных сеансов; 0 отключает ретранслятор
cli-help-relay-rate = Сообщений в секунду от одного клиента
cli-help-relay-idle = Сколько секунд клиент может ничего не отправлять; ничего не читать он может вдвое меньше
cli-help-serve-examples =
    Примеры:
      mx110 serve
      mx110 serve --listen 127.0.0.1:9000 --site dist

## emulate

cli-help-emulate = Запустить виртуальные модули за последовательным портом или портом TCP
cli-help-emulate-module = Модуль, например mv110-8as@16 или mu110-16r@32:19200-8E1
cli-help-emulate-models = Модели; отмеченные * сначала работают только по протоколу ОВЕН:
cli-help-emulate-bench = Начать с файла стенда; его модули идут перед указанными здесь
cli-help-emulate-pty = Сделать этот путь символической ссылкой на виртуальный последовательный порт (кроме Windows)
cli-help-emulate-tcp = Передавать те же байты по TCP, как шлюз RS-485 — Ethernet (это не Modbus TCP)
cli-help-emulate-tcp-line = Скорость и формат самого шлюза [по умолчанию: как у первого модуля при запуске]
cli-help-emulate-clock = Что движет время
cli-help-emulate-real = Обычные часы: ответы идут столько же, сколько по проводу
cli-help-emulate-manual = Только `advance` и время каждого обмена: ответы приходят сразу
cli-help-emulate-log = Записывать весь обмен в этот файл: секунды, отправитель (pty, tcp или bus) и шестнадцатеричные байты
cli-help-emulate-examples =
    Примеры:
      mx110 emulate mv110-8as@16 mk110-8d4r@32:115200-8N1 --pty /tmp/mx110
      mx110 emulate --bench boiler.toml --tcp 127.0.0.1:5020 --clock manual

    Модуль слышит клиента только на своей скорости. Псевдотерминал не передаёт чётность, поэтому там
    подходит любой формат; pyserial не даёт задать на нём чётность и работает без неё.

    Печатает `ready` и работает до сигнала остановки. Строки стандартного ввода управляют физической
    стороной; ответ — `ok`, значение или `error: ...`. Модули нумеруются с 1 в порядке перечисления.
      set 1 di3 1|0             set 2 ai1 16mA|7.5V|open    set 2 ai1 sine 12mA 4mA 50Hz
      set 3 probe1 500|dry      set 3 dip3 1|0              set 1 factory|protect|power 1|0
      set 4 ai1 138.5ohm|4.096mV|100C|short                 set 4 cj 25C
      set 5 u1 230V             set 5 i1 2A                 set 5 phi1 30deg
      set 5 f 50Hz              set 6 w1 12.5kg|open        set 7 ph 7.2
      set 7 orp 200mV           set 7 t 25C|open            set 8 m 5mH
      set 2 ai1 from 9 ao3      get 9 ao3                   get 5 u1
      get 1 do2                 get 1 alarm                 advance 1500ms|0.4ms|2s

## scan

cli-help-scan = Найти модули, ничего в них не записывая
cli-help-scan-line = Скорость и формат для поиска; `all` — все скорости в формате 8N1
cli-help-scan-addresses = Адреса и диапазоны через запятую [по умолчанию: 1-247; с --thorough — все]
cli-help-scan-all-formats = Пробовать каждую скорость с любой чётностью и любым числом бит данных и стоп-бит
cli-help-scan-thorough = Добавить медленный проход: долгие задержки ответа, 11-битные адреса и другие протоколы
cli-help-scan-json = Вывести в конце один массив JSON вместо строки на каждый найденный прибор
cli-help-scan-examples =
    Примеры:
      mx110 scan --port /dev/ttyUSB0                          247 адресов на 9600-8N1
      mx110 scan --port /dev/ttyUSB0 --line all --json        то же на всех скоростях
      mx110 scan --port COM3 --line all --all-formats --addresses 16,24,32-40

## read

cli-help-read = Вывести настройки модуля в виде файла проекта
cli-help-read-protocol = Предпочтительный протокол; параметр, которого в нём нет, читается по другому
cli-help-read-examples =
    Примеры:
      mx110 read --port /dev/ttyUSB0 --address 16 > boiler.toml
      mx110 read --port COM3 --address 32 --line 115200-8E1 --protocol owen

## apply

cli-help-apply = Записать файл проекта в модули и проверить каждое значение
cli-help-apply-file = Файл проекта для одного модуля или всей шины
cli-help-apply-at = Где модуль сейчас, если не там, где указано в файле; СВЯЗЬ по умолчанию — 9600-8N1
cli-help-apply-dry-run = Показать изменения и ничего не записывать
cli-help-apply-yes = Записать без подтверждения
cli-help-apply-examples =
    Примеры:
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run    только показать изменения
      mx110 apply boiler.toml --port /dev/ttyUSB0              показать, спросить, записать, проверить
      mx110 apply boiler.toml --port COM3 --at 16 --yes        настроить новый модуль

## watch

cli-help-watch = Выводить текущие значения модуля или всего проекта в формате CSV
cli-help-watch-protocol = Протокол опроса
cli-help-watch-count = Остановиться после стольких опросов [по умолчанию: работать до прерывания]
cli-help-watch-interval = Время от начала одного опроса до начала следующего, например 250ms или 2s
cli-help-watch-examples =
    Примеры:
      mx110 watch --port /dev/ttyUSB0 --address 16 --interval 1s > log.csv
      mx110 watch --port /dev/ttyUSB0 --project cabinet.toml --interval 10s > log.csv
      mx110 watch --port COM3 --address 32 --protocol dcon --count 1

    Пока идёт опрос, сетевой тайм-аут модуля не истекает; после остановки он может сработать.

## decode

cli-help-decode = Расшифровать кадры из журнала любого мастера или монитора порта либо из простого списка
cli-help-decode-file = Журнал [по умолчанию: стандартный ввод]
cli-help-decode-model = Модель по адресу, чтобы у её регистров появились имена; можно повторять
cli-help-decode-examples =
    Примеры:
      mx110 decode capture.txt
      echo '10 03 00 33 00 01 77 44' | mx110 decode --model mk110-8d4r@16
      echo '#HGHGTMOHPGMO' | mx110 decode

    Пустые строки и строки, которые начинаются с '# ', пропускаются.

## completions

cli-help-completions = Вывести сценарий автодополнения этих команд для оболочки
cli-help-completions-shell = Оболочка, которая будет читать сценарий
cli-help-completions-examples =
    Пример:
      source <(mx110 completions bash)

## What clap writes by itself. The English is found in its output, so it must be clap's to the letter.

cli-clap-usage = Вызов:
cli-clap-commands = Команды:
cli-clap-arguments = Аргументы:
cli-clap-options = Параметры:
cli-clap-some-options = ПАРАМЕТРЫ
cli-clap-a-command = КОМАНДА
cli-clap-help-command = Показать эту справку или справку по команде
cli-clap-help-topic = Команда, по которой нужна справка
cli-clap-help = Показать справку
cli-clap-version = Показать версию
cli-clap-more = подробнее:
cli-clap-less = кратко:
cli-clap-default = по умолчанию:
cli-clap-values = варианты:
cli-clap-values-heading = Варианты:

### The `--help` of the `mx110` binary.

cli-help-about = Налаштування, спостереження та емуляція модулів вводу-виводу ОВЕН Мх110 з RS-485
cli-help-examples =
    Приклади:
      mx110 serve
      mx110 emulate mv110-8as@16 --pty /tmp/mx110
      mx110 read --port /tmp/mx110 --address 16 > boiler.toml
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run

    Код завершення: 0 — готово, 1 — не вдалося виконати, 2 — помилка в команді або у файлі.
cli-help-lang = Мова повідомлень і коментарів
cli-help-port = Послідовний порт, наприклад /dev/ttyUSB0 або COM3, прозорий перетворювач tcp://ВУЗОЛ:ПОРТ або шлюз modbus-tcp://ВУЗОЛ[:502]
cli-help-address = Адреса модуля
cli-help-line = Його швидкість і формат

## What stands for a value

cli-value-address = АДРЕСА
cli-value-dir = ТЕКА
cli-value-file = ФАЙЛ
cli-value-clock = ГОДИННИК
cli-value-interval = ПЕРІОД
cli-value-lang = МОВА
cli-value-line = ЗВ’ЯЗОК
cli-value-lines = ЗВ’ЯЗОК|all
cli-value-link = ПОСИЛАННЯ
cli-value-list = СПИСОК
cli-value-model-at = МОДЕЛЬ@АДРЕСА
cli-value-module = МОДЕЛЬ@АДРЕСА[:ЗВ’ЯЗОК]
cli-value-place = АДРЕСА[:ЗВ’ЯЗОК]
cli-value-port = ПОРТ
cli-value-protocol = ПРОТОКОЛ
cli-value-seconds = СЕКУНДИ
cli-value-shell = ОБОЛОНКА
cli-value-socket = IP:ПОРТ

## serve

cli-help-serve = Запустити вебсервер зі сторінкою конфігуратора
cli-help-serve-listen = Адреса й порт сервера; порт 0 — будь-який вільний
cli-help-serve-site = Брати сайт із цієї теки замість вбудованого
cli-help-relay = Обмеження ретранслятора віддаленої допомоги
cli-help-relay-rooms = Одночасних сеансів; 0 вимикає ретранслятор
cli-help-relay-rate = Повідомлень за секунду від одного клієнта
cli-help-relay-idle = Скільки секунд клієнт може нічого не надсилати; нічого не читати він може вдвічі менше
cli-help-serve-examples =
    Приклади:
      mx110 serve
      mx110 serve --listen 127.0.0.1:9000 --site dist

## emulate

cli-help-emulate = Запустити віртуальні модулі за послідовним портом або портом TCP
cli-help-emulate-module = Модуль, наприклад mv110-8as@16 або mu110-16r@32:19200-8E1
cli-help-emulate-models = Моделі; позначені * спершу працюють лише за протоколом ОВЕН:
cli-help-emulate-bench = Почати з файлу стенда; його модулі йдуть перед указаними тут
cli-help-emulate-pty = Зробити цей шлях символічним посиланням на віртуальний послідовний порт (крім Windows)
cli-help-emulate-tcp = Передавати ті самі байти через TCP, як шлюз RS-485 — Ethernet (це не Modbus TCP)
cli-help-emulate-tcp-line = Швидкість і формат самого шлюзу [типово: як у першого модуля під час запуску]
cli-help-emulate-clock = Що рухає час
cli-help-emulate-real = Звичайний годинник: відповіді йдуть стільки ж, скільки проводом
cli-help-emulate-manual = Лише `advance` і час кожного обміну: відповіді надходять одразу
cli-help-emulate-log = Записувати весь обмін у цей файл: секунди, відправник (pty, tcp або bus) і шістнадцяткові байти
cli-help-emulate-examples =
    Приклади:
      mx110 emulate mv110-8as@16 mk110-8d4r@32:115200-8N1 --pty /tmp/mx110
      mx110 emulate --bench boiler.toml --tcp 127.0.0.1:5020 --clock manual

    Модуль чує клієнта лише на своїй швидкості. Псевдотермінал не передає парність, тому там
    підходить будь-який формат; pyserial не дає задати на ньому парність і працює без неї.

    Друкує `ready` і працює до сигналу зупинки. Рядки стандартного вводу керують фізичним боком;
    відповідь — `ok`, значення або `error: ...`. Модулі нумеруються з 1 у порядку переліку.
      set 1 di3 1|0             set 2 ai1 16mA|7.5V|open    set 2 ai1 sine 12mA 4mA 50Hz
      set 3 probe1 500|dry      set 3 dip3 1|0              set 1 factory|protect|power 1|0
      set 4 ai1 138.5ohm|4.096mV|100C|short                 set 4 cj 25C
      set 5 u1 230V             set 5 i1 2A                 set 5 phi1 30deg
      set 5 f 50Hz              set 6 w1 12.5kg|open        set 7 ph 7.2
      set 7 orp 200mV           set 7 t 25C|open            set 8 m 5mH
      set 2 ai1 from 9 ao3      get 9 ao3                   get 5 u1
      get 1 do2                 get 1 alarm                 advance 1500ms|0.4ms|2s

## scan

cli-help-scan = Знайти модулі, нічого в них не записуючи
cli-help-scan-line = Швидкість і формат для пошуку; `all` — усі швидкості у форматі 8N1
cli-help-scan-addresses = Адреси й діапазони через кому [типово: 1-247; з --thorough — усі]
cli-help-scan-all-formats = Пробувати кожну швидкість із будь-якою парністю та кількістю біт даних і стоп-біт
cli-help-scan-thorough = Додати повільний прохід: довгі затримки відповіді, 11-бітні адреси та інші протоколи
cli-help-scan-json = Вивести наприкінці один масив JSON замість рядка на кожен знайдений пристрій
cli-help-scan-examples =
    Приклади:
      mx110 scan --port /dev/ttyUSB0                          247 адрес на 9600-8N1
      mx110 scan --port /dev/ttyUSB0 --line all --json        те саме на всіх швидкостях
      mx110 scan --port COM3 --line all --all-formats --addresses 16,24,32-40

## read

cli-help-read = Вивести налаштування модуля як файл проєкту
cli-help-read-protocol = Бажаний протокол; параметр, якого в ньому немає, читається за іншим
cli-help-read-examples =
    Приклади:
      mx110 read --port /dev/ttyUSB0 --address 16 > boiler.toml
      mx110 read --port COM3 --address 32 --line 115200-8E1 --protocol owen

## apply

cli-help-apply = Записати файл проєкту в модулі й перевірити кожне значення
cli-help-apply-file = Файл проєкту для одного модуля або всієї шини
cli-help-apply-at = Де модуль зараз, якщо не там, де вказано у файлі; ЗВ’ЯЗОК типово — 9600-8N1
cli-help-apply-dry-run = Показати зміни й нічого не записувати
cli-help-apply-yes = Записати без підтвердження
cli-help-apply-examples =
    Приклади:
      mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run    лише показати зміни
      mx110 apply boiler.toml --port /dev/ttyUSB0              показати, запитати, записати, перевірити
      mx110 apply boiler.toml --port COM3 --at 16 --yes        налаштувати новий модуль

## watch

cli-help-watch = Виводити поточні значення модуля або всього проєкту у форматі CSV
cli-help-watch-protocol = Протокол опитування
cli-help-watch-count = Зупинитися після стількох опитувань [типово: працювати до переривання]
cli-help-watch-interval = Час від початку одного опитування до початку наступного, наприклад 250ms або 2s
cli-help-watch-examples =
    Приклади:
      mx110 watch --port /dev/ttyUSB0 --address 16 --interval 1s > log.csv
      mx110 watch --port /dev/ttyUSB0 --project cabinet.toml --interval 10s > log.csv
      mx110 watch --port COM3 --address 32 --protocol dcon --count 1

    Поки триває опитування, мережевий тайм-аут модуля не спливає; після зупинки він може спрацювати.

## decode

cli-help-decode = Розшифрувати кадри з журналу будь-якого майстра чи монітора порту або з простого списку
cli-help-decode-file = Журнал [типово: стандартний ввід]
cli-help-decode-model = Модель за адресою, щоб її регістри отримали назви; можна повторювати
cli-help-decode-examples =
    Приклади:
      mx110 decode capture.txt
      echo '10 03 00 33 00 01 77 44' | mx110 decode --model mk110-8d4r@16
      echo '#HGHGTMOHPGMO' | mx110 decode

    Порожні рядки й рядки, що починаються з '# ', пропускаються.

## completions

cli-help-completions = Вивести сценарій автодоповнення цих команд для оболонки
cli-help-completions-shell = Оболонка, яка читатиме сценарій
cli-help-completions-examples =
    Приклад:
      source <(mx110 completions bash)

## What clap writes by itself. The English is found in its output, so it must be clap's to the letter.

cli-clap-usage = Виклик:
cli-clap-commands = Команди:
cli-clap-arguments = Аргументи:
cli-clap-options = Параметри:
cli-clap-some-options = ПАРАМЕТРИ
cli-clap-a-command = КОМАНДА
cli-clap-help-command = Показати цю довідку або довідку щодо команди
cli-clap-help-topic = Команда, щодо якої потрібна довідка
cli-clap-help = Показати довідку
cli-clap-version = Показати версію
cli-clap-more = докладніше:
cli-clap-less = стисло:
cli-clap-default = типово:
cli-clap-values = варіанти:
cli-clap-values-heading = Варіанти:

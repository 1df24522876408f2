### Gateways, on the command line.

cli-gateway-usage = не удалось разобрать { $port }. Прозрачный преобразователь задаётся как tcp://УЗЕЛ:ПОРТ, а шлюз Modbus TCP — как modbus-tcp://УЗЕЛ[:502].
cli-gateway-unknown-host = не удалось подключиться к { $port }: такого имени в сети нет. Проверьте его или укажите IP-адрес.
cli-gateway-refused = не удалось подключиться к { $port }: в соединении отказано. Проверьте номер порта и что шлюз работает как сервер TCP.
cli-gateway-far = не удалось подключиться к { $port }: { $why }. Проверьте адрес, питание шлюза и сеть.
cli-gateway-silent = { $error } В шлюзе должны быть заданы скорость и формат модуля. Если он работает по Modbus TCP, укажите modbus-tcp://.
cli-gateway-silent-modbus = { $error } В шлюзе должны быть заданы скорость и формат модуля. Если это прозрачный преобразователь, укажите tcp://. { $limit }
cli-gateway-ask-unit-one = { $why } На вашем шлюзе это модуль? [д/Н]
cli-gateway-try-unit-one = { $error } Если ваш шлюз передаёт адрес 1 в сеть RS-485, добавьте --unit-1.
cli-gateway-try-model = { $why } Для этого служит --model или модель в файле проекта.
cli-gateway-try-line = { $why } Для этого служит --line.
cli-gateway-try-skip = { $why } Чтобы записать остальное без них, добавьте --skip-unreachable.
cli-gateway-try-change = { $error } Если вы затем перенастроите шлюз, добавьте --will-change-gateway.
cli-gateway-try-retune = { $error } Если вы затем перенастроите шлюз, добавьте --will-change-gateway. Если он и модуль уже работают так, укажите это в --at АДРЕС:СВЯЗЬ.
cli-gateway-modbus-at = Шлюз Modbus TCP по адресу { $address }, связь { $line }
cli-help-gateway = За шлюзом
cli-help-unit-one = Адрес 1 принадлежит модулю, а не самому шлюзу Modbus TCP
cli-help-model = Модель модуля, который не сообщает имени через шлюз Modbus TCP; можно повторять
cli-help-will-change = Разрешить перенос, после которого модуль недоступен, пока вы не перенастроите шлюз
cli-help-skip-unreachable = Пропустить настройки, недоступные через шлюз Modbus TCP, и записать остальные
cli-help-emulate-modbus-tcp = Работать как шлюз Modbus TCP к этим модулям, до 64 клиентов
cli-value-presumed = МОДЕЛЬ[@АДРЕС]

## bridge

cli-bridge-at = Порт { $port } доступен странице по ссылке { $url }
cli-bridge-keep = Любой, у кого есть эта ссылка и доступ к этому адресу, может переключать выходы. Не передавайте её другим.
cli-bridge-public = мост может управлять оборудованием, поэтому принимает соединения только с этого компьютера, а не на { $address }. С другого компьютера подключайтесь через «ssh -L».
cli-help-bridge = Запустить страницу и предоставить ей один порт или шлюз
cli-help-bridge-listen = Локальный адрес и порт сервера; порт 0 — любой свободный
cli-help-bridge-idle = Отключить страницу, которая столько времени не отвечает
cli-help-bridge-line = Скорость и формат, заданные в шлюзе
cli-help-bridge-examples =
    Примеры:
      mx110 bridge --port /dev/ttyUSB0
      mx110 bridge --port modbus-tcp://192.168.1.99 --line 19200-8N1

    Откройте выведенную ссылку. При каждом запуске она новая.

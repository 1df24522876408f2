### Gateways, on the command line.

cli-gateway-usage = не вдалося розібрати { $port }. Прозорий перетворювач задається як tcp://ВУЗОЛ:ПОРТ, а шлюз Modbus TCP — як modbus-tcp://ВУЗОЛ[:502].
cli-gateway-unknown-host = не вдалося підключитися до { $port }: такого імені в мережі немає. Перевірте його або вкажіть IP-адресу.
cli-gateway-refused = не вдалося підключитися до { $port }: у з’єднанні відмовлено. Перевірте номер порту й що шлюз працює як сервер TCP.
cli-gateway-far = не вдалося підключитися до { $port }: { $why }. Перевірте адресу, живлення шлюзу й мережу.
cli-gateway-silent = { $error } У шлюзі мають бути задані швидкість і формат модуля. Якщо він працює за Modbus TCP, вкажіть modbus-tcp://.
cli-gateway-silent-modbus = { $error } У шлюзі мають бути задані швидкість і формат модуля. Якщо це прозорий перетворювач, вкажіть tcp://. { $limit }
cli-gateway-ask-unit-one = { $why } На вашому шлюзі це модуль? [т/Н]
cli-gateway-try-unit-one = { $error } Якщо ваш шлюз передає адресу 1 у мережу RS-485, додайте --unit-1.
cli-gateway-try-model = { $why } Для цього слугує --model або модель у файлі проєкту.
cli-gateway-try-line = { $why } Для цього слугує --line.
cli-gateway-try-skip = { $why } Щоб записати решту без них, додайте --skip-unreachable.
cli-gateway-try-change = { $error } Якщо ви потім переналаштуєте шлюз, додайте --will-change-gateway.
cli-gateway-try-retune = { $error } Якщо ви потім переналаштуєте шлюз, додайте --will-change-gateway. Якщо він і модуль уже працюють так, вкажіть це в --at АДРЕСА:ЗВ’ЯЗОК.
cli-gateway-modbus-at = Шлюз Modbus TCP за адресою { $address }, зв’язок { $line }
cli-help-gateway = За шлюзом
cli-help-unit-one = Адреса 1 належить модулю, а не самому шлюзу Modbus TCP
cli-help-model = Модель модуля, який не повідомляє імені через шлюз Modbus TCP; можна повторювати
cli-help-will-change = Дозволити перенесення, після якого модуль недоступний, доки ви не переналаштуєте шлюз
cli-help-skip-unreachable = Пропустити налаштування, недоступні через шлюз Modbus TCP, і записати решту
cli-help-emulate-modbus-tcp = Працювати як шлюз Modbus TCP до цих модулів, до 64 клієнтів
cli-value-presumed = МОДЕЛЬ[@АДРЕСА]

## bridge

cli-bridge-at = Порт { $port } доступний сторінці за посиланням { $url }
cli-bridge-keep = Кожен, хто має це посилання й доступ до цієї адреси, може перемикати виходи. Не передавайте його іншим.
cli-bridge-public = міст може керувати обладнанням, тому приймає з’єднання лише з цього комп’ютера, а не на { $address }. З іншого комп’ютера підключайтеся через «ssh -L».
cli-help-bridge = Запустити сторінку й надати їй один порт або шлюз
cli-help-bridge-listen = Локальна адреса й порт сервера; порт 0 — будь-який вільний
cli-help-bridge-idle = Відключити сторінку, яка стільки часу не відповідає
cli-help-bridge-line = Швидкість і формат, задані в шлюзі
cli-help-bridge-examples =
    Приклади:
      mx110 bridge --port /dev/ttyUSB0
      mx110 bridge --port modbus-tcp://192.168.1.99 --line 19200-8N1

    Відкрийте виведене посилання. Під час кожного запуску воно нове.

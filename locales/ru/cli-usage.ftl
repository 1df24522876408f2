### Mistakes on the command line of the `mx110` binary.

cli-usage-unknown-command = команды «{ $name }» нет
cli-usage-unknown-argument = неизвестный или лишний аргумент «{ $name }»
cli-usage-missing = не указаны обязательные аргументы: { $names }
cli-usage-no-value = для «{ $name }» не указано значение
cli-usage-bad-value = значение «{ $value }» не подходит для «{ $name }»
cli-usage-repeated = «{ $name }» можно указать только один раз
cli-usage-not-text = один из аргументов — не текст в UTF-8
cli-usage-other = команда не распознана
cli-usage-values = Варианты: { $values }.
cli-usage-similar = Возможно, имелось в виду { $names }?
cli-usage-see-help = Подробности покажет «--help».

## Why a value is refused

cli-usage-whole = нужно целое неотрицательное число
cli-usage-range = число должно быть в пределах { $range }
cli-usage-address = адрес — это число от 0 до { $most }
cli-usage-whole-address = адрес — это целое число, например 16
cli-usage-backwards = сначала укажите меньший адрес: { $range }
cli-usage-module = укажите модель и её адрес, например mv110-8as@16
cli-usage-model-at = пишите так: mv110-8as@16
cli-usage-interval = укажите время до суток с единицей, например 250ms, 2s или 5min
cli-usage-socket = укажите адрес и порт, например 127.0.0.1:8110

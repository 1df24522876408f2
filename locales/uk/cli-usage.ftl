### Mistakes on the command line of the `mx110` binary.

cli-usage-unknown-command = команди «{ $name }» немає
cli-usage-unknown-argument = невідомий або зайвий аргумент «{ $name }»
cli-usage-missing = не вказано обов’язкові аргументи: { $names }
cli-usage-no-value = для «{ $name }» не вказано значення
cli-usage-bad-value = значення «{ $value }» не підходить для «{ $name }»
cli-usage-repeated = «{ $name }» можна вказати лише один раз
cli-usage-not-text = один з аргументів — не текст в UTF-8
cli-usage-other = команду не розпізнано
cli-usage-values = Варіанти: { $values }.
cli-usage-similar = Можливо, малося на увазі { $names }?
cli-usage-see-help = Подробиці покаже «--help».

## Why a value is refused

cli-usage-whole = потрібне ціле невід’ємне число
cli-usage-range = число має бути в межах { $range }
cli-usage-address = адреса — це число від 0 до { $most }
cli-usage-whole-address = адреса — це ціле число, наприклад 16
cli-usage-backwards = спершу вкажіть меншу адресу: { $range }
cli-usage-module = вкажіть модель та її адресу, наприклад mv110-8as@16
cli-usage-model-at = пишіть так: mv110-8as@16
cli-usage-interval = вкажіть час до доби з одиницею, наприклад 250ms, 2s або 5min
cli-usage-socket = вкажіть адресу й порт, наприклад 127.0.0.1:8110

### Meters of the mains, load cells, pH electrodes and inductive sensors.

## Meters

param-voltage-ratio = Коэффициент трансформации напряжения
param-voltage-ratio-help = Первичное напряжение, делённое на вторичное: 60 для 6000/100 В. Без трансформатора — 1.
param-current-ratio = Коэффициент трансформации тока
param-current-ratio-help = Первичный ток, делённый на вторичный: 40 для 200/5 А. Без трансформатора — 1.
param-mode = Режим
param-mode-help = Включает целочисленные коэффициенты и управляет юстировкой. Эта программа его только читает.
param-voltage = Напряжение
param-voltage-help = Действующее напряжение, умноженное на коэффициент трансформации.
param-current = Ток
param-current-help = Действующий ток, умноженный на коэффициент трансформации.
param-apparent-power = Полная мощность
param-apparent-power-help = Произведение напряжения и тока.
param-active-power = Активная мощность
param-active-power-help = Мощность, которую потребляет нагрузка.
param-reactive-power = Реактивная мощность
param-reactive-power-help = Мощность, которой нагрузка обменивается с сетью.
param-power-factor = Коэффициент мощности
param-power-factor-help = cos φ: отношение активной мощности к полной.
param-phase-angle = Фазовый угол
param-phase-angle-help = Угол между напряжениями двух фаз; в норме 120°.
param-line-voltage = Межфазное напряжение
param-line-voltage-help = Напряжение между двумя фазами.
param-neutral-current = Ток нейтрали
param-neutral-current-help = Близок к нулю при равномерной нагрузке фаз.
param-frequency = Частота
param-frequency-help = Частота сети.
term-meter-protocol-help = Модуль работает только по нему, сразу после записи. Большинству ПЛК нужен Modbus RTU.
term-commit-help = Запись 0x81 сохраняет все настройки и переключает адрес, параметры связи и протокол.

## Load cells

param-excitation = Питание датчика
param-excitation-help = Для всех датчиков. Знакопеременное питание устраняет дрейф, вносимый проводкой.
param-sampling-rate = Частота дискретизации
param-sampling-rate-help = Чем ниже частота, тем стабильнее вес. Некоторые частоты подавляют и сетевую помеху.
param-scan-rate = { param-sampling-rate }
param-scan-rate-help = { param-sampling-rate-help }
param-channel-on = Канал
param-channel-on-help = Отключите, если тензодатчик не подключён.
param-sensitivity = Чувствительность
param-sensitivity-help = Возьмите значение из паспорта датчика или ближайшее большее.
param-use-tare = Учитывать вес тары
param-use-tare-help = Включите, чтобы получать вес нетто.
param-tare = Вес тары
param-tare-help = Вес одной пустой тары в единицах шкалы.
param-tare-count = Множитель веса тары
param-tare-count-help = Сколько раз вычитается вес тары (предположительно). В новом модуле стоит 0, записать который нельзя.
param-average-length = Длина скользящего среднего
param-average-length-help = Сколько отсчётов усредняется. Чем больше, тем стабильнее, но медленнее.
param-scaled = Показание
param-scaled-help = Значение в единицах шкалы.
param-share = Доля шкалы
param-share-help = Показание в процентах шкалы.
param-cell-signal = Сигнал датчика
param-cell-signal-help = Напряжение моста до масштабирования.
param-take-tare = Запомнить вес тары
param-take-tare-help = Принимает текущий вес за вес тары.
term-weight = Вес
term-weight-help = В единицах шкалы, за вычетом тары, если она учитывается.
term-weight-low-help = Вес при ненагруженном датчике; обычно 0.
term-weight-high-help = Вес при полном сигнале датчика; обычно его номинальная нагрузка.
choice-excitation-0 = Постоянное
choice-excitation-1 = Знакопеременное
choice-rate = { $rate } Гц
choice-rate-rejecting = { $rate } Гц (подавляет { $hum } Гц)
choice-sensitivity = ±{ $size } мВ/В

## pH

param-measurand = Измеряемая величина
param-measurand-help = Что измеряет электрод.
param-thermometer = Датчик температуры
param-thermometer-help = Термометр в растворе, если он есть.
param-compensation = Термокомпенсация
param-compensation-help = Автоматическая — по датчику температуры, ручная — по заданному значению.
param-manual-temperature = Заданная температура
param-manual-temperature-help = Температура раствора для ручной термокомпенсации.
param-iso-voltage = ЭДС изопотенциальной точки
param-iso-voltage-help = Eи из паспорта электрода.
param-iso-acidity = pH изопотенциальной точки
param-iso-acidity-help = pHи из паспорта электрода.
param-acidity = pH или ОВП
param-acidity-help = pH или ОВП в мВ, смотря по настройке Sen.T.
param-temperature = Температура
param-temperature-help = Температура раствора.
choice-measurand-0 = pH
choice-measurand-1 = ОВП
choice-thermometer-0 = Pt100
choice-thermometer-1 = Pt1000
choice-thermometer-2 = Нет
choice-compensation-0 = Автоматическая
choice-compensation-1 = Ручная

## Inductive sensors

param-curve = Характеристика датчика
param-curve-help = Как показание зависит от сигнала. Пользовательскую характеристику эта программа не задаёт.
param-comparator = Компаратор аварии
param-comparator-help = Когда устанавливается бит аварии в слове состояния.
param-alarm-low = Нижний порог аварии
param-alarm-low-help = Нижний порог компаратора.
param-alarm-high = Верхний порог аварии
param-alarm-high-help = Верхний порог компаратора.
param-inductance = Взаимная индуктивность
param-inductance-help = Сигнал датчика до масштабирования.
param-inductance-share = Доля диапазона сигнала
param-inductance-share-help = Взаимная индуктивность в процентах диапазона.
param-share-integer = { param-share }, целое
param-share-integer-help = То же с запятой, сдвинутой вправо на заданное число знаков.
param-inductance-integer = { param-inductance }, целое
param-inductance-integer-help = { param-share-integer-help }
param-inductance-share-integer = { param-inductance-share }, целое
param-inductance-share-integer-help = { param-share-integer-help }
term-travel-low-help = Показание при наименьшем сигнале датчика.
term-travel-high-help = Показание при наибольшем сигнале датчика.
choice-curve-0 = Линейная
choice-curve-1 = Квадратичная
choice-curve-2 = Пользовательская
choice-comparator-1 = Между порогами (П-образная)
choice-comparator-2 = За порогами (U-образная)

## Bits of a status word

sign-raised = { $name }. { $help }
sign-factory = Установлена заводская перемычка
sign-factory-help = Сохранённые адрес и параметры связи не действуют.
sign-memory = Ошибка памяти
sign-memory-help = Настройки могут быть потеряны. Проверьте их; если ошибка повторится, нужен ремонт.
sign-converter = { status-no-converter }
sign-converter-help = { status-no-converter-help }
sign-refused = Настройки не приняты
sign-refused-help = Последние записанные не вступили в силу. Прочитайте их заново.
sign-out-of-range = Вне диапазона
sign-out-of-range-help = Проверьте напряжение, ток и трансформаторы.
sign-integer-ratios = Действуют целочисленные коэффициенты
sign-integer-ratios-help = Показанные здесь коэффициенты трансформации не используются.
sign-phase-order = Неверное чередование фаз
sign-phase-order-help = Проверьте, какая фаза к какой клемме подключена.
sign-calibrating = Идёт юстировка
sign-calibrating-help = До её конца показаниям верить нельзя.
sign-sensor = Неисправность датчика
sign-sensor-help = Проверьте датчик и провода.
sign-thermometer = Неисправность датчика температуры
sign-thermometer-help = { sign-sensor-help }
sign-calibration = { status-bad-calibration }
sign-calibration-help = { status-bad-calibration-help }
sign-invalid = { status-wrong }
sign-invalid-help = { status-wrong-help }
sign-not-ready = { status-not-ready }
sign-not-ready-help = { status-not-ready-help }
sign-too-high = { status-too-high }
sign-too-high-help = Проверьте датчик и его диапазон.
sign-too-low = { status-too-low }
sign-too-low-help = { sign-too-high-help }
sign-alarm = Авария
sign-alarm-help = Сработал компаратор аварии.

meter-dcon-quantities = Ток и частота
meter-dcon-phase = Фаза P, считая с 1: напряжение, ток, полная, активная и реактивная мощность без учёта коэффициентов трансформации; затем коэффициент мощности, частота и коэффициенты трансформации напряжения и тока

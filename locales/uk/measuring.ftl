### Meters of the mains, load cells, pH electrodes and inductive sensors.

## Meters

param-voltage-ratio = Коефіцієнт трансформації напруги
param-voltage-ratio-help = Первинна напруга, поділена на вторинну: 60 для 6000/100 В. Без трансформатора — 1.
param-current-ratio = Коефіцієнт трансформації струму
param-current-ratio-help = Первинний струм, поділений на вторинний: 40 для 200/5 А. Без трансформатора — 1.
param-mode = Режим
param-mode-help = Вмикає цілочислові коефіцієнти й керує юстуванням. Ця програма його лише читає.
param-voltage = Напруга
param-voltage-help = Діюча напруга, помножена на коефіцієнт трансформації.
param-current = Струм
param-current-help = Діючий струм, помножений на коефіцієнт трансформації.
param-apparent-power = Повна потужність
param-apparent-power-help = Добуток напруги та струму.
param-active-power = Активна потужність
param-active-power-help = Потужність, яку споживає навантаження.
param-reactive-power = Реактивна потужність
param-reactive-power-help = Потужність, якою навантаження обмінюється з мережею.
param-power-factor = Коефіцієнт потужності
param-power-factor-help = cos φ: відношення активної потужності до повної.
param-phase-angle = Фазовий кут
param-phase-angle-help = Кут між напругами двох фаз; у нормі 120°.
param-line-voltage = Міжфазна напруга
param-line-voltage-help = Напруга між двома фазами.
param-neutral-current = Струм нейтралі
param-neutral-current-help = Близький до нуля за рівномірного навантаження фаз.
param-frequency = Частота
param-frequency-help = Частота мережі.
term-meter-protocol-help = Модуль працює лише за ним, одразу після запису. Більшості ПЛК потрібен Modbus RTU.
term-commit-help = Запис 0x81 зберігає всі налаштування й перемикає адресу, параметри зв’язку та протокол.

## Load cells

param-excitation = Живлення датчика
param-excitation-help = Для всіх датчиків. Знакозмінне живлення усуває дрейф, який вносить проводка.
param-sampling-rate = Частота дискретизації
param-sampling-rate-help = Що нижча частота, то стабільніша вага. Деякі частоти придушують і мережеву заваду.
param-scan-rate = { param-sampling-rate }
param-scan-rate-help = { param-sampling-rate-help }
param-channel-on = Канал
param-channel-on-help = Вимкніть, якщо тензодатчик не підключено.
param-sensitivity = Чутливість
param-sensitivity-help = Візьміть значення з паспорта датчика або найближче більше.
param-use-tare = Враховувати вагу тари
param-use-tare-help = Увімкніть, щоб отримувати вагу нетто.
param-tare = Вага тари
param-tare-help = Вага однієї порожньої тари в одиницях шкали.
param-tare-count = Множник ваги тари
param-tare-count-help = Скільки разів віднімається вага тари (імовірно). У новому модулі стоїть 0, записати який не можна.
param-average-length = Довжина ковзного середнього
param-average-length-help = Скільки відліків усереднюється. Що більше, то стабільніше, але повільніше.
param-scaled = Показ
param-scaled-help = Значення в одиницях шкали.
param-share = Частка шкали
param-share-help = Показ у відсотках шкали.
param-cell-signal = Сигнал датчика
param-cell-signal-help = Напруга моста до масштабування.
param-take-tare = Запам’ятати вагу тари
param-take-tare-help = Бере поточну вагу за вагу тари.
term-weight = Вага
term-weight-help = В одиницях шкали, без тари, якщо її враховують.
term-weight-low-help = Вага за ненавантаженого датчика; зазвичай 0.
term-weight-high-help = Вага за повного сигналу датчика; зазвичай його номінальне навантаження.
choice-excitation-0 = Постійне
choice-excitation-1 = Знакозмінне
choice-rate = { $rate } Гц
choice-rate-rejecting = { $rate } Гц (придушує { $hum } Гц)
choice-sensitivity = ±{ $size } мВ/В

## pH

param-measurand = Вимірювана величина
param-measurand-help = Що вимірює електрод.
param-thermometer = Датчик температури
param-thermometer-help = Термометр у розчині, якщо він є.
param-compensation = Термокомпенсація
param-compensation-help = Автоматична — за датчиком температури, ручна — за заданим значенням.
param-manual-temperature = Задана температура
param-manual-temperature-help = Температура розчину для ручної термокомпенсації.
param-iso-voltage = ЕРС ізопотенціальної точки
param-iso-voltage-help = Eі з паспорта електрода.
param-iso-acidity = pH ізопотенціальної точки
param-iso-acidity-help = pHі з паспорта електрода.
param-acidity = pH або ОВП
param-acidity-help = pH або ОВП у мВ, залежно від налаштування Sen.T.
param-temperature = Температура
param-temperature-help = Температура розчину.
choice-measurand-0 = pH
choice-measurand-1 = ОВП
choice-thermometer-0 = Pt100
choice-thermometer-1 = Pt1000
choice-thermometer-2 = Немає
choice-compensation-0 = Автоматична
choice-compensation-1 = Ручна

## Inductive sensors

param-curve = Характеристика датчика
param-curve-help = Як показ залежить від сигналу. Користувацьку характеристику ця програма не задає.
param-comparator = Компаратор аварії
param-comparator-help = Коли встановлюється біт аварії у слові стану.
param-alarm-low = Нижній поріг аварії
param-alarm-low-help = Нижній поріг компаратора.
param-alarm-high = Верхній поріг аварії
param-alarm-high-help = Верхній поріг компаратора.
param-inductance = Взаємна індуктивність
param-inductance-help = Сигнал датчика до масштабування.
param-inductance-share = Частка діапазону сигналу
param-inductance-share-help = Взаємна індуктивність у відсотках діапазону.
param-share-integer = { param-share }, ціле
param-share-integer-help = Те саме з комою, зсунутою праворуч на задану кількість знаків.
param-inductance-integer = { param-inductance }, ціле
param-inductance-integer-help = { param-share-integer-help }
param-inductance-share-integer = { param-inductance-share }, ціле
param-inductance-share-integer-help = { param-share-integer-help }
term-travel-low-help = Показ за найменшого сигналу датчика.
term-travel-high-help = Показ за найбільшого сигналу датчика.
choice-curve-0 = Лінійна
choice-curve-1 = Квадратична
choice-curve-2 = Користувацька
choice-comparator-1 = Між порогами (П-подібна)
choice-comparator-2 = За порогами (U-подібна)

## Bits of a status word

sign-raised = { $name }. { $help }
sign-factory = Установлено заводську перемичку
sign-factory-help = Збережені адреса й параметри зв’язку не діють.
sign-memory = Помилка пам’яті
sign-memory-help = Налаштування можуть бути втрачені. Перевірте їх; якщо помилка повториться, потрібен ремонт.
sign-converter = { status-no-converter }
sign-converter-help = { status-no-converter-help }
sign-refused = Налаштування не прийнято
sign-refused-help = Останні записані не набули чинності. Прочитайте їх знову.
sign-out-of-range = Поза діапазоном
sign-out-of-range-help = Перевірте напругу, струм і трансформатори.
sign-integer-ratios = Діють цілочислові коефіцієнти
sign-integer-ratios-help = Показані тут коефіцієнти трансформації не використовуються.
sign-phase-order = Хибне чергування фаз
sign-phase-order-help = Перевірте, яку фазу до якої клеми підключено.
sign-calibrating = Триває юстування
sign-calibrating-help = До його завершення показам вірити не можна.
sign-sensor = Несправність датчика
sign-sensor-help = Перевірте датчик і проводи.
sign-thermometer = Несправність датчика температури
sign-thermometer-help = { sign-sensor-help }
sign-calibration = { status-bad-calibration }
sign-calibration-help = { status-bad-calibration-help }
sign-invalid = { status-wrong }
sign-invalid-help = { status-wrong-help }
sign-not-ready = { status-not-ready }
sign-not-ready-help = { status-not-ready-help }
sign-too-high = { status-too-high }
sign-too-high-help = Перевірте датчик і його діапазон.
sign-too-low = { status-too-low }
sign-too-low-help = { sign-too-high-help }
sign-alarm = Аварія
sign-alarm-help = Спрацював компаратор аварії.

meter-dcon-quantities = Струм і частота
meter-dcon-phase = Фаза P, рахуючи з 1: напруга, струм, повна, активна й реактивна потужність без урахування коефіцієнтів трансформації; далі коефіцієнт потужності, частота й коефіцієнти трансформації напруги та струму

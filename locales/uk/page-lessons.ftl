## The list

lessons-lead = Навчайтеся на емульованих модулях у справжньому конфігураторі. Урок зараховується за тим, що роблять модулі, тому годиться будь-який розв’язок, що працює.
lessons-course = Курс
lessons-count = { $done } із { $count }
lessons-passed = Пройдено
lessons-under-way = У роботі
lessons-unknown = За цим посиланням немає ні уроку, ні задачі. Виберіть зі списку.
lessons-drills = Пошук несправностей
lessons-drills-help = Невелика установка, скарга замовника й одна прихована несправність. Посилання на задачу дасть іншому ту саму задачу, не виказуючи відповіді.
lessons-fault = Несправність
lessons-any-fault = Будь-яка, мені невідома
lessons-drill-start = Почати задачу
lessons-mended = Уже усунено: { $faults }.
lessons-ask = Від’єднатися від справжніх модулів?
lessons-ask-text = Уроки й задачі йдуть лише на емульованому стенді. Сторінка звільнить адаптер і припинить опитування. Чернетки збережуться.
lessons-ask-go = Від’єднатися й почати
lessons-busy = Стенд можна буде змінити, коли завершиться: { $job }.
lessons-unkept = { $cause } Результати зникнуть після перезавантаження сторінки.

## The panel

lesson-panel = Поточна вправа
lesson-numbered = Урок { $number }. { $title }
lesson-goals = Цілі
lesson-met-count = Виконано: { $done } із { $count }
lesson-met = Виконано:
lesson-not-met = Не виконано:
lesson-check = Перевірити
lesson-checking = Перевірка…
lesson-drafts = Частину змін ще не записано, і перевірка їх не бачила.
lesson-hint = Підказка
lesson-answer = Показати відповідь
lesson-hint-title = Підказка { $number }.
lesson-answer-title = Відповідь.
lesson-why = Чому це працює
lesson-restart = Спочатку
lesson-next = Наступний урок
lesson-next-drill = Далі: нова задача
lesson-leave = Вийти
lesson-link = Посилання на цю вправу
lesson-to-bench = До стенда
lesson-from-bench = Назад
logic-inputs = A — вхід { $a }, B — вхід { $b }

## The list

lessons-lead = Учитесь на эмулируемых модулях в настоящем конфигураторе. Урок засчитывается по тому, что делают модули, поэтому годится любое работающее решение.
lessons-course = Курс
lessons-count = { $done } из { $count }
lessons-passed = Пройдено
lessons-under-way = В работе
lessons-unknown = По этой ссылке нет ни урока, ни задачи. Выберите из списка.
lessons-drills = Поиск неисправностей
lessons-drills-help = Небольшая установка, жалоба заказчика и одна скрытая неисправность. Ссылка на задачу даст другому ту же задачу, не выдавая ответа.
lessons-fault = Неисправность
lessons-any-fault = Любая, мне неизвестная
lessons-drill-start = Начать задачу
lessons-mended = Уже устранены: { $faults }.
lessons-ask = Отключиться от настоящих модулей?
lessons-ask-text = Уроки и задачи идут только на эмулируемом стенде. Страница освободит адаптер и прекратит опрос. Черновики сохранятся.
lessons-ask-go = Отключиться и начать
lessons-busy = Стенд можно будет сменить, когда закончится: { $job }.
lessons-unkept = { $cause } Результаты пропадут при перезагрузке страницы.

## The panel

lesson-panel = Текущее упражнение
lesson-numbered = Урок { $number }. { $title }
lesson-goals = Цели
lesson-met-count = Выполнено: { $done } из { $count }
lesson-met = Выполнено:
lesson-not-met = Не выполнено:
lesson-check = Проверить
lesson-checking = Проверка…
lesson-drafts = Часть изменений ещё не записана, и проверка их не видела.
lesson-hint = Подсказка
lesson-answer = Показать ответ
lesson-hint-title = Подсказка { $number }.
lesson-answer-title = Ответ.
lesson-why = Почему это работает
lesson-restart = Заново
lesson-next = Следующий урок
lesson-next-drill = Дальше: новая задача
lesson-leave = Выйти
lesson-link = Ссылка на это упражнение
lesson-to-bench = К стенду
lesson-from-bench = Назад
logic-inputs = A — вход { $a }, B — вход { $b }

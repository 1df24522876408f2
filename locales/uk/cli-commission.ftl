cli-help-commission = Налаштувати нові модулі за проєктом, один за одним
cli-help-commission-file = Файл проєкту. Позиції, які вже відповідають так, як у ньому записано, пропускаються
cli-help-commission-count = Для файлу з однією позицією: скільки всього таких модулів налаштувати; адреси беруться вільні
cli-help-commission-protocol = Протокол для модулів, що працюють лише за одним, якщо у файлі його не вказано
cli-help-commission-save = Зберегти отриманий проєкт, із копіями та протоколами, у цьому новому файлі
cli-commission-count-needs-one = --count придатний для файлу з одним модулем, а тут їх { $count }.
cli-commission-cannot-save = не вдалося створити { $path }: { $why }. Вкажіть ім’я нового файлу в теці, доступній для запису.
cli-commission-row = { $number }. { $entry }: { $standing }
cli-commission-choices = Він підходить і до позицій: { $numbers }. Щоб обрати іншу, введіть її номер.
cli-commission-ask = Записати? [т: записати, п: пропустити позицію, Н: закінчити]
cli-commission-ask-doubtful = Перезаписати цей модуль? [«{ $word }»: записати, п: пропустити позицію, Н: закінчити]
cli-commission-overwrite = перезаписати
cli-commission-skip = п пропустити
cli-commission-keys = Під час очікування введіть п, щоб пропустити позицію, або натисніть Ctrl+C, щоб закінчити.
cli-commission-no-choice = Цей модуль не може стати такою позицією.
cli-commission-stopped = роботу зупинено, готові не всі позиції. Та сама команда продовжить із цього місця.
cli-commission-no-input = ввід закінчився, тому більше нічого не записується. Та сама команда продовжить із цього місця.
cli-commission-broken = { $why } Та сама команда продовжить із цього місця.
cli-commission-ram = { $entry } показує значення ще до їх збереження. Якщо запис у нього переривався, збережіть їх командою mx110 apply.
cli-help-commission-examples =
    Приклади:
      mx110 commission cabinet.toml --port /dev/ttyUSB0                  уся шафа
      mx110 commission pump.toml --port COM3 --count 10 --save all.toml  десять однакових

project-followed = В проекте этот модуль теперь по адресу { $address }, { $line }. Сохраните проект.

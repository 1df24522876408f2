project-followed = У проєкті цей модуль тепер за адресою { $address }, { $line }. Збережіть проєкт.

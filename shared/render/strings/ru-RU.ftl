page-error = Ошибка:
page-unavailable = Не удалось показать
page-unknown-control = { $name } отображается только в игре
page-dead-link = Страницы { $id } не существует
page-command = В игре выполняет: { $command }
page-table = Таблица
page-heading-link = Ссылка на этот раздел

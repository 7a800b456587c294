## Ways in

desk-editor = Редактор
desk-edit = Править
desk-values = Значения
desk-audit = Сверка
desk-problems = Проблемы

## Where a value comes from

desk-origin = Откуда значение
desk-origin-yaml = Задано в YAML
desk-origin-default =
    { $file ->
        [csharp] По умолчанию в C#
       *[yaml] По умолчанию в объявлении
    }
desk-origin-expression = Вычисляется
desk-origin-through = Цепочка наследования
desk-origin-browse = Форматы, страницы и сравнение
desk-unknown = Неизвестно: { $reason }
desk-untagged-csharp = Тег пока не может это показать. Добавьте [GuidebookData] в
desk-untagged-yaml = Тег пока не может это показать. Отметьте поле в
desk-yaml-only = Поле отмечено только в YAML, поэтому игра выведет ???. Добавьте ему [GuidebookData]; см.
desk-client-only = Тег не может это показать: компонент есть только на клиенте.
desk-open-source = Открыть { $file } в вашем редакторе
desk-settings = Ссылки на исходные файлы
desk-settings-editor = Открывать в
desk-settings-custom = Другой редактор
desk-settings-template = Шаблон адреса
desk-settings-fields = {"{path}"} — полный путь, {"{file}"} — путь в проекте. {"{line}"} и {"{column}"} считаются с 1, {"{line0}"} и {"{column0}"} — с 0.
desk-settings-invalid = Адрес должен начинаться со схемы редактора, например zed://

## The value browser

desk-search-prototypes = Прототип: id или название
desk-search-members = Фильтр компонентов и полей
desk-prototype-count =
    { $count ->
        [0] Прототипов не найдено
        [one] { $count } прототип
        [few] { $count } прототипа
       *[other] { $count } прототипов
    }
desk-member-count =
    { $count ->
        [0] Полей нет
        [one] { $count } поле
        [few] { $count } поля
       *[other] { $count } полей
    }
desk-tagged-count = Значений, доступных тегам: { $count }
desk-tagged = отмечены
desk-untagged = не отмечены
desk-no-members = нет открытых полей
desk-undescribed = поля неизвестны
desk-choose-value = Выберите прототип, затем одно из его полей — или введите выражение выше.
desk-back-prototype = Прототипы
desk-back-member = Поля
desk-tab-tag = Тег
desk-tab-fact = Факт
desk-tab-compare = Сравнение
desk-column-value = Значение
desk-format = Формат
desk-no-format = обычный
desk-own-format = Свой формат
desk-insert = Вставить
desk-copy = Копировать тег
desk-copied = Скопировано
desk-uses = Где используется
desk-unused = Этого значения пока нет ни на одной странице.
desk-line = строка { $line }
desk-kind = Вид
desk-branch-open = раскрыто
desk-branch-closed = свёрнуто
desk-item-count =
    { $count ->
        [one] { $count } элемент
        [few] { $count } элемента
       *[other] { $count } элементов
    }
desk-more = и ещё { $count }

## Expressions and facts

desk-expression = Выражение
desk-expression-hint = Введите выражение, например reagent.Count()
desk-copy-expression = Копировать выражение
desk-try-expression = Открыть в «Значениях»
desk-copy-fact = Копировать факт
desk-as-fact = Как факт
desk-as-none = как есть
desk-as-percent = в процентах
desk-as-percent-more = на % больше
desk-as-percent-less = на % меньше
desk-as-thousands = в тысячах
desk-as-seconds = в секундах
desk-as-minutes = в минутах
desk-as-hours = в часах
desk-leads-to = Это id. Перейти к прототипу
desk-way-back = Назад: { $name }
desk-searching-kinds = { $found }; идёт поиск в других видах…
desk-fact-holds = Факт верен
desk-fact-stale = Факт устарел
desk-fact-unknown = Факт нельзя проверить
desk-fact-invalid = В факте ошибка
desk-fact-pending = Ещё не проверен.
desk-fact-edit = Править строку
desk-page-says = На странице
desk-page-expects = Страница ожидает
desk-game-has = В игре
desk-facts-hold =
    { $count ->
        [one] { $count } факт верен
        [few] { $count } факта верны
       *[other] { $count } фактов верны
    }
desk-facts-failing = Под вопросом: { $count } из { $total }

## Problems

desk-error = Ошибка
desk-warning = Предупреждение
desk-note = Заметка
desk-errors = Ошибки
desk-warnings = Предупреждения
desk-notes = Заметки
desk-section-draft = На этой странице
desk-section-errors = Ошибки
desk-section-visible = Предупреждения, заметные игрокам
desk-section-other = Прочие предупреждения
desk-section-notes = Заметки
desk-repeats =
    { $count ->
        [few] { $count } раза
       *[other] { $count } раз
    } в { $files ->
        [1] одном файле
        [one] { $files } файле
       *[other] { $files } файлах
    }
desk-show-more = Показать ещё (осталось { $count })
desk-filter-problems = Фильтр проблем
desk-checking = Проект проверяется…
desk-no-problems = В проекте нет проблем.
desk-no-matching-problems = Под фильтр ничего не подходит.

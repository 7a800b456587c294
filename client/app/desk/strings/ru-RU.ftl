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
desk-as-percent = проценты
desk-as-percent-more = на % больше
desk-as-percent-less = на % меньше
desk-as-thousands = тысячи
desk-as-seconds = секунды
desk-as-minutes = минуты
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

## The audit

desk-verdict-stale = Устарело
desk-verdict-agrees = Совпадает
desk-verdict-unknown = Неизвестно
desk-verdict-tied = Привязано
desk-auditing = Идёт поиск источника каждого числа…
desk-audit-list = Числа в тексте
desk-audit-page = Страница
desk-audit-all-pages = Все страницы
desk-audit-position = { $place } из { $count }
desk-audit-lead = Выводы предположительны: проверяйте основания. Каждое решение сразу сохраняется в странице.
desk-audit-none = Здесь нет чисел, набранных вручную.
desk-audit-done = Среди выбранного разбирать больше нечего.
desk-audit-source = Источник
desk-audit-sources = Вероятные источники
desk-audit-looking = Идёт поиск источников…
desk-audit-no-source = Вероятный источник не найден. В редакторе можно искать по значению.
desk-audit-untaggable = В заголовке, подписи или ссылке не может быть факта: это число можно изменить только вручную.
desk-audit-no-entry = Эта страница не входит в руководство, поэтому отсюда её не изменить.
desk-audit-tie = Привязать
desk-audit-mend = Записать { $value } и привязать
desk-audit-pass = Пропустить
desk-audit-rule-out = Не факт
desk-audit-tied = Число { $text } на странице «{ $title }» привязано.
desk-audit-mended = Число { $text } на странице «{ $title }» заменено на { $value } и привязано.
desk-audit-ruled-out = Число { $text } на странице «{ $title }» исключено и больше не появится в списке.
desk-audit-failed = Ничего не сохранено. { $cause }
desk-audit-changed = Страница на диске изменилась.
desk-undo = Отменить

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
desk-page-fine = Проблем нет
desk-page-problems = Есть проблемы
desk-page-unchecked = Не проверено

## The editor

desk-editing = Правка: { $title }
desk-page = Страница
desk-scratch = Песочница
desk-scratch-text =
    <Document>
    # Песочница

    Здесь можно пробовать что угодно. Файл не нужен: текст остаётся в этом браузере.

    Откройте квадратную скобку, чтобы вставить [bold]значение[/bold] или тег, или \< — для элемента.

    </Document>
desk-source = Текст
desk-preview = Просмотр
desk-insert-value = Вставить значение
desk-changes = Изменения
desk-read = Читать
desk-save = Сохранить
desk-state-saved = Сохранено
desk-state-saving = Сохраняется…
desk-state-unsaved = Не сохранено
desk-state-scratch = Хранится только в этом браузере
desk-resize-source = Ширина текста
desk-resize-problems = Высота над списком проблем
desk-keys = { $mod }K вставить значение · { $mod }S сохранить · F8 к проблеме · { $mod }. исправить

## Drafts and conflicts

desk-not-saved = Не сохранено. { $cause } Ваш текст на месте.
desk-cannot-save = Эту страницу нельзя сохранить. { $cause }
desk-storage-full = Хранилище браузера заполнено, и черновик не записывается. Сохраните или скопируйте текст, прежде чем закрыть вкладку.
desk-storage-blocked = Хранилище браузера недоступно, и черновик не записывается. Сохраните или скопируйте текст, прежде чем закрыть вкладку.
desk-changed-on-disk = Пока вы правили, файл на диске изменился.
desk-recovered = Восстановлен несохранённый черновик ({ $time }).
desk-draft-open = В другой вкладке есть несохранённые правки этой страницы.
desk-draft-closed = У этой страницы есть ещё один черновик ({ $time }).
desk-draft-aside-editor = Ваш прежний текст отложен ({ $time }).
desk-draft-aside-disk = Версия, поверх которой вы сохранили свою, отложена ({ $time }).
desk-compare = Сравнить
desk-discard = Удалить
desk-conflict-title = Файл на диске изменился
desk-conflict-lead = Ничего не сохранено. Выберите версию или перенесите правки стрелками. Другая версия будет отложена в этом браузере.
desk-changes-title = Несохранённые изменения
desk-changes-lead = Стрелка отменяет одну правку. Если отменить все, ваш текст будет отложен в этом браузере.
desk-draft-title = Другая версия
desk-draft-lead = Если взять её, ваш несохранённый текст будет отложен в этом браузере.
desk-version-disk = На диске
desk-version-other = Другая версия
desk-version-mine = Ваша
desk-take-change = Перенести эту правку в ваш текст
desk-take-disk = Взять версию с диска
desk-take-draft = Взять другую версию
desk-revert = Отменить все
desk-save-mine = Сохранить мою
desk-keep-mine = Оставить мою

## CodeMirror's own phrases. It puts a number in place of $.

desk-cm-Find = Найти
desk-cm-Replace = Заменить на
desk-cm-next = Далее
desk-cm-previous = Назад
desk-cm-match-case = С учётом регистра
desk-cm-regexp = Рег. выражение
desk-cm-by-word = Слово целиком
desk-cm-replace = Заменить
desk-cm-replace-all = Заменить все
desk-cm-close = Закрыть
desk-cm-current-match = Текущее совпадение
desk-cm-on-line = в строке
desk-cm-replaced-match-on-line = Заменено в строке $
desk-cm-replaced-matches = Заменено: $
desk-cm-Go-to-line = К строке
desk-cm-go = Перейти
desk-cm-Completions = Подсказки
desk-cm-Control-character = Управляющий символ
desk-cm-Selection-deleted = Выделенное удалено
desk-cm-unchanged-lines = Строк без изменений: $

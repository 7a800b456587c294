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
desk-page-fine = Проблем нет
desk-page-problems = Есть проблемы
desk-no-fix = Для этой проблемы нет автоматического исправления.
desk-no-problem = В этой строке нечего исправлять.
desk-page-unchecked = Не проверено

## Templates

desk-templates = Шаблоны
desk-template-of = Шаблон для { $output }
desk-generated = Эта страница создаётся из шаблона { $template }, и менять её нужно там.
desk-edit-template = Открыть шаблон
desk-template-problem = Строка { $line }: { $cause }
desk-output-stale = Файл { $path } отличается от того, что сейчас даёт шаблон.
desk-output-foreign = Файл { $path } создан не из шаблона, поэтому сохранение его не изменит. Чтобы заменить его, выполните «protodata generate --force».
desk-output-not-written = Шаблон сохранён, но его результат не записан. { $cause }
desk-generate = Создать заново

## A new page

desk-new-page = Новая страница
desk-new-title = Название
desk-new-parent = Раздел
desk-new-no-parent = Нет: на верхнем уровне
desk-new-id = Id для ссылок на страницу
desk-new-id-rule = Id состоит из латинских букв, цифр и знаков подчёркивания и начинается с буквы.
desk-new-lead = Страница, её запись в руководстве и название создаются за один шаг.
desk-new-makes = Создаст
desk-new-edits = Дополнит
desk-new-create = Создать страницу
desk-cancel = Отмена
desk-no-file = Файла этой страницы нет. Он будет создан при сохранении.

## Drafts and conflicts

desk-not-saved = Не сохранено. { $cause } Ваш текст на месте.
desk-cannot-save = Эту страницу нельзя сохранить. { $cause }
desk-storage-full = Хранилище браузера заполнено, и черновик не записывается. Сохраните или скопируйте текст, прежде чем закрыть вкладку.
desk-storage-blocked = Хранилище браузера недоступно, и черновик не записывается. Сохраните или скопируйте текст, прежде чем закрыть вкладку.
desk-changed-on-disk = Пока вы правили, файл на диске изменился.
desk-merged = Файл на диске изменился, но не в тех строках, что правили вы. Эти изменения уже в вашем тексте.
desk-recovered = Восстановлен несохранённый черновик ({ $time }).
desk-draft-open = В другой вкладке есть несохранённые правки этой страницы.
desk-draft-closed = У этой страницы есть ещё один черновик ({ $time }).
desk-draft-aside-editor = Ваш прежний текст отложен ({ $time }).
desk-draft-aside-disk = Версия, поверх которой вы сохранили свою, отложена ({ $time }).
desk-compare = Сравнить
desk-discard = Удалить
desk-conflict-title = Файл на диске изменился
desk-conflict-lead = Ничего не сохранено. Выберите версию или перенесите правки стрелками. Другая версия будет отложена в этом браузере.
desk-same-lines-lead = Ничего не сохранено: вы и кто-то ещё изменили одни и те же строки. Остальные правки, ваши и чужие, есть с обеих сторон. Выберите сторону или перенесите чужие строки стрелками. То, что вы не выберете, будет отложено в этом браузере.
desk-changes-title = Несохранённые изменения
desk-changes-lead = Стрелка отменяет одну правку. Перед этим ваш текст будет отложен в этом браузере.
desk-draft-title = Другая версия
desk-draft-lead = Если взять её, ваш несохранённый текст будет отложен в этом браузере.
desk-conflict-other = Чужая, на диске
desk-changes-other = На диске
desk-draft-other = Другая версия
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

desk-verdict-holds = верен
desk-verdict-stale = устарел
desk-verdict-invalid = ошибка
desk-verdict-unknown = неизвестно

desk-bar = Под курсором
desk-bar-hint = Поставьте курсор на число, тег или факт, чтобы увидеть источник.
desk-bar-waiting = Ищем источник…
desk-untied = Число { $number } вписано вручную.
desk-possible-sources = { $count ->
    [0] Рядом ничто не указывает на источник.
   *[other] Возможных источников: { $count }, но уверенности нет.
}
desk-ruled-out = Число { $number } исключено: оно не из игры.
desk-ruled-out-undo = Чтобы вернуть его, удалите пометку [nofact].
desk-ruled-out-undo-beside = Чтобы вернуть его, удалите эту запись.
desk-beside = Отдельно
desk-beside-hint = Записать решение в protodata.facts.yml и не добавлять тег на страницу. Этот файл сохраняется сразу.
desk-tied-beside = Привязано отдельно от текста.
desk-differs = Не совпадает с текстом.
desk-tie = Привязать
desk-correct-and-tie = Вписать { $value } и привязать
desk-other-sources = Другие…
desk-find-source = Найти источник
desk-rule-out = Исключить
desk-rule-out-hint = Пометить, что число не из игры: сверка будет его пропускать

desk-source-of = Откуда берётся { $number }?
desk-narrow = Уточните словами: id, название, поле
desk-searching = Ищем это значение в игре…
desk-sources-found = { $count ->
    [0] Подходящих значений нет.
   *[other] Источников: { $count }, вероятные сверху. Enter привяжет выбранный.
}

## Verdicts

desk-number-stale = Устарело
desk-number-agrees = Совпадает
desk-number-unknown = Неизвестно
desk-number-tied = Привязано
desk-number-ruled-out = Исключено
desk-meaning-stale = У вероятного источника в игре другое значение.
desk-meaning-agrees = Сейчас равно вероятному источнику, но пока не проверяется.
desk-meaning-unknown = Надёжного источника нет. Выберите его или исключите число.
desk-meaning-tied = Источник записан: при расхождении проверка не пройдёт.
desk-meaning-ruled-out = Отмечено, что это число взято не из игры.

## The overview

desk-audit-overview = Обзор
desk-audit-share = Разобрано { $percent }%
desk-audit-share-of = привязано или исключено чисел: { $settled } из { $total }
desk-audit-share-so-far = { $settled } из { $total } среди уже проверенных
desk-audit-starting =
    { $kind ->
        [descriptions] Идёт поиск описаний с числами…
       *[page] Идёт чтение страниц…
    }
desk-audit-progress =
    { $kind ->
        [descriptions] Проверено файлов с описаниями: { $done } из { $total }
       *[page] Проверено страниц: { $done } из { $total }
    }
desk-audit-facts-fault = В файле фактов ошибка. Пока она не исправлена, в него ничего не записывается. { $fault }
desk-audit-count = { $count }
desk-audit-kind =
    { $kind ->
        [descriptions] Описания
       *[page] Страницы
    }
desk-audit-column =
    { $kind ->
        [descriptions] Файл
       *[page] Страница
    }
desk-audit-settled = Разобрано
desk-audit-filter = Название или путь
desk-audit-review-all = Разобрать все
desk-audit-accept-file = Принять { $count } в «{ $title }»
desk-audit-none = Здесь нет чисел, набранных вручную.
desk-audit-none-yet = Результаты появятся здесь по мере готовности.
desk-audit-no-match = Под фильтр ничего не подходит.

## The list

desk-audit-all =
    { $kind ->
        [page] Все страницы
        [descriptions] Все описания
       *[all] Все числа
    }
desk-audit-list = Числа в тексте
desk-audit-position = { $place } из { $count }
desk-audit-done = Среди выбранного разбирать больше нечего.
desk-audit-next = Дальше: { $title }
desk-audit-selected =
    { $count ->
        [0] Выбрать все
       *[other] Выбрано: { $count }
    }
desk-audit-accept-all = Принять все ({ $count })
desk-audit-accept-some = Принять { $count }
desk-audit-rule-out-some = Исключить { $count }

## One number

desk-audit-only-beside = Тег здесь поставить нельзя, поэтому решение запишется в protodata.facts.yml.
desk-audit-template = Его выводит шаблон { $template }.
desk-audit-source = Источник
desk-audit-sources = Вероятные источники
desk-audit-sources-loading = Идёт поиск других источников…
desk-audit-sources-failed = Другие источники загрузить не удалось.
desk-audit-no-source = Вероятный источник не найден.
desk-audit-likely = вероятность { $percent }%
desk-audit-settled-by =
    { $by ->
        [tag] Число выводит тег.
        [beside] Привязано в protodata.facts.yml.
       *[fact] Привязано в самой странице.
    } { $holds ->
        [false] Факт больше не верен.
       *[true] {""}
    }
desk-evidence =
    { $feature ->
        [about] это его описание
        [label] назван в подписи
        [block] встроен рядом
        [named] назван в предложении
        [titled] назван в заголовке
        [section] показан в этом разделе
        [page] показан на странице
        [assumed] это вид по умолчанию
        [referrer] создаёт или перечисляет показанное
        [prototypeInSentence] о нём говорит предложение
        [startAround] о нём говорят заголовки
        [nameAmount] слова подходят к имени поля
        [fullName] слова подходят к имени поля
        [ownAndWorded] слова подходят к имени поля
        [keyAmount] в тексте назван ключ
        [keyFollows] в тексте назван ключ
        [keyInPhrase] в тексте назван ключ
        [summaryNear] слова подходят к комментарию поля
        [summaryShare] слова подходят к комментарию поля
        [holderAround] заголовки подходят к компоненту
        [folderAround] заголовки подходят к папке
        [sameUnit] подходит единица измерения
        [percent] в процентах
        [less] на столько процентов меньше
        [more] на столько процентов больше
        [inverse] на столько процентов быстрее
        [negated] без знака
        [relative] в сравнении с обычным значением
        [product] произведение двух полей
        [total] это сумма
        [count] это количество
        [absentDamage] такой записи нет
        [absentModifier] такой записи нет
        [literal] число в коде метода
        [constant] это константа
        [set] задано в YAML
        [ownAndSet] задано в YAML
        [sameOrder] то же место в своём списке
        [sameKeyOrder] то же место в своём списке
        [equal] значение совпадает
        [rounded] с округлением
        [equalDigits] редкое значение
        [equalHeldDigits] редкое значение
        [equalInId] это число есть в его id
        [word-field] числа с этим словом берутся из этого поля
        [word-agreements] числа с этим словом берутся из этого поля
        [word-key] числа с этим словом берутся по этому ключу
        [line-family] соседние числа берутся из таких же полей
        [line-holder] соседние числа берутся оттуда же
        [label-agreements] числа с такой подписью совпадают с этим полем
        [slot-agreements] числа с такой подписью совпадают с этим полем
        [label-variety] числа с такой подписью совпадают с этим полем
       *[other] { $words }
    }
desk-audit-tie = Привязать
desk-audit-mend = Записать { $value } и привязать
desk-audit-like = Все похожие…
desk-audit-pass = Пропустить
desk-audit-rule-out = Исключить
desk-audit-reopen =
    { $state ->
        [tied] Отвязать
       *[ruled-out] Вернуть
    }

## Finding a source

desk-audit-search = Найти источник…
desk-audit-search-title = Откуда берётся { $text }?
desk-audit-search-hint = Название, поле или выражение
desk-audit-searching = Идёт поиск…
desk-audit-found =
    { $count ->
        [0] Подходящих значений нет.
       *[other] Найдено значений: { $count }
    }
desk-audit-found-equal =
    { $count ->
        [0] Равных значений нет. Введите название, чтобы найти источник.
       *[other] Эти значения равны числу. Введите название, чтобы найти другие.
    }

## The preview of a step

desk-step-title = Проверьте изменения
desk-step-like = Все похожие
desk-step-tie-them = Привязать
desk-step-rule-out-them = Исключить
desk-step-loading = Идёт подготовка изменений…
desk-step-unfinished = Сверка ещё идёт, поэтому учтены только уже проверенные файлы.
desk-step-beyond = В один шаг не поместилось ещё { $count }. Примите их следующим шагом.
desk-step-doubtful = Прочтите, прежде чем исправлять
desk-step-unsure = Сначала проверьте источник
desk-step-corrected = Исправить и привязать
desk-step-tied = Привязать
desk-step-ruled-out = Исключить
desk-step-refused = Сделать нельзя
desk-step-cancel = Отмена
desk-step-confirm =
    { $count ->
        [0] Сохранить
        [one] Сохранить { $count } решение
        [few] Сохранить { $count } решения
       *[other] Сохранить { $count } решений
    }
desk-audit-doubt =
    { $doubt ->
        [fragment] Число разбито разметкой или входит в другую запись: исправьте его вручную.
        [conversion] Похоже, в выражении не хватает перевода единиц.
        [zero] Значение стало нулём: возможно, предложение нужно переписать.
        [sign] Значение сменило знак: возможно, нужны другие слова.
        [order] После исправления нарушится порядок чисел в предложении.
        [ratio] После исправления слова «больше» или «меньше» могут стать неверными.
        [restated] То же значение названо в тексте ещё раз.
        [grammar] Вместе с числом должны измениться и слова рядом.
        [wording] Это значение нельзя просто подставить: перепишите предложение.
        [source] Возможно, ошибка в самом источнике. { $reason }
       *[other] { $reason }
    }

## Steps, and undoing them

desk-audit-lead = Выводы предположительны: проверяйте основания. Каждое решение сохраняется сразу.
desk-audit-beside = Отдельно от текста
desk-audit-beside-hint = Записывать решения в protodata.facts.yml и не добавлять теги на страницы. Иначе место определяет protodata.yml.
desk-audit-step =
    { $kind ->
        [tied] Число { $text } в «{ $title }» привязано.
        [corrected] Число { $text } в «{ $title }» заменено на { $value } и привязано.
        [ruled-out] Число { $text } в «{ $title }» исключено.
        [many-ruled-out] В { desk-audit-where } исключено чисел: { $count }.
       *[many] В { desk-audit-where } привязано чисел: { $count }{ $corrected ->
            [0] {""}
           *[other] , из них исправлено: { $corrected }
        }.
    }
desk-audit-where =
    { $files ->
        [1] «{ $title }»
        [one] { $files } файле
       *[other] { $files } файлах
    }
desk-audit-reopened = Число { $text } в «{ $title }» снова ждёт решения.
desk-audit-failed = Ничего не сохранено. { $cause }
desk-audit-partly = Не сохранено: { $count }. { $cause }
desk-audit-changed-text = Текст на диске изменился.
desk-audit-changed-value = Значение в игре изменилось после того, как было показано.
desk-audit-dropped = Клавиши, нажатые после этого, не сработали.
desk-audit-history = История
desk-undo = Отменить
desk-audit-undo-step =
    { $status ->
        [undone] Отменено
        [refused] Повторить
       *[made] Отменить
    }
desk-audit-undone = Отменено: { $step }
desk-audit-not-undone = Не удалось отменить: { $step } { $cause }
desk-audit-forgotten = Сервер уже не помнит этот шаг. Каждое число можно отвязать или вернуть отдельно.
desk-audit-left =
    { $count ->
        [1] С тех пор число изменили.
       *[other] С тех пор изменено и осталось как есть: { $left }. Остальное отменено.
    }

## The frame

site-title = Руководство
site-skip = Перейти к странице
site-contents = Содержание
site-close = Закрыть
site-rules = Правила
site-branch = Страницы раздела «{ $title }»
site-more = Ещё { $count } в оглавлении
site-breadcrumbs = Путь к странице
site-outline = На этой странице
site-subpages = В этом разделе
site-neighbours = Соседние страницы
site-prev = Назад
site-next = Далее
site-language = Язык
site-unreadable = У этой записи нет страницы: её файл отсутствует или не читается.

## In place of a page

state-loading = Загрузка…
state-empty = В руководстве пока нет страниц
state-empty-hint = Добавьте страницу и запись для неё, и она появится здесь.
state-missing = Такой страницы нет
state-missing-hint = В руководстве нет страницы «{ $id }». Возможно, её переименовали или удалили.
state-nearest = Похожие страницы:
state-home = На первую страницу
state-failed = Не удалось загрузить
state-unreachable = Сервер не отвечает.
state-retry = Повторить
state-writers-only = Этот раздел для авторов
state-writers-only-hint = На этом сервере руководство можно читать, но не изменять.

connection-lost = Связь потеряна. Значения могли устареть. Подключаемся…

## Signing in

session-sign-in = Войти как автор
session-sign-out = Выйти
session-token = Токен автора
session-submit = Войти
session-cancel = Отмена
session-refused = Токен не подходит.

## Filter and search

filter-label = Фильтр по странице
filter-count =
    { $shown ->
        [0] Нет совпадений
       *[other] { $shown } из { $total }
    }

search-open = Поиск
search-label = Поиск по руководству
search-hint = Любое слово, название или число на всех страницах.
search-loading = Читаем руководство…
search-failed = Не удалось загрузить поиск.
search-results = Результаты
search-count =
    { $count ->
        [0] По запросу «{ $query }» ничего не найдено
        [one] { $count } результат
        [few] { $count } результата
       *[many] { $count } результатов
    }

## An exported site

export-data = Значения в JSON
credits-title = Авторы
credits-intro = Изображения в этом руководстве созданы этими авторами и распространяются по этим лицензиям.
credits-none = В этом руководстве нет изображений.
credits-unstated = Лицензия не указана

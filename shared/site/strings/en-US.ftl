## The frame

site-title = Guidebook
site-skip = Skip to the page
site-contents = Contents
site-close = Close
site-rules = Rules
site-branch = Pages under { $title }
site-more = { $count } more in the contents
site-breadcrumbs = Breadcrumbs
site-outline = On this page
site-subpages = In this section
site-neighbours = Previous and next page
site-prev = Previous
site-next = Next
site-language = Language
site-unreadable = This entry has no page: its file is missing or cannot be read.

## In place of a page

state-loading = Loading…
state-empty = This guidebook has no pages yet
state-empty-hint = Add a page and a guide entry for it, and it will appear here.
state-missing = There is no such page
state-missing-hint = Nothing in this guidebook is called “{ $id }”. It may have been renamed or removed.
state-nearest = Similar pages:
state-home = Go to the first page
state-failed = This could not be loaded
state-unreachable = The server is not answering.
state-retry = Try again
state-writers-only = This is for writers
state-writers-only-hint = On this server you can read the guidebook, but not change it.

connection-lost = Connection lost. Values may be out of date. Reconnecting…

## Signing in

session-sign-in = Sign in as a writer
session-sign-out = Sign out
session-token = Writer's token
session-submit = Sign in
session-cancel = Cancel
session-refused = That is not the token.

## Filter and search

filter-label = Filter this page
filter-count =
    { $shown ->
        [0] Nothing matches
       *[other] { $shown } of { $total }
    }

search-open = Search
search-label = Search the guidebook
search-hint = Find any word, name or number, on every page.
search-loading = Reading the guidebook…
search-failed = Search could not be loaded.
search-results = Results
search-count =
    { $count ->
        [0] Nothing found for “{ $query }”
        [one] One result
       *[other] { $count } results
    }

## An exported site

export-data = Values as JSON
credits-title = Credits
credits-intro = The pictures in this guidebook are the work of these authors, under these licences.
credits-none = This guidebook has no pictures.
credits-unstated = No licence is stated

## Ways in

desk-editor = Editor
desk-edit = Edit
desk-values = Values
desk-audit = Audit
desk-problems = Problems

## Where a value comes from

desk-origin = Where it comes from
desk-origin-yaml = Set in YAML
desk-origin-default =
    { $file ->
        [csharp] The default in C#
       *[yaml] The declared default
    }
desk-origin-expression = Worked out by
desk-origin-through = Inherited through
desk-origin-browse = Formats, uses and comparison
desk-unknown = Unknown: { $reason }
desk-untagged-csharp = A tag can't show this yet. Add [GuidebookData] at
desk-untagged-yaml = A tag can't show this yet. Mark it with !guidebook at
desk-yaml-only = It is tagged only in YAML, so the game prints ???. Add [GuidebookData] to the member; see
desk-client-only = A tag can't show this: its component exists only on the client.
desk-open-source = Open { $file } in your editor
desk-settings = Links to source files
desk-settings-editor = Open them in
desk-settings-custom = Another editor
desk-settings-template = Address template
desk-settings-fields = {"{path}"} is the absolute path and {"{file}"} the path in the project. {"{line}"} and {"{column}"} count from 1, {"{line0}"} and {"{column0}"} from 0.
desk-settings-invalid = The address must start with your editor's scheme, such as zed://

## The value browser

desk-search-prototypes = Find a prototype by id or name
desk-search-members = Filter components and members
desk-prototype-count =
    { $count ->
        [0] No prototype matches
        [one] 1 prototype
       *[other] { $count } prototypes
    }
desk-member-count =
    { $count ->
        [0] No members
        [one] 1 member
       *[other] { $count } members
    }
desk-tagged-count = Values that a tag can show: { $count }
desk-tagged = tagged
desk-untagged = not tagged
desk-no-members = no public members
desk-undescribed = members not known
desk-choose-value = Choose a prototype, then one of its members, or type an expression above.
desk-back-prototype = Prototypes
desk-back-member = Members
desk-tab-tag = Tag
desk-tab-fact = Fact
desk-tab-compare = Compare
desk-column-value = Value
desk-format = Format
desk-no-format = default
desk-own-format = Any .NET format
desk-insert = Insert
desk-copy = Copy tag
desk-copied = Copied
desk-uses = Used on
desk-unused = No page shows this value yet.
desk-line = line { $line }
desk-kind = Kind
desk-branch-open = open
desk-branch-closed = closed
desk-item-count =
    { $count ->
        [one] 1 item
       *[other] { $count } items
    }
desk-more = and { $count } more

## Expressions and facts

desk-expression = Expression
desk-expression-hint = Try an expression, such as reagent.Count()
desk-copy-expression = Copy expression
desk-try-expression = Open in Values
desk-copy-fact = Copy fact
desk-as-fact = As a fact
desk-as-none = as it is
desk-as-percent = percent
desk-as-percent-more = % more
desk-as-percent-less = % less
desk-as-thousands = thousands
desk-as-seconds = seconds
desk-as-minutes = minutes
desk-as-hours = hours
desk-leads-to = This is an id. Go on to
desk-way-back = Back to { $name }
desk-searching-kinds = { $found }, and searching other kinds…
desk-fact-holds = This fact holds
desk-fact-stale = This fact is stale
desk-fact-unknown = This fact cannot be checked
desk-fact-invalid = This fact has a mistake
desk-fact-pending = Not checked yet.
desk-fact-edit = Edit this line
desk-page-says = The page says
desk-page-expects = The page expects
desk-game-has = The game has
desk-facts-hold =
    { $count ->
        [one] 1 fact holds
       *[other] { $count } facts hold
    }
desk-facts-failing = { $count } of { $total } facts in doubt

## Problems

desk-error = Error
desk-warning = Warning
desk-note = Note
desk-errors = Errors
desk-warnings = Warnings
desk-notes = Notes
desk-section-draft = On this page
desk-section-errors = Errors
desk-section-visible = Warnings that players can notice
desk-section-other = Other warnings
desk-section-notes = Notes
desk-repeats =
    { $count } times in { $files ->
        [one] one file
       *[other] { $files } files
    }
desk-show-more = Show more ({ $count } left)
desk-filter-problems = Filter problems
desk-checking = Checking the project…
desk-no-problems = No problems in this project.
desk-no-matching-problems = No problem matches the filter.

## Verdicts

desk-number-stale = Stale
desk-number-agrees = Agrees
desk-number-unknown = Unknown
desk-number-tied = Tied
desk-number-ruled-out = Ruled out
desk-meaning-stale = Its likely source in the game has another value.
desk-meaning-agrees = It equals its likely source today, but nothing checks it yet.
desk-meaning-unknown = No source is likely enough. Pick one, or rule the number out.
desk-meaning-tied = Its source is recorded, so a check fails when the two differ.
desk-meaning-ruled-out = Someone has said that it does not come from the game.

## The overview

desk-audit-overview = Overview
desk-audit-share = { $percent }% settled
desk-audit-share-of = { $settled } of { $total } numbers are tied or ruled out
desk-audit-share-so-far = { $settled } of the { $total } numbers audited so far
desk-audit-starting =
    { $kind ->
        [descriptions] Looking for descriptions that have numbers…
       *[page] Reading the pages…
    }
desk-audit-progress =
    { $kind ->
        [descriptions] Auditing descriptions: { $done } of { $total } files
       *[page] Auditing pages: { $done } of { $total }
    }
desk-audit-facts-fault = The facts file has an error, and nothing is written to it until that is mended. { $fault }
desk-audit-count = { $count }
desk-audit-kind =
    { $kind ->
        [descriptions] Descriptions
       *[page] Pages
    }
desk-audit-column =
    { $kind ->
        [descriptions] File
       *[page] Page
    }
desk-audit-settled = Settled
desk-audit-filter = Filter by title or path
desk-audit-review-all = Review all
desk-audit-accept-file = Accept { $count } in “{ $title }”
desk-audit-none = There are no typed numbers here.
desk-audit-none-yet = Results appear here as they are ready.
desk-audit-no-match = Nothing matches the filter.

## The list

desk-audit-all =
    { $kind ->
        [page] All pages
        [descriptions] All descriptions
       *[all] All numbers
    }
desk-audit-list = Typed numbers
desk-audit-position = { $place } of { $count }
desk-audit-done = Nothing is left to review with these verdicts.
desk-audit-next = Next: { $title }
desk-audit-selected =
    { $count ->
        [0] Select all
       *[other] { $count } selected
    }
desk-audit-accept-all = Accept all { $count }
desk-audit-accept-some = Accept { $count }
desk-audit-rule-out-some = Rule out { $count }

## One number

desk-audit-only-beside = No tag can stand here, so a decision goes in protodata.facts.yml.
desk-audit-template = The template { $template } prints it.
desk-audit-source = Its source
desk-audit-sources = Likely sources
desk-audit-sources-loading = Looking for more sources…
desk-audit-sources-failed = The other sources could not be loaded.
desk-audit-no-source = No likely source was found.
desk-audit-likely = { $percent }% likely
desk-audit-settled-by =
    { $by ->
        [tag] A tag prints it.
        [beside] It is tied in protodata.facts.yml.
       *[fact] It is tied in the page.
    } { $holds ->
        [false] The fact no longer holds.
       *[true] {""}
    }
# The matcher words its evidence in English. Other languages choose by $feature, and fall back on $words.
desk-evidence = { $words }
desk-audit-tie = Tie it
desk-audit-mend = Write { $value } and tie it
desk-audit-like = All like this…
desk-audit-pass = Pass over
desk-audit-rule-out = Rule out
desk-audit-reopen =
    { $state ->
        [tied] Untie
       *[ruled-out] Bring back
    }

## Finding a source

desk-audit-search = Find a source…
desk-audit-search-title = Where does { $text } come from?
desk-audit-search-hint = A name, a field or an expression
desk-audit-searching = Searching…
desk-audit-found =
    { $count ->
        [0] No value matches.
        [one] 1 value
       *[other] { $count } values
    }
desk-audit-found-equal =
    { $count ->
        [0] No value equals it. Type a name to find its source.
       *[other] These values equal it. Type a name to find others.
    }

## The preview of a step

desk-step-title = Review the changes
desk-step-like = All like this
desk-step-tie-them = Tie them
desk-step-rule-out-them = Rule them out
desk-step-loading = Working out the changes…
desk-step-unfinished = The audit is still running, so only the files that it has finished are covered.
desk-step-beyond = { $count } more do not fit in one step. Accept them afterwards.
desk-step-doubtful = Read before you correct
desk-step-unsure = Check the source before you correct
desk-step-corrected = To correct and tie
desk-step-tied = To tie
desk-step-ruled-out = To rule out
desk-step-refused = Cannot be done
desk-step-cancel = Cancel
desk-step-confirm =
    { $count ->
        [0] Save
        [one] Save 1 decision
       *[other] Save { $count } decisions
    }
# The server words a doubt in English. Other languages choose by $doubt.
desk-audit-doubt = { $reason }

## Steps, and undoing them

desk-audit-lead = Verdicts are inferred, so read the evidence. Each decision is saved at once.
desk-audit-beside = Beside the text
desk-audit-beside-hint = Keep decisions in protodata.facts.yml, and add no tags to pages. Without this, protodata.yml says where they go.
desk-audit-step =
    { $kind ->
        [tied] Tied { $text } in “{ $title }”.
        [corrected] Changed { $text } to { $value } in “{ $title }”, and tied it.
        [ruled-out] Ruled out { $text } in “{ $title }”.
        [many-ruled-out] Ruled out { $count } numbers in { desk-audit-where }.
       *[many] Tied { $count } numbers in { desk-audit-where }{ $corrected ->
            [0] {""}
           *[other] , and corrected { $corrected } of them
        }.
    }
desk-audit-where =
    { $files ->
        [1] “{ $title }”
       *[other] { $files } files
    }
desk-audit-reopened = { $text } in “{ $title }” is open again.
desk-audit-failed = Nothing was saved. { $cause }
desk-audit-partly = { $count } could not be saved. { $cause }
desk-audit-changed-text = The text has changed on disk.
desk-audit-changed-value = The value in the game has changed since it was shown.
desk-audit-dropped = The keys that you pressed after it were not applied.
desk-audit-history = History
desk-undo = Undo
desk-audit-undo-step =
    { $status ->
        [undone] Undone
        [refused] Try again
       *[made] Undo
    }
desk-audit-undone = Undone: { $step }
desk-audit-not-undone = Could not undo this: { $step } { $cause }
desk-audit-forgotten = The server no longer remembers this step. You can still untie or bring back each number.
desk-audit-left =
    { $count ->
        [1] The number has been changed since.
       *[other] { $left } of them have been changed since and stay as they are. Any others were undone.
    }

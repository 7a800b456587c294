## The editor

desk-editing = Editing: { $title }
desk-page = Page
desk-scratch = Scratch page
desk-scratch-text =
    <Document>
    # Scratch page

    Try anything here. It needs no file, and stays in this browser.

    Type an opening square bracket for a [bold]value[/bold] or a tag, or \< for a control.

    </Document>
desk-source = Source
desk-preview = Preview
desk-insert-value = Insert value
desk-changes = Changes
desk-read = Read
desk-save = Save
desk-state-saved = Saved
desk-state-saving = Saving…
desk-state-unsaved = Unsaved
desk-state-scratch = Kept in this browser only
desk-resize-source = Width of the source
desk-resize-problems = Height above the problems
desk-keys = { $mod }K insert value · { $mod }S save · F8 next problem · { $mod }. fix
desk-page-fine = No problems here
desk-page-problems = Problems here
desk-no-fix = This problem has no automatic fix.
desk-no-problem = There is nothing to fix on this line.
desk-page-unchecked = Not checked yet

## Templates

desk-templates = Templates
desk-template-of = Template of { $output }
desk-generated = This page is generated from { $template }, and is changed there.
desk-edit-template = Edit the template
desk-template-problem = Line { $line }: { $cause }
desk-output-stale = { $path } is not what this template now gives.
desk-output-foreign = { $path } was not generated, so saving leaves it alone. To replace it, run “protodata generate --force”.
desk-output-not-written = The template is saved, but its output was not written. { $cause }
desk-generate = Generate

## A new page

desk-new-page = New page
desk-new-title = Title
desk-new-parent = Listed under
desk-new-no-parent = Nothing: at the top level
desk-new-id = Id, for links to the page
desk-new-id-rule = An id is made of Latin letters, digits and underscores, and starts with a letter.
desk-new-lead = The page, its guide entry and its title are made in one step.
desk-new-makes = Makes
desk-new-edits = Adds to
desk-new-create = Create page
desk-cancel = Cancel
desk-no-file = This page's file does not exist. Saving will make it.

## Drafts and conflicts

desk-not-saved = Not saved. { $cause } Your text is still here.
desk-cannot-save = This page cannot be saved. { $cause }
desk-storage-full = This browser's storage is full, so your draft is not being kept. Save or copy your text before you close this tab.
desk-storage-blocked = This browser blocks storage, so your draft is not being kept. Save or copy your text before you close this tab.
desk-changed-on-disk = The file has changed on disk since you began.
desk-merged = The file has changed on disk, on other lines than yours. Those changes are now in your text.
desk-recovered = Your unsaved draft from { $time } was recovered.
desk-draft-open = Another tab has unsaved changes to this page.
desk-draft-closed = There is another draft of this page, from { $time }.
desk-draft-aside-editor = Your earlier text was set aside at { $time }.
desk-draft-aside-disk = The version that you saved over was set aside at { $time }.
desk-compare = Compare
desk-discard = Discard
desk-conflict-title = The file has changed on disk
desk-conflict-lead = Nothing was saved. Choose a version, or take changes across with the arrows. The one that you don't choose is set aside in this browser.
desk-same-lines-lead = Nothing was saved: you and someone else changed the same lines. All other changes, yours and theirs, are kept on both sides. Choose a side, or take their lines across with the arrows. What you don't choose is set aside in this browser.
desk-changes-title = Unsaved changes
desk-changes-lead = An arrow takes back one change. Your text is first set aside in this browser.
desk-draft-title = Another version
desk-draft-lead = If you use it, your unsaved text is set aside in this browser.
desk-conflict-other = Theirs, on disk
desk-changes-other = On disk
desk-draft-other = The other version
desk-version-mine = Yours
desk-take-change = Take this change into your text
desk-take-disk = Use the version on disk
desk-take-draft = Use the other version
desk-revert = Take back all
desk-save-mine = Save mine
desk-keep-mine = Keep mine

## CodeMirror's own phrases. It puts a number in place of $.

desk-cm-Find = Find
desk-cm-Replace = Replace with
desk-cm-next = Next
desk-cm-previous = Previous
desk-cm-match-case = Match case
desk-cm-regexp = Regex
desk-cm-by-word = Whole words
desk-cm-replace = Replace
desk-cm-replace-all = Replace all
desk-cm-close = Close
desk-cm-current-match = Current match
desk-cm-on-line = on line
desk-cm-replaced-match-on-line = Replaced on line $
desk-cm-replaced-matches = Replaced: $
desk-cm-Go-to-line = Go to line
desk-cm-go = Go
desk-cm-Completions = Completions
desk-cm-Control-character = Control character
desk-cm-Selection-deleted = Selection deleted
desk-cm-unchanged-lines = $ unchanged lines

desk-verdict-holds = holds
desk-verdict-stale = stale
desk-verdict-invalid = invalid
desk-verdict-unknown = unknown

desk-bar = At the cursor
desk-bar-hint = Put the cursor on a number, a tag or a fact to see where it comes from.
desk-bar-waiting = Looking for the source…
desk-untied = { $number } is typed by hand.
desk-possible-sources = { $count ->
    [0] Nothing nearby points to its source.
    [one] It has one possible source, which is not certain.
   *[other] It has { $count } possible sources, and none is certain.
}
desk-ruled-out = { $number } is ruled out: it does not come from the game.
desk-ruled-out-undo = Remove its [nofact] mark to take that back.
desk-ruled-out-undo-beside = Remove its entry to take that back.
desk-beside = Beside
desk-beside-hint = Keep the decision in protodata.facts.yml, and add no tag to the page. That file is saved at once.
desk-tied-beside = Tied beside the text.
desk-differs = Not what is typed.
desk-tie = Tie
desk-correct-and-tie = Write { $value } and tie
desk-other-sources = Other sources
desk-find-source = Find a source
desk-rule-out = Rule out
desk-rule-out-hint = Mark this number as not from the game, so that the audit passes over it

desk-source-of = Where does { $number } come from?
desk-narrow = Add words to go by: an id, a name, a member
desk-searching = Searching the game for this value…
desk-sources-found = { $count ->
    [0] No value matches.
    [one] One source. Enter ties it.
   *[other] { $count } sources, the likeliest first. Enter ties the chosen one.
}

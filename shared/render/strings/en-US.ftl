page-error = Error:
page-unavailable = This can’t be shown
page-unknown-control = { $name } is shown only in the game
page-dead-link = There is no page called { $id }
page-command = In the game, runs: { $command }
page-table = Table
page-heading-link = Link to this section

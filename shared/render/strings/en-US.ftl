page-error = Error:
page-unknown-control = { $name } is shown only in the game
page-dead-link = There is no page called { $id }
page-command = In the game, runs: { $command }
page-table = Table
page-heading-link = Link to this section

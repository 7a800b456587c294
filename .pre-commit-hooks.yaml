- id: protodata
  name: protodata
  description: Fails a commit that breaks a guidebook page or makes one of its facts stale
  entry: protodata check --staged
  language: node
  # It asks git what is staged, deletions included, and ends at once if none of that bears on the guidebook.
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit]
  minimum_pre_commit_version: 3.2.0

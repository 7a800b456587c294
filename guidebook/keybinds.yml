version: 1
binds:
  - function: Use
    type: State
    key: MouseLeft
  - function: ActivateItemInWorld
    type: State
    key: E
  - function: ExamineEntity
    type: State
    key: MouseLeft
    mod1: Shift

- files: [emblem.png]
  license: CC0-1.0
  copyright: Drawn for the sample station by the protodata project

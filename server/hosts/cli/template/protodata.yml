# yaml-language-server: $schema=./protodata.schema.json
# Every setting is optional, and so is this file.
version: 1
locale: en-US

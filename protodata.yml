# yaml-language-server: $schema=protodata.schema.json
# The sample station's settings. A project needs this file only to change a default, or to generate files.
generate:
  - template: guidebook/lanterns.liquid
    output: guidebook/lanterns.xml

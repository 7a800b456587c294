- type: guideEntry
  id: Welcome
  name: guide-welcome
  text: /guidebook/welcome.xml
  priority: 0

- type: guideEntry
  id: Engineering
  name: guide-engineering
  text: /guidebook/engineering.xml
  priority: 1
  children: [Generators, Charges, Research, Lanterns]

- type: guideEntry
  id: Generators
  name: guide-generators
  text: /guidebook/generators.xml

- type: guideEntry
  id: Charges
  name: guide-charges
  text: /guidebook/charges.xml

- type: guideEntry
  id: Research
  name: guide-research
  text: /guidebook/research.xml
  filterEnabled: true

- type: guideEntry
  id: Lanterns
  name: guide-lanterns
  text: /guidebook/lanterns.xml

- type: guideEntry
  id: StationLife
  name: guide-station-life
  text: /guidebook/station-life.xml
  priority: 2
  children: [Galley, Chemistry, Drone]

- type: guideEntry
  id: Galley
  name: guide-galley
  text: /guidebook/galley.xml
  filterEnabled: true

- type: guideEntry
  id: Chemistry
  name: guide-chemistry
  text: /guidebook/chemistry.xml
  filterEnabled: true

- type: guideEntry
  id: Drone
  name: guide-drone
  text: /guidebook/drone.xml

- type: guideEntry
  id: Writing
  name: guide-writing
  text: /guidebook/writing.xml
  priority: 3
  children: [Languages]

- type: guideEntry
  id: Languages
  name: guide-languages
  text: /guidebook/languages.xml

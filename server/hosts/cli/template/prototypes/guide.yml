- type: guideEntry
  id: Lighting
  name: guide-entry-lighting
  text: /guidebook/lighting.xml
  priority: 0

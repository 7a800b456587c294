guide-entry-lighting = Lighting

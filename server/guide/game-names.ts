/** The names in the game's YAML and C# that cards, sprites and their checks rely on. */

/** As a prototype's `type:` spells them. */
export const kinds = {
  antag: 'antag',
  borgType: 'borgType',
  contrabandSeverity: 'contrabandSeverity',
  damageGroup: 'damageGroup',
  damageType: 'damageType',
  department: 'department',
  entity: 'entity',
  gas: 'gas',
  humanoidBaseSprite: 'humanoidBaseSprite',
  job: 'job',
  latheRecipe: 'latheRecipe',
  law: 'siliconLaw',
  lawset: 'siliconLawset',
  marking: 'marking',
  markingPoints: 'markingPoints',
  markingsGroup: 'markingsGroup',
  metabolismGroup: 'metabolismGroup',
  metabolismStage: 'metabolismStage',
  microwaveRecipe: 'microwaveMealRecipe',
  mixingCategory: 'mixingCategory',
  reaction: 'reaction',
  reagent: 'reagent',
  skinColoration: 'skinColoration',
  species: 'species',
  speciesBaseSprites: 'speciesBaseSprites',
  stack: 'stack',
  techDiscipline: 'techDiscipline',
  technology: 'technology',
} as const;

/** As an entity's `components:` spells them. */
export const components = {
  appearance: 'Appearance',
  bodyPart: 'BodyPart',
  borgSwitchableType: 'BorgSwitchableType',
  cableVisualizer: 'CableVisualizer',
  door: 'Door',
  entityStorageVisuals: 'EntityStorageVisuals',
  extractable: 'Extractable',
  guideHelp: 'GuideHelp',
  healing: 'Healing',
  humanoidAppearance: 'HumanoidAppearance',
  humanoidProfile: 'HumanoidProfile',
  icon: 'Icon',
  iconSmooth: 'IconSmooth',
  initialBody: 'InitialBody',
  materialStorage: 'MaterialStorage',
  organ: 'Organ',
  paperLabel: 'PaperLabel',
  pill: 'Pill',
  scaleVisuals: 'ScaleVisuals',
  solutions: 'SolutionContainerManager',
  sprite: 'Sprite',
  stack: 'Stack',
  stackLayerThreshold: 'StackLayerThreshold',
  subFloorHide: 'SubFloorHide',
  visualOrgan: 'VisualOrgan',
  visualOrganMarkings: 'VisualOrganMarkings',
  weldable: 'Weldable',
  wiresVisuals: 'WiresVisuals',
} as const;

/** The keys under which reactions and the recipes of microwaves and lathes name what goes in and what comes out. */
export const recipeKeys = {
  ingredients: ['reactants', 'reagents', 'solids', 'materials'],
  products: ['products', 'result', 'resultReagents', 'effects'],
} as const;

/** C# classes and interfaces. */
export const types = {
  documentTag: 'IDocumentTag',
  entityEffect: 'EntityEffect',
  entityPrototype: 'EntityPrototype',
  eyeColoring: 'EyeColoring',
  /** The start of the name, which has changed. */
  humanSkinTones: 'HumanToned',
  prototypeManager: 'IPrototypeManager',
  reagentEffect: 'ReagentEffect',
  reagentGuideEntry: 'ReagentGuideEntry',
  reagentPrototype: 'ReagentPrototype',
  searchableControl: 'ISearchableControl',
  systemManager: 'IEntitySystemManager',
} as const;

/** The method that words an effect has moved as the game's effect system was rewritten. The newest comes first. */
export const effectMethods = [
  { owner: types.reagentPrototype, method: 'GuidebookReagentEffectDescription', effect: types.entityEffect },
  { owner: types.entityEffect, method: 'GuidebookEffectDescription', effect: types.entityEffect },
  { owner: types.reagentEffect, method: 'GuidebookEffectDescription', effect: types.reagentEffect },
] as const;

/** The enum members by which the game's systems find a sprite's layers and appearance data. */
export const visualKeys = {
  borgBody: 'enum.BorgVisualLayers.Body',
  doorBolts: 'enum.DoorVisualLayers.BaseBolted',
  doorEmergency: 'enum.DoorVisualLayers.BaseEmergencyAccess',
  doorLights: 'enum.DoorVisualLayers.BaseUnlit',
  /** Followed by a body part. */
  humanoid: 'enum.HumanoidVisualLayers.',
  insertedMaterial: 'enum.MaterialStorageVisualLayers.Inserting',
  maintenancePanel: 'enum.WiresVisualLayers.MaintenancePanel',
  paperLabel: 'enum.PaperLabelVisuals.Layer',
  pdaCase: 'enum.PdaVisualLayers.Base',
  pdaType: 'enum.PdaVisuals.PdaType',
  storageBase: 'enum.StorageVisualLayers.Base',
  storageDoor: 'enum.StorageVisualLayers.Door',
  weldSeam: 'enum.WeldableLayers.BaseWelded',
} as const;

/** The mixing categories that hold the words and icons for the ways that no reaction names. */
export const defaultMixers = {
  mix: 'DummyMix',
  grind: 'DummyGrind',
  juice: 'DummyJuice',
  condense: 'DummyCondense',
} as const;

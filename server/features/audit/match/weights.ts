/**
 * What each piece of evidence weighs. A weight is roughly a natural logarithm of odds, so weights add: one more makes a
 * source nearly three times likelier. docs/audit.md says what they were tuned on.
 */

/** How the page brings a prototype up. */
export const tieWeights = {
  /** The number stands under its embed, or in its row. */
  block: 3,
  /** The page's id or title, the heading or the row names it. */
  titled: 2.5,
  /** The sentence names it. */
  named: 2,
  /** It is embedded under the same heading, or is the page's first embed, or the page has a tag of it. */
  section: 2,
  /** The page embeds it elsewhere. */
  page: 1,
  /** It is the game's default of its kind, as the human is, which a page need not name. */
  assumed: 1.5,
  /** Only its words are in the text. */
  described: -0.5,
};

export type Tie = keyof typeof tieWeights;

export const subjectWeights = {
  /** For each reference between the prototype that the page brings up and the number. */
  hop: -1,
  /** The prototype that the page shows has the same component itself. */
  shadowed: -2,
  /** The sentence names what the page also shows. */
  shownAndNamed: 1.5,
  /** Times how well the text's words cover the name of a described holder. */
  description: 2,
  /** In place of a tie: a constant is written with the same four or more digits, and others only copy it. */
  literal: 3.7,
  /** In `diff`, the change edited it. */
  edited: 1.2,
  /** Times the logarithm of how many embeds or namesakes share a tie. */
  crowd: -0.5,
};

export const wordWeights = {
  name: 3,
  key: 4,
  context: 1,
  /** The words are a stat's label, which names nothing else. */
  label: 1,
  holder: 1.5,
  /** The id of a prototype that a reference leads to. */
  referent: 3,
  /** How much a word counts that half of all fields have. */
  commonWord: 0.35,
  /** How much a word counts that only starts like a key's. */
  kin: 0.7,
  /** What a field's words weigh in all when one of them is somewhere near, and when the text speaks of it. */
  stray: 0.5,
  spokenOf: 2,
  /** Between those: the words fit its name. */
  fitting: 1.5,
  /** The words leave little doubt, if the unit fits too. */
  described: 2.75,
  /** By how much a field's words must outweigh a sibling's for the text to mean it alone. */
  siblingLead: 1,
  /** How near to a number the words outside its sentence are taken to be. */
  heading: 0.45,
  paragraph: 0.3,
};

export const holderWeights = {
  /** A component that only one entity has. */
  unique: 1.5,
  /** Times the logarithm of how many entities have it. */
  common: -0.42,
  /** Constants, and prototypes other than entities. */
  other: 0.5,
  /** Only a reference leads to it, and no word of the text does. */
  unspoken: -1,
};

export const fieldWeights = {
  /** Inside an object that YAML sets, but not set itself. */
  nestedDefault: -1.5,
  /** For each level below the second. */
  depth: -0.2,
  private: -0.3,
  /** YAML sets it, so someone chose it for this prototype. */
  set: 0.5,
  sameQuantity: 2,
  /** A length may be a time or a distance. */
  length: 1.2,
  /** The number has a unit, and nothing in the field's name suggests it. */
  unnamedQuantity: -1,
  /** The field is a time or the like, and the number has no unit. */
  missingUnit: -1,
  /** No other field of the prototype has that quantity. */
  soleOfQuantity: 1,
  /** A percentage, for a field between 0 and 1. */
  fraction: 0.5,
  /** A percentage that no word ties to the field. A mob has dozens of factors, and some always fit. */
  unspokenShare: -2,
  /** One entry of several, and the text does not say which. */
  unnamedKey: -1,
  /** The size of a collection that the next words do not name. */
  count: -3,
  namedCount: 0.7,
  total: -0.5,
};

export const conversionWeights = {
  usual: 0,
  /** "Less" or "more" says which way a factor goes. */
  directed: 1,
  unusual: -1,
  againstParent: -0.5,
  /** The page gives no unit that we know, so only repeats can show that it is meant. */
  unstated: -4,
};

export const textWeights = {
  /** "For example", "if", "set it to". */
  hypothetical: -3,
  heading: -1,
};

/** How unlikely it is that a number of this look equals a field by chance. */
export const agreementWeights = {
  zeroOrOne: -2,
  upToFive: 1.2,
  oneDigit: 2,
  /** 15, 25, 2.5. */
  twoRoundDigits: 2.7,
  twoDigits: 3.3,
  threeDigits: 5,
  moreDigits: 7,
  /** Taken off where the number is the value only when rounded. */
  rounded: -1.5,
};

/** How like an old value of the field the number is. */
export const differenceWeights = {
  /** One digit of four or more differs. */
  slip: 3,
  withinDouble: -0.5,
  withinFivefold: -1.5,
  further: -4,
};

/** What blocks that repeat a label say about a field. */
export const repeatWeights = {
  /** A block that only repeats another's number and value says little more. */
  duplicate: 0.3,
  /** Taken off an agreement, times the logarithm of how many values had the chance. */
  chances: 0.8,
  nearMiss: -0.1,
  farMiss: -1.2,
  absent: -0.5,
  /** For each different number, where the numbers rise and fall with the field. */
  sameOrder: 0.7,
  /** For each different number, where they are all off by one factor. */
  sameFactor: 1.2,
  /** Of all the fields of a mob, some agree with a block or two by chance. */
  chance: -2.5,
  /** A label's meaning is known once it weighs this much. */
  known: 2,
  most: 9,
  /** The most for a label that tells a collection, where nothing tells which entry. */
  family: 4,
  /** A field of the same name in what the prototype carries or fires: its bullet's damage, where the label means its bite's. */
  kin: 3,
  least: -3,
  /** A label that is known to mean other fields. */
  otherMeaning: -3,
};

/** What the numbers around it say. */
export const supportWeights = {
  /** Another number of the paragraph agrees with the same component, prototype or class. */
  sameHolder: 1.2,
  /** Added to the weight of an equal number nearby. */
  repeat: -0.5,
  /** What the other's claim must weigh, and how far it may lag behind that number's best. */
  weakestWitness: 3.5,
  witnessLag: 1.5,
};

/** What a source must weigh for each verdict, and by how much it must lead one that says otherwise. */
export const thresholds = {
  agrees: 5.35,
  /** Where neither words nor repeats point at the field, an equal number is mostly chance. */
  agreesUnspoken: 7.25,
  confident: 8.5,
  confidentLead: 1,
  describedLead: 5,
  /** What the number itself must weigh, where only a long chain of references leads to the field. */
  confidentRemote: 3.3,
  /** What a label's meaning must weigh to stand in for words that name the field. */
  learnt: 1,
  /** What its tie alone must weigh. */
  confidentSubject: 0.7,
  stale: 7,
  /** Less will do where the text names the embed's entry, or the label's meaning weighs `wellLearnt`. */
  plainlyStale: 5.35,
  wellLearnt: 3,
  /** Still less, where most blocks with the label agree with the field and its words fit too, or for a named state. */
  attested: 4,
  /** More is asked of an alarm with no unit and no label, and of a tie with no embed at hand. */
  bare: 1.5,
  staleLead: 1.5,
  /** Of two fields that a number equals, it means only the likelier if that leads by this. */
  plainLead: 4,
  /** Over another field that disagrees too. */
  rivalLead: 0.5,
  /** Less is not worth offering. */
  likely: 2,
  /** In `diff`, that the field has just moved away from the number is evidence too, so less will do. */
  changed: 5,
  /** How far it may lag behind a field that still agrees. */
  changedLag: 0.5,
};

/** Small guidebooks for the reader's tests. */
import type { Files } from '../support/temp-project.ts';

export const powerTag = '[protodata="Lamp.Light.Power:N0"/]';

export function lamp(power: number, range = 3): Files {
  const component = `  - type: Light\n    power: !guidebook ${power}\n    range: !guidebook ${range}\n`;
  return { 'prototypes/lamp.yml': `- type: entity\n  id: Lamp\n  name: lamp\n  components:\n${component}` };
}

/** A root entry for each page, in order, titled by its id. The first is in `guidebook/0.xml`. */
export function guidebook(...pages: (readonly [id: string, text: string])[]): Files {
  const entries = pages.map(([id], index) => {
    const quoted = JSON.stringify(id);
    return `- type: guideEntry\n  id: ${quoted}\n  name: ${quoted}\n  priority: ${index}\n  text: /guidebook/${index}.xml\n`;
  });
  const files = pages.map(([, text], index) => [`guidebook/${index}.xml`, `<Document>\n${text}\n</Document>\n`]);
  return { 'prototypes/guide.yml': entries.join(''), ...Object.fromEntries(files) };
}

/** Enough paragraphs to fill several screens. */
export const filler = Array.from({ length: 60 }, (_, index) => `Paragraph ${index} says little.`).join('\n\n');

/** Generated pages, their entries, and messages. */
import { entityId, taggedComponentOf } from './prototypes.ts';
import { prose, shape, times } from './shape.ts';

export function guideEntry(page: number, pages: number): string {
  const children = times(8, (index) => page * 8 + index + 1).filter((child) => child < pages);
  return `- type: guideEntry
  id: Page${page}
  name: message-${page}
  text: /ServerInfo/Guidebook/Page${page}.xml
  children: [${children.map((child) => `Page${child}`).join(', ')}]
`;
}

export function pageFile(page: number, prototypeFiles: number): string {
  // One page is as long as the game's longest. As in the game, it is not the one that a reader opens first.
  const sections = times(page === 1 ? 70 : shape.embedsPerPage, (index) => {
    const file = (page * shape.embedsPerPage + index) % prototypeFiles;
    const part = taggedComponentOf(file);
    const id = entityId(file, 0);
    const value = part === undefined ? 'some' : `[protodata="${id}" comp="Part${part}" member="Output" format="N0"/]`;
    return `## ${prose(page + index, 3)}
<Box>
  <GuideEntityEmbed Entity="${id}"/>
</Box>
${prose(file, 30)} [color=#a4885c]${prose(index, 2)}[/color] gives ${value} W, [bold]${prose(page, 4)}[/bold].
See [textlink="${prose(index, 2)}" link="Page${index % shape.pages}"], ${prose(file + 1, 12)}.
`;
  });
  return `<Document>\n# ${prose(page, 2)}\n\n${sections.join('\n')}</Document>\n`;
}

export function localeFile(file: number): string {
  const first = file * shape.messagesPerFile;
  return times(shape.messagesPerFile, (index) => `message-${first + index} = ${prose(first + index, 8)}\n`).join('');
}

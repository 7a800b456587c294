import { expect, test } from 'vitest';
import { parsePage } from './parse-page.ts';
import { placeForText } from './place-for-text.ts';

/** `|` marks the cursor, or both ends of a selection. */
function insert(marked: string): string {
  const source = marked.replaceAll('|', '');
  const selection = { start: marked.indexOf('|'), end: marked.lastIndexOf('|') - (marked.split('|').length - 2) };
  const { start, end, before, after } = placeForText(parsePage(source), selection);
  return `${source.slice(0, start)}${before}@${after}${source.slice(end)}`;
}

test.each([
  ['|', '@'],
  ['One |two', 'One @two'],
  ['One |two| three', 'One @ three'],
  ['One |\n  two', 'One @\n  two'],
  ['<Document>\nOne\n\n|\n</Document>', '<Document>\nOne\n\n@\n</Document>'],
  ['|<Document>\n# Title\n</Document>', '<Document>\n@\n\n# Title\n</Document>'],
  ['<Docu|ment>\nOne\n</Document>', '<Document>\n@\n\nOne\n</Document>'],
  ['<Document>\nOne\n</Document>\n|', '<Document>\nOne\n\n@\n</Document>\n'],
  ['# Ti|tle\nOne', '# Title\n\n@\n\nOne'],
  ['|- Item', '- @Item'],
  ['[bo|ld]One[/bold]', '[bold]@One[/bold]'],
  ['|One [bo|ld]two[/bold]', 'One [bold]@two[/bold]'],
  ['[fact="A.B"]1|0[/fact] W', '[fact="A.B"]10[/fact]@ W'],
  ['One \\|< two', 'One \\<@ two'],
  ['One <!-- a|side -->two', 'One <!-- aside -->@two'],
  ['<Box><Embed Entity="La|mp"/></Box>', '<Box><Embed Entity="Lamp"/>@</Box>'],
  ['<Box>One</B|ox>', '<Box>One</Box>@'],
])('%j becomes %j', (marked, expected) => expect(insert(marked)).toBe(expected));

import { expect, test } from 'vitest';
import { parsePage } from '../page/parse-page.ts';
import { pageProblems } from './diagnose-page.ts';

const problemsOf = (source: string) => pageProblems(parsePage(source), source);

test.each([
  [
    '<Document>\n<Box>\n  <E/>\n  <E/>\nText\n</Document>',
    '<Document>\n<Box>\n  <E/>\n  <E/>\n</Box>\nText\n</Document>',
  ],
  [
    '<Document>\r\n <Box>\r\n <E/>\r\n\r\nText\r\n</Document>',
    '<Document>\r\n <Box>\r\n <E/>\r\n </Box>\r\n\r\nText\r\n</Document>',
  ],
  ['<Box>\n<E/>\n<Box>\n<E/>\n</Box>', '<Box>\n<E/>\n</Box>\n<Box>\n<E/>\n</Box>'],
  ['<Document>\nOne\n\nTwo\n', '<Document>\nOne\n\nTwo\n</Document>\n'],
  ['<Box>\n<E A="b">\n</Box>', '<Box>\n<E A="b"/>\n</Box>'],
  ['<Box>\n<E A="b"\nText\n</Box>', '<Box>\n<E A="b"/>\nText\n</Box>'],
  ['<Box><E A="b" /</Box>', '<Box><E A="b" /></Box>'],
  ['<Box\n<E/>\n</Box>', '<Box>\n<E/>\n</Box>'],
  ['<Box>One</Box\nTwo', '<Box>One</Box>\nTwo'],
  ['One</Box>', 'One'],
  ['[bold]One two\n\nThree', '[bold]One two[/bold]\n\nThree'],
  ['[bold]One[/blod] two', '[bold]One[/bold] two'],
  ['[color=red]One[/colour] two', '[color=red]One[/color] two'],
  ['[bold]One[/b] two', '[bold]One[/bold] two'],
  ['[bold]One[/italic] two', '[bold]One[/bold] two'],
])('the first fix for %j leaves no problem', (broken, mended) => {
  const [edit] = problemsOf(broken)[0]?.fixes?.[0]?.edits ?? [];
  expect(edit && broken.slice(0, edit.start) + edit.text + broken.slice(edit.end)).toBe(mended);
  expect(problemsOf(mended)).toEqual([]);
});

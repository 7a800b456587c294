/** Applies `#if` as the published server's build does, by blanking directives and the code that they leave out. Offsets stay. */

/** Players see a release build. */
export const buildSymbols: ReadonlyMap<string, boolean> = new Map([
  ...['true', 'RELEASE', 'FULL_RELEASE', 'EXCEPTION_TOLERANCE', 'TRACE', 'NET', 'NETCOREAPP'].map(
    (name) => [name, true] as const,
  ),
  ...['false', 'DEBUG', 'TOOLS', 'DEVELOPMENT'].map((name) => [name, false] as const),
]);

/** A stretch whose meaning hangs on a symbol that only the project files could settle. */
interface Doubt {
  readonly symbol: string;
  readonly start: number;
  readonly end: number;
}

interface Branch {
  readonly start: number;
  readonly enclosingActive: boolean;
  active: boolean;
  taken: boolean;
  doubtful?: string | undefined;
}

const directive = /^[ \t]*#[ \t]*(\w*)(.*)/gm;
/** Text that may look like code and is none. */
const commentOrString = [
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/,
  /(?<quotes>"{3,})[\s\S]*?(?:\k<quotes>|$(?![\s\S]))/,
  /@\$?"[^"]*(?:""[^"]*)*"?|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.){1,9}'/,
]
  .map(({ source }) => source)
  .join('|');
/** Also steps over comments and strings, in which a `#` at the start of a line is only text. */
const directiveInCode = new RegExp(`${directive.source}|${commentOrString}`, 'gm');

export function preprocess(text: string): { code: string; doubts: Doubt[] } {
  if (!/^[ \t]*#/m.test(text)) return { code: text, doubts: [] };
  const conditions = new Conditions();
  let code = '';
  for (let position = 0; ; ) {
    const { active } = conditions;
    const match = nextDirective(text, position, active ? directiveInCode : directive);
    const between = text.slice(position, match?.index);
    code += active ? between : blank(between);
    if (!match) return { code, doubts: conditions.doubts };
    position = match.index + match[0].length;
    const understood = conditions.apply(match[1] ?? '', (match[2] ?? '').split('//')[0] ?? '', match.index, position);
    code += understood ? blank(match[0]) : match[0];
  }
}

function nextDirective(text: string, position: number, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = position;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) if (match[1] !== undefined) return match;
  return undefined;
}

function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

class Conditions {
  readonly doubts: Doubt[] = [];
  private readonly symbols = new Map(buildSymbols);
  private readonly open: Branch[] = [];

  get active(): boolean {
    return this.open.at(-1)?.active ?? true;
  }

  /** False for a directive with no `#if`, which is left for the parser to refuse. */
  apply(name: string, argument: string, start: number, end: number): boolean {
    if (name === 'if') this.open.push({ start, enclosingActive: this.active, active: false, taken: false });
    else if ((name === 'define' || name === 'undef') && this.active)
      this.symbols.set(argument.trim(), name === 'define');
    if (!['if', 'elif', 'else', 'endif'].includes(name)) return true;
    const branch = this.open.at(-1);
    if (!branch) return false;
    if (name === 'endif') {
      this.open.pop();
      if (branch.doubtful) this.doubts.push({ symbol: branch.doubtful, start: branch.start, end });
      return true;
    }
    branch.active = branch.enclosingActive && !branch.taken && (name === 'else' || this.holds(argument, branch));
    branch.taken ||= branch.active;
    return true;
  }

  private holds(condition: string, branch: Branch): boolean {
    const tokens = (condition.match(/\w+|&&|\|\||[=!]=|[!()]/g) ?? []).slice(0, 200).reverse();
    const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
    const operand = (): boolean => {
      if (take('!')) return !operand();
      if (take('(')) return [either(), take(')')][0] === true;
      const symbol = tokens.pop() ?? '';
      if (!this.symbols.has(symbol)) branch.doubtful ??= symbol;
      return this.symbols.get(symbol) ?? false;
    };
    const comparison = (): boolean => {
      const left = operand();
      if (take('==')) return left === comparison();
      return take('!=') ? left !== comparison() : left;
    };
    const both = (): boolean => [comparison(), !take('&&') || both()].every(Boolean);
    const either = (): boolean => [both(), take('||') && either()].some(Boolean);
    return either();
  }
}

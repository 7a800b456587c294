/** Sets up liquidjs so that a template reads only the project's files, and every value passes through the escaper. */
import { posix } from 'node:path';
import type { Context, Emitter, FS, Liquid } from 'liquidjs';
import { limits } from '../../../shared/limits.ts';
import { liquidjs } from '../../base/liquid.ts';
import type { Explorer } from '../../game/expressions/cursor.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { cursorOf, printed } from './drops.ts';
import { installFilters, listOf } from './filters.ts';
import { captureEmitter, type Piece, Pieces } from './pieces.ts';

/** These write values or HTML past the escaper. */
const removedTags = ['layout', 'block', 'tablerow', 'cycle'];

/** @param fileAt Finds a template or a partial by its path from the root. */
export function createEngine(explorer: Explorer, fileAt: (path: string) => SourceFile | undefined): Liquid {
  const { Liquid, CaptureTag, EchoTag, ForTag, Value, defaultOperators, evalToken } = liquidjs();
  const toPieces = (value: unknown): Pieces =>
    value instanceof Pieces ? value : new Pieces([printed(value, explorer.locale)]);
  const liquid = new Liquid({
    fs: projectFs(fileAt),
    root: '/',
    extname: '.liquid',
    cache: true,
    strictFilters: true,
    strictVariables: true,
    lenientIf: true,
    // Its result goes to our emitter, and so need not be the string that liquidjs expects.
    outputEscape: toPieces as unknown as (value: unknown) => string,
    operators: { ...defaultOperators, ...Object.fromEntries(['<', '>', '<=', '>='].map(comparing)) },
    parseLimit: limits.fileBytes,
    memoryLimit: limits.templateMemory,
  });
  installFilters(liquid, explorer);
  for (const name of removedTags) delete liquid.tags[name];

  class Capture extends CaptureTag {
    override *render(context: Context): Generator<unknown, void, string> {
      const pieces: Piece[] = [];
      yield liquid.renderer.renderTemplates(this.templates, context, captureEmitter(pieces));
      (context.bottom() as Record<string, unknown>)[this.variable] = new Pieces(pieces);
    }
  }
  class Echo extends EchoTag {
    override *render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
      for (const value of this.arguments())
        if (value instanceof Value) emitter.write(toPieces(yield value.value(context, false)));
    }
  }
  /** A loop over a missing value would silently print nothing. */
  class For extends ForTag {
    override *render(context: Context, emitter: Emitter): ReturnType<InstanceType<typeof ForTag>['render']> {
      const collection: unknown = yield evalToken(this.collection, context);
      if (cursorOf(collection)) listOf(collection);
      return yield* super.render(context, emitter);
    }
  }
  liquid.registerTag('capture', Capture);
  liquid.registerTag('echo', Echo);
  liquid.registerTag('for', For);
  return liquid;
}

/** liquidjs would compare a missing value as 0, and so find that a mob with no speed is slower than 5. */
function comparing(operator: string): [string, (left: unknown, right: unknown) => boolean] {
  const { defaultOperators, toValue } = liquidjs();
  const compare = defaultOperators[operator] as (left: unknown, right: unknown) => boolean;
  const isGiven = (value: unknown): boolean => (toValue(value) ?? undefined) !== undefined;
  return [operator, (left, right) => isGiven(left) && isGiven(right) && compare(left, right)];
}

/** The project's files can't lie outside it, whatever links or `..` a path holds. */
function projectFs(fileAt: (path: string) => SourceFile | undefined): FS {
  const existsSync = (path: string): boolean => fileAt(path) !== undefined;
  const readFileSync = (path: string): string => {
    const file = fileAt(path);
    // Anything else, such as a configuration with a password in it, could be copied into a public page.
    if (!path.endsWith('.liquid')) throw new Error(`${path} is not a template: its name does not end in .liquid.`);
    if (file?.readFault) throw new Error(`${path}: ${file.readFault.message}`);
    return templateText(file);
  };
  return {
    sep: '/',
    dirname: posix.dirname,
    resolve: (folder, name, ending) =>
      posix.join(folder === '/' ? '' : folder, posix.extname(name) ? name : name + ending).replace(/^\//, ''),
    existsSync,
    readFileSync,
    exists: async (path) => existsSync(path),
    readFile: async (path) => readFileSync(path),
  };
}

/** An output is the same whichever line ends git gave its template. */
export function templateText(file: SourceFile | undefined): string {
  return file?.text.replaceAll('\r\n', '\n') ?? '';
}

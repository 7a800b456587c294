/** The command line: every command, option and line of help. */

import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { packageFile } from '../../base/package-file.ts';
import { defaultCacheFolder } from '../../base/store/cache-folder.ts';
import type { Store } from '../../base/store/store.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { ExitCode } from './command.ts';

/** `run` takes the command's arguments in order, then its options. */
type CommandModule = { run(...parameters: never[]): Promise<ExitCode> };

const spoiledWarning =
  'Files changed while they were being read, so this result may be wrong. Run the command again.\n';

export function createProgram(onExit?: (code: ExitCode) => void): Command {
  const program = new Command('protodata')
    .description("Shows a Space Station 14 guidebook's live values as the game would, without building the game.")
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .option('--root <dir>', 'a game checkout or a plain project (default: the current folder, searched upward)')
    .option('--locale <code>', "language and number culture, such as ru-RU (default: the project's)")
    .option('--extensions <file>', "a JavaScript module with a fork's own controls, tags and checks")
    .option('--no-cache', 'read and write no cache; PROTODATA_CACHE names its folder')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', '\nExit codes: 0 fine; 1 the content has errors that bear on the request; 2 wrong usage.')
    .exitOverride();

  const command = (usage: string, summary: string, example: string, load: () => Promise<CommandModule>): Command =>
    program
      .command(usage)
      .description(summary)
      .addHelpText('after', `\nExample:\n  ${example}`)
      .action(async function (this: Command): Promise<void> {
        const { run } = await load();
        const options = this.optsWithGlobals();
        options.cacheFolder = options.cache ? defaultCacheFolder() : undefined;
        if (options.extensions !== undefined)
          options.extensions = await (await import('./load-extensions.ts')).loadExtensions(options.extensions);
        const stores: Store[] = [];
        options.onLoad = ({ files }: Snapshot) => stores.push(files.store);
        const code = await run(...([...this.processedArgs, options] as never[]));
        const isSpoiled = stores.some(({ hasSpoiledFiles }) => hasSpoiledFiles);
        if (isSpoiled) process.stderr.write(spoiledWarning);
        onExit?.(isSpoiled ? 1 : code);
      });

  command(
    'serve',
    'Serve the API and the web app, and follow changes to the files',
    'protodata serve --root ../space-station-14',
    () => import('./commands/serve.ts'),
  )
    .option('--port <n>', 'port to listen on; 0 picks a free one (default: 4114)', wholeNumber(0, 65_535))
    .option('--host <address>', 'address to bind; off loopback, visitors are readers (default: 127.0.0.1)')
    .option('--read-only', 'make visitors readers unless they hold the token in PROTODATA_TOKEN')
    .option('--allow-origin <origin>', 'let pages on this origin, or *, read; may be repeated', collect)
    .option('--allow-host <name>', 'answer to this host name too; may be repeated', collect)
    .option('--trust-proxy', "take visitors' addresses from X-Forwarded-For")
    .option(
      '--rate-limit <n>',
      'requests a minute from one address; 0 for no limit (default: 6000, readers only)',
      wholeNumber(0, 1e9),
    )
    .addOption(
      new Option('--poll [ms]', 'look for changes on a timer, for container and network mounts')
        .preset('1000')
        .argParser(wholeNumber(10, 3_600_000)),
    )
    .addOption(
      new Option('--log-level <level>', 'least level logged')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    );

  command(
    'get <Proto.Comp.Member[:Format]>',
    'Print one value as the guidebook would show it',
    'protodata get PortableGeneratorSuperPacman.FuelGenerator.MaxTargetPower:N0',
    () => import('./commands/get.ts'),
  ).option('--explain', 'add its type and where it comes from');

  command(
    'eval [expression...]',
    'Print the value of each expression, or of each line of standard input',
    "protodata eval '(damageModifierSet.Moth.Coefficients.Heat - 1) * 100' --format N0",
    () => import('./commands/eval.ts'),
  )
    .option('--format <format>', 'a .NET format string, such as N0')
    .option('--json', 'print each value as a line of JSON')
    .option('--explain', 'add its type and every line that it read');

  command(
    'dump',
    'Print the whole dictionary, or every prototype of a kind, as JSON',
    'protodata dump > data.json',
    () => import('./commands/dump.ts'),
  )
    .option('--kind <kind>', 'every member of every prototype of this kind, such as reagent or entity')
    .option('--component <names>', 'with --kind entity: only these components; may be repeated', collect)
    .option('--plain', "bare JSON values with no types around them, and entities' names");

  command(
    'expand [file]',
    'Copy a file, or standard input, with only its protodata tags replaced',
    'protodata expand guidebook/power.xml',
    () => import('./commands/expand.ts'),
  );

  command(
    'render <page>',
    'Print one page, named by its guide entry id or its path',
    'protodata render PortableGenerator --as html > page.html',
    () => import('./commands/render.ts'),
  ).addOption(new Option('--as <form>', 'what to print').choices(['text', 'html']).default('text'));

  command(
    'check',
    'Report what is broken in the pages, the guide and the prototypes',
    'protodata check --since origin/master --reporter github',
    () => import('./commands/check.ts'),
  )
    .addOption(
      new Option('--reporter <name>', 'how to report').choices(['text', 'json', 'github', 'sarif']).default('text'),
    )
    .option('--since <revision>', 'report, repair and fail on only the problems that this git revision did not have')
    .addOption(
      new Option('--staged', "check git's index, and report only the problems that HEAD did not have").conflicts(
        'since',
      ),
    )
    .option('--all', 'list every repeat of a problem in the text report')
    .option('--fix', 'make the safe repairs, such as stale facts, then report what is left')
    .option('--fix-only <codes-or-paths...>', 'as --fix, but only for these codes and in these files or folders')
    .option('--max-warnings <n>', 'exit with 1 if there are more warnings than this', wholeNumber(0, 1e9));

  command(
    'audit [pages...]',
    'Say of each hand-typed number, in pages and descriptions, whether it agrees with the game or looks stale',
    'protodata audit --reporter markdown',
    () => import('./commands/audit.ts'),
  )
    .addOption(new Option('--reporter <name>', 'how to report').choices(['text', 'json', 'markdown']).default('text'))
    .option('--all', 'list every number in the text report, unknown ones too')
    .option('--candidates', 'give the five likeliest sources of each number, with their probabilities')
    .addOption(new Option('--only <text>', 'look at one kind of text').choices(['pages', 'descriptions']))
    .option('--write', 'wrap the numbers of pages that confidently agree in facts')
    .option('--beside', 'tie in protodata.facts.yml instead, which also covers headings and descriptions')
    .option('--fix', 'as --write, and also correct and tie the stale numbers whose source is sure');

  command(
    'tie [file:line:column] [expression]',
    'Tie a number to an expression, or rule it out with null; or one for each line of JSON on standard input',
    `protodata tie guidebook/power.xml:4:18 'Dynamo.Generator.Output / 1000' --beside
  echo '{"file": "guidebook/power.xml", "line": 4, "column": 18, "expression": null}' | protodata tie`,
    () => import('./commands/tie.ts'),
  )
    .option('--beside', 'write to protodata.facts.yml, and leave the text as it is')
    .option('--correct', 'correct a number that disagrees, which is otherwise refused')
    .option('--within <percent>', 'how far the one number may be from its value');

  command(
    'diff <revision>',
    'Show what has changed for readers since a git revision, and the hand-typed numbers that it left stale',
    'protodata diff origin/master --reporter markdown',
    () => import('./commands/diff.ts'),
  ).addOption(new Option('--reporter <name>', 'how to report').choices(['text', 'json', 'markdown']).default('text'));

  command(
    'generate',
    'Write each file that protodata.yml lists under "generate" from its Liquid template',
    'protodata generate',
    () => import('./commands/generate.ts'),
  ).option('--force', 'also replace files that this command did not write');

  command(
    'init [dir]',
    'Write a small plain project to start from; it never overwrites a file',
    'protodata init my-guide',
    () => import('./commands/init.ts'),
  );

  command(
    'export <dir>',
    'Write the guidebook as a static site, without touching files that it did not write',
    'protodata export site',
    () => import('./commands/export.ts'),
  ).option('--languages <codes>', 'other languages: a list, all or none (default: each that translates a title)');

  command(
    'lsp',
    "Run the language server on standard input and output; it finds each project from the editor's files",
    'protodata lsp --stdio',
    () => import('./commands/lsp.ts'),
  )
    .option('--stdio', 'accepted because editors pass it; there is no other transport')
    // VS Code passes this, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <pid>').hideHelp());

  return program;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

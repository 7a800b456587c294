/** Lints action.yml. actionlint reads only workflows, so the action's steps are given to it as a reusable workflow's. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { packageFile } from '../server/base/package-file.ts';

const action: { inputs: Record<string, object>; runs: { steps: object[] } } = parse(
  readFileSync(packageFile('action.yml'), 'utf8'),
);
const inputs = Object.entries(action.inputs).map(([name, input]) => [name, { ...input, type: 'string' }]);
const workflow = {
  on: { workflow_call: { inputs: Object.fromEntries(inputs) } },
  jobs: { action: { 'runs-on': 'ubuntu-latest', steps: action.runs.steps } },
};

const { status, error } = spawnSync('actionlint', ['-stdin-filename', 'action.yml', '-'], {
  input: stringify(workflow, { lineWidth: 0 }),
  stdio: ['pipe', 'inherit', 'inherit'],
});
if (error) console.error(`actionlint could not be started: ${error.message}`);
process.exitCode = status ?? 1;

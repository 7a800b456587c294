import { answerTo } from '../../page/lookup.ts';
import type { Control } from '../../page/page.ts';
import type { Lookup } from '../../protocol/guide.ts';
import type { TextContext } from '../context.ts';
import { anyText, readArgument } from './arguments.ts';
import type { ControlKind } from './control-kind.ts';

const label = { name: 'Text', type: anyText, required: true };
const command = { name: 'Command', type: anyText, required: true };

/** Runs a console command in the game. Here it only says which. Its label is a Fluent id. */
export const commandButton: ControlKind = {
  arguments: [label, command],
  strict: true,
  lookup,
  View: ({ control, scope, marks, draw }) => (
    <div class="pd-button" {...marks}>
      <span>{labelOf(control, scope.context)}</span>{' '}
      <small>{scope.context.t('page-command', { command: readArgument(control, command) ?? '' })}</small>
      {draw(control.children, scope)}
    </div>
  ),
  text: (control, children, context) => [labelOf(control, context), ...children].join('\n'),
};

function lookup(control: Control): Lookup {
  return { kind: 'control', name: control.name, arguments: [['', readArgument(control, label) ?? '']] };
}

function labelOf(control: Control, { answers }: TextContext): string {
  const answer = answerTo(lookup(control), answers);
  return answer?.kind === 'text' ? answer.text : (readArgument(control, label) ?? '');
}

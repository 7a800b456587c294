import type { Control } from '../../page/page.ts';
import { count, readArgument } from './arguments.ts';
import type { ControlKind } from './control-kind.ts';

const columns = { name: 'Columns', type: count, required: true };

/** Each child is a cell, row by row. A table that is too wide pans, by touch or by keyboard. */
export const table: ControlKind = {
  arguments: [columns],
  View({ control, scope, marks, draw }) {
    const problems = control.children.filter(({ kind }) => kind === 'problem');
    const cells = control.children.filter(({ kind }) => kind !== 'problem');
    const rows = rowsOf(control, cells);
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus to be panned by keyboard
      // biome-ignore lint/a11y/useSemanticElements: this is no form
      <div class="pd-table" role="group" aria-label={scope.context.t('page-table')} tabIndex={0} {...marks}>
        {draw(problems, scope)}
        <table style={{ '--pd-columns': rows[0]?.length ?? 1 }}>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((cell) => (
                  <td class="pd-cell">{draw([cell], scope)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  },
  text(control, children) {
    const isProblem = (_: string, index: number): boolean => control.children[index]?.kind === 'problem';
    const cells = children.filter((text, index) => !isProblem(text, index)).map((text) => text.replace(/\n+/g, ' '));
    return [...children.filter(isProblem), ...rowsOf(control, cells).map((row) => row.join(' | '))].join('\n');
  },
};

function rowsOf<Cell>(control: Control, cells: readonly Cell[]): Cell[][] {
  const width = readArgument(control, columns) ?? 1;
  const rows: Cell[][] = [];
  for (let first = 0; first < cells.length; first += width) rows.push(cells.slice(first, first + width));
  return rows;
}

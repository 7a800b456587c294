/** Whether any code may add to, remove from or overwrite the collection that a static member holds. */
import { mentioning } from './file-index.ts';
import type { SourceCatalog } from './source-catalog.ts';
import type { Expression } from './syntax/ast.ts';
import { type AnyNode, contains } from './syntax/walk.ts';
import { searchableText, wordPattern } from './text-search.ts';
import type { Member } from './types/member.ts';

const mutators = '(?:Try)?(?:Add|Remove|Insert|Clear|Sort|Enqueue|Dequeue|Push|Pop|GetOrNew)\\w*|\\w+With';

/** Its own type's static constructor does not count, since that is run. */
export function mayChangeItems({ name, owner }: Member, catalog: SourceCatalog): boolean {
  const hint = new RegExp(
    `${wordPattern(name)}[!?]?\\s*(?:\\.\\s*(?:${mutators})\\s*\\(|\\[[^\\n]*\\]\\s*(?:\\W{0,2}=|\\+\\+|--))`,
  );
  const files = mentioning(mentioning(catalog.files, name), owner.name).filter((file) =>
    hint.test(searchableText(file)),
  );
  return catalog.typesIn(files).some((definition) => {
    const isOwner = definition === owner.definition;
    // Elsewhere the bare name may be the class's own member of that name.
    const takesBareName = isOwner || definition.membersNamed(name).length === 0;
    const isIt = (node: Expression): boolean =>
      node.kind === 'name'
        ? takesBareName && node.name === name
        : node.kind === 'member' && node.name === name && 'name' in node.target && node.target.name === owner.name;
    return definition
      .members()
      .some(
        ({ syntax }) =>
          !(isOwner && syntax.name === '.cctor') &&
          contains([syntax.body, syntax.setter], (node) => changes(node, name, isIt)),
      );
  });
}

function changes(node: AnyNode, name: string, isIt: (node: Expression) => boolean): boolean {
  if (node.kind === 'unsupported') return node.mentions.includes(name);
  if (node.kind === 'assign' || node.kind === 'increment')
    return node.target.kind === 'index' && isIt(node.target.target);
  if (node.kind !== 'call' || node.target.kind !== 'member') return false;
  return isIt(node.target.target) && new RegExp(`^(?:${mutators})$`).test(node.target.name);
}

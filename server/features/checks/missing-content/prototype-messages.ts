/**
 * Finds prototypes, such as store listings, whose name or description is the id of a message that does not exist.
 *
 * The game often declares such a field as a plain string and looks it up far away, so the type alone cannot tell a
 * message's id from a name with a hyphen. A text is taken for an id if its field is a `LocId`, if it ends as ids do, if
 * the prototype's other texts are messages, or if most prototypes of its kind name a message in that field.
 */

import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import type { Steps } from '../../../base/resumable.ts';
import { prototypeView } from '../../../game/components/view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlScalar } from '../../../game/yaml/nodes.ts';
import { languageOf } from '../../../guide/embeds/words/language.ts';
import { isMissingMessage, looksLikeMessageId } from '../../../guide/embeds/words/message-faults.ts';
import { concrete } from '../../../guide/fields.ts';
import { kinds } from '../../../guide/game-names.ts';

interface TextField {
  readonly prototype: Prototype;
  readonly key: string;
  readonly node: YamlScalar;
}

/** An entity's texts are plain, and the titles of guide entries have a check of their own. */
const skippedKinds: readonly string[] = [kinds.entity, 'guideEntry'];
const textKey = /^(?:name|title|desc|description)$|[a-z](?:Name|Title|Desc|Description)$/;
const idEnding = /-(?:name|title|desc|description)$/;

export function* missingPrototypeMessages(snapshot: Snapshot): Steps<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const kind of snapshot.prototypes.kinds())
    if (!skippedKinds.includes(kind)) found.push(...(yield* missingInKind.steps(snapshot, kind)));
  return found;
}

const missingInKind = recorded('prototype-messages', function* (snapshot: Snapshot, kind: string) {
  // Keyed by node, so that a text that many prototypes inherit counts once.
  const fields = new Map<YamlScalar, TextField>();
  for (const prototype of concrete(snapshot, kind)) {
    for (const [key, node] of snapshot.fields(prototype).entries())
      if (textKey.test(key) && node instanceof YamlScalar && node.text) fields.set(node, { prototype, key, node });
    yield;
  }
  return missingAmong(snapshot, [...fields.values()]).map(warning);
});

/** @param fields Those of all the prototypes of one kind. */
function missingAmong(snapshot: Snapshot, fields: readonly TextField[]): TextField[] {
  const language = languageOf(snapshot, snapshot.cultures.locale);
  const ids = fields.filter(({ node }) => /^[a-z]/.test(node.text) && looksLikeMessageId(node.text));
  const missing = new Set(ids.filter(({ node }) => isMissingMessage(language, node.text)));
  const real = ids.filter((field) => !missing.has(field));
  const usesMessages = new Set(real.map(({ prototype }) => prototype));
  const [realByKey, allByKey] = [real, fields].map((list) => groupBy(list, ({ key }) => key));
  const isMostlyMessages = (key: string): boolean =>
    (realByKey?.get(key)?.length ?? 0) * 2 >= (allByKey?.get(key)?.length ?? 0);
  return [...missing].filter(
    ({ prototype, key, node }) =>
      idEnding.test(node.text) ||
      usesMessages.has(prototype) ||
      isMostlyMessages(key) ||
      prototypeView(snapshot, prototype).get(key).typeName?.startsWith('LocId'),
  );
}

function warning({ prototype, key, node }: TextField): Diagnostic {
  const message = `There is no message ${excerpt(node.text)}, which this ${prototype.kind} has as its ${key}.`;
  return contentDiagnostic('prototype-message-missing', node.location, message, { length: node.text.length });
}

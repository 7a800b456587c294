/** A help button opens the guidebook with only the entries that it lists, and by default their descendants. */
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { attributeOf } from '../../../../shared/markup/parse-tag.ts';
import { didYouMean, nearestNames } from '../../../../shared/nearest-names.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import { pageTags } from '../../../../shared/page/page-uses.ts';
import type { Steps } from '../../../base/resumable.ts';
import { componentView, prototypeView, type View } from '../../../game/components/view.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { recordedForFile } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { concrete, entitiesWith, flagAt } from '../../../guide/fields.ts';
import { components, kinds } from '../../../guide/game-names.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { pageOf } from '../../../guide/pages/parsed-page.ts';
import type { Check } from '../check.ts';
import { someOf } from './some-of.ts';

interface HelpButton {
  /** The first prototype that has it. */
  readonly owner: string;
  readonly listed: readonly YamlScalar[];
  readonly includeChildren: boolean;
}

interface Link {
  readonly target: string;
  readonly start: number;
  readonly end: number;
}

export const helpButtons: Check = {
  *project(snapshot) {
    const buttons = yield* entityButtons(snapshot);
    for (const button of buttons) yield* deadEntries(snapshot, button);
    for (const role of [kinds.job, kinds.antag].flatMap((kind) => concrete(snapshot, kind))) {
      yield* deadEntries(snapshot, readButton(role.id, prototypeView(snapshot, role)));
      yield;
    }
    yield* linksOutside(snapshot, buttons);
  },
};

/** One for each list, however many entities inherit it. */
function* entityButtons(snapshot: Snapshot): Steps<HelpButton[]> {
  const buttons: HelpButton[] = [];
  const seen = new Set<YamlNode | undefined>();
  for (const entity of entitiesWith(snapshot, components.guideHelp)) {
    yield;
    const data = snapshot.componentData(entity, components.guideHelp);
    const view = seen.has(data) ? undefined : componentView(snapshot, entity, components.guideHelp);
    seen.add(data);
    if (view) buttons.push(readButton(entity.id, view));
  }
  return buttons;
}

function readButton(owner: string, view: View): HelpButton {
  const { node } = view.get('guides');
  const listed = node instanceof YamlList ? node.items.filter((item) => item instanceof YamlScalar) : [];
  return { owner, listed, includeChildren: flagAt(view, 'includeChildren', true) };
}

function deadEntries(snapshot: Snapshot, { listed }: HelpButton): Diagnostic[] {
  const { entries } = guideOf(snapshot);
  return listed.flatMap((node, index) => {
    const { text: id } = node;
    const isRepeat = listed.findIndex(({ text }) => text === id) < index;
    if (entries.has(id) && !isRepeat) return [];
    const message = entries.has(id)
      ? `${id} is listed twice, so this help button fails to open the guidebook.`
      : `There is no guide entry "${excerpt(id)}", so this help button does not lead to it.`;
    const hint = entries.has(id) ? 'Remove one.' : didYouMean(nearestNames(id, entries.keys()));
    return contentDiagnostic('help-entry-dead', node.location, message, { hint, length: id.length });
  });
}

/** One note for each page, about the first button that opens it without something that it links to. */
function* linksOutside(snapshot: Snapshot, buttons: readonly HelpButton[]): Generator<Diagnostic | undefined> {
  const { entries } = guideOf(snapshot);
  const linksByFile = new Map<SourceFile, readonly Link[]>();
  for (const button of buttons) {
    const opened = openedBy(snapshot, button);
    for (const id of opened) {
      const file = entries.get(id)?.file;
      if (!file) continue;
      const links = linksByFile.get(file) ?? (yield* linksIn(snapshot, file));
      const outside = links.filter(({ target }) => entries.has(target) && !opened.has(target));
      linksByFile.set(file, outside.length > 0 ? [] : links);
      yield outsideNote(file, button, outside);
    }
  }
}

function outsideNote(
  file: SourceFile,
  { owner, listed }: HelpButton,
  outside: readonly Link[],
): Diagnostic | undefined {
  const [first] = outside;
  if (!first) return undefined;
  const targets = someOf([...new Set(outside.map(({ target }) => target))]);
  const message = `When the help button of ${owner} opens this page, its links to ${targets} do nothing.`;
  const related = listed.slice(0, 1).map(({ location }) => ({ ...location, message: 'The entries that it opens.' }));
  const details = { length: first.end - first.start, related };
  return contentDiagnostic('help-link-outside', file.locate(first.start), message, details);
}

function openedBy(snapshot: Snapshot, { listed, includeChildren }: HelpButton): Set<string> {
  const { entries } = guideOf(snapshot);
  const opened = new Set(listed.map(({ text }) => text));
  if (includeChildren) for (const id of opened) for (const { text } of entries.get(id)?.listed ?? []) opened.add(text);
  return opened;
}

const linksIn = recordedForFile('page-links', (snapshot, file): Link[] =>
  pageTags(pageOf(snapshot, file)).flatMap(({ tag }) => {
    const link = tag.name === 'textlink' ? attributeOf(tag, 'link')?.value : undefined;
    return link?.kind === 'string' ? { target: link.text, start: tag.start, end: tag.end } : [];
  }),
);

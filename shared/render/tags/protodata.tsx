import type { JSX } from 'preact';
import { formatValue } from '../../format/format-value.ts';
import { missingText } from '../../format/problem.ts';
import { readDataTag, type ValueTag } from '../../tags/data-tag.ts';
import { dottedPath } from '../../tags/dotted-path.ts';
import type { TextContext, ValueProps } from '../context.ts';
import type { TagKind } from './tag-kind.ts';

/** A value from the dictionary. shared/tags reads and checks its attributes, so none are listed here. */
export const protodata: TagKind = {
  attributes: [],
  text(markup, context) {
    const tag = readDataTag(markup);
    return tag.kind === 'inert' ? tag.prints : valueProps(tag, context).text;
  },
  View({ tag: markup, context }) {
    const tag = readDataTag(markup);
    if (tag.kind === 'inert') return tag.prints;
    const Value = context.Value ?? PlainValue;
    return <Value {...valueProps(tag, context)} />;
  },
};

export function PlainValue({ path, text }: ValueProps): JSX.Element {
  return (
    <span class={text === missingText ? 'pd-value pd-value-missing' : 'pd-value'} data-path={dottedPath(path)}>
      {text}
    </span>
  );
}

function valueProps({ path, format }: ValueTag, context: TextContext): ValueProps {
  const value = context.valueAt(path);
  return { path, value, text: value ? formatValue(value, format, { locale: context.locale }).text : missingText };
}

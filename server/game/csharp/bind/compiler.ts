/** Joins the binder to the runtime. */
import type { Compiler } from '../runtime/compiler.ts';
import { type Host, Run } from '../runtime/run.ts';
import { constantOf, enumMembers } from './constants.ts';
import { boundBody, boundChain, initialValue } from './members.ts';

// The binder's modules import each other, so these may not be ready yet and are called through arrows.
const compiler: Compiler = {
  body: (member, isSetter) => boundBody(member, isSetter),
  chain: (from) => boundChain(from),
  initialValue: (member, instance, run) => initialValue(member, instance, run),
  constant: (member) => constantOf(member),
  enumMembers: (type) => enumMembers(type),
};

/** With no host, code that asks for a prototype or for the locale is unknown. */
export function startRun(host?: Host): Run {
  return new Run(compiler, host);
}

/** Lets the stand-ins ask what the checkout's engine does, and give up where they don't know. */
import type { NativeCall } from '../runtime/data.ts';
import { sourceMissing, Unknown } from '../runtime/unknown.ts';
import { type EngineRange, type engineChanges, hasChange } from './engine-version.ts';
import type { StandIn } from './stand-in.ts';

export const versionTests: StandIn = {
  names: ['RobustEngine'],
  code: `namespace Robust.Shared;
    static class RobustEngine {
      public static extern bool Has(string change);
      public static extern string Missing(string name);
    }`,
  natives: {
    Has(change: keyof typeof engineChanges, { run: { host } }: NativeCall): boolean {
      const answer = 'engine' in host ? hasChange(host.engine as EngineRange, change) : undefined;
      if (answer === undefined)
        throw new Unknown("it depends on the engine's version, which the checkout does not give");
      return answer;
    },
    Missing(name: string): never {
      throw sourceMissing(name);
    },
  },
};

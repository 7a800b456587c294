import type { Check } from './check.ts';

export const prototypeKinds: Check = {};

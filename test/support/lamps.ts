import type { Pair } from '../../server/testing/index.ts';

/** A tiny plain project that tests of the server share. */
export const lamp = (radius: number | string, id = 'Lamp'): string => `- type: entity
  id: ${id}
  components:
  - type: Light
    radius: !guidebook ${radius}
    secret: 42
`;

export const childOf = (id: string, parent: string): string => `- type: entity\n  id: ${id}\n  parent: ${parent}\n`;

export const radiusOf = ({ client }: Pair, prototype = 'Lamp'): string =>
  client.text({ prototype, component: 'Light', member: 'Radius' });

/** A game checkout with one component, whose default comes from a constant in another file. */
export const miniGame = (constant: number | string = 5): Record<string, string> => ({
  'Resources/Prototypes/lamp.yml': '- type: entity\n  id: Lamp\n  components:\n  - type: Light\n',
  'Content.Shared/LightComponent.cs': `namespace Content.Shared;
[RegisterComponent]
public sealed partial class LightComponent : Component
{
    [DataField, GuidebookData]
    public float Radius = Optics.Reach + 0.5f;
}
`,
  'Content.Shared/Optics.cs': `namespace Content.Shared;\npublic static class Optics { public const float Reach = ${constant}; }\n`,
});

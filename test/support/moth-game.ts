/** A tiny game checkout whose page quotes YAML and C#, for the tests of the language service and its editors. */
import { generatorGame, guideEntry, guidePath } from './generator-game.ts';
import type { Files } from './temp-project.ts';

export const modifiersPath = 'Resources/Prototypes/modifiers.yml';
export const otherPagePath = 'Resources/ServerInfo/Other.xml';
export const heatExpression = '(damageModifierSet.Moth.Coefficients.Heat - 1) * 100';

export const modifiers = `- type: damageModifierSet
  id: Moth
  coefficients:
    Cold: 0.7
    Heat: 1.2
`;

export const fact = (expression: string, text: string): string => `[fact="${expression}"]${text}[/fact]`;

export function mothGame(page: string | Buffer, more: Files = {}): Files {
  return generatorGame(page, {
    [modifiersPath]: modifiers,
    [otherPagePath]: '# Other\n',
    [guidePath]: guideEntry('Power', 'priority: 0') + guideEntry('Other', 'priority: 1', '/ServerInfo/Other.xml'),
    'Content.Shared/DamageModifierSetPrototype.cs': `namespace Content.Shared;
[Prototype]
public sealed partial class DamageModifierSetPrototype : IPrototype
{
    [IdDataField]
    public string ID { get; private set; } = default!;

    [DataField]
    public Dictionary<string, float> Coefficients = new();
}
`,
    ...more,
  });
}

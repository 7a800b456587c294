/** Generated C#: components, a few of them tagged, and the systems that make up most of a checkout. */
import { prose, shape, times } from './shape.ts';

export const constantsFile = `namespace Content.Shared.Parts;

public static class Physics
{
    public const float MaxPressure = 4500f;
}
`;

export function componentFile(index: number): string {
  const tag = index < shape.taggedComponents ? ', GuidebookData' : '';
  const settings = times(
    4,
    (field) => `${summary(index + field)}\n    [DataField]\n    public int Setting${field} = ${field};`,
  );
  return `using Robust.Shared.GameStates;

namespace Content.Shared.Parts;

[RegisterComponent]
public sealed partial class Part${index}Component : Component
{
${summary(index)}
    [DataField${tag}]
    public float Output = 500f;

    [ViewVariables${tag}]
    public float Limit => Physics.MaxPressure + Output / 2;

${settings.join('\n\n')}
}
`;
}

export function systemFile(project: string, index: number): string {
  const method = (step: number): string => `${summary(index + step)}
    private void OnStep${step}(EntityUid uid, Part${index % shape.componentFiles}Component part, ref StepEvent args)
    {
        if (args.Handled || !TryComp<TransformComponent>(uid, out var transform))
            return;

        foreach (var other in _lookup.GetEntitiesInRange(transform.Coordinates, part.Output))
            RaiseLocalEvent(other, new StepEvent(part.Setting1 * ${step}));
    }`;
  return `using Content.Shared.Parts;

namespace ${project}.Systems;

public sealed class Work${index}System : EntitySystem
{
${times(7, method).join('\n\n')}
}
`;
}

function summary(seed: number): string {
  return `    /// <summary>\n    /// ${prose(seed, 14)}.\n    /// </summary>`;
}

/** The sample station as a game checkout, with C#, a fork's control, facts and a template: a little of everything. */
import { generatorComponent, generators } from './generator-game.ts';
import type { Files } from './temp-project.ts';
import { sampleStation } from './test-pair.ts';
import { workshopGame } from './workshop-game.ts';

const moves = [
  ['prototypes/', 'Resources/Prototypes/'],
  ['guidebook/locale/', 'Resources/Locale/'],
  ['guidebook/textures/', 'Resources/Textures/'],
  ['guidebook/keybinds.yml', 'Resources/keybinds.yml'],
  ['guidebook/', 'Resources/ServerInfo/'],
] as const;

const effects = `[Prototype] public sealed partial class ReagentPrototype : IPrototype {
  [IdDataField] public string ID { get; set; }
  [DataField] public string Name;
  [DataField] public string Group;
  [DataField] public Dictionary<string, ReagentEffectsEntry> Metabolisms;
  public string? GuidebookReagentEffectDescription(IPrototypeManager all, IEntitySystemManager systems, EntityEffect effect, FixedPoint2 rate) =>
    effect.Words(all);
}
public sealed class ReagentEffectsEntry { [DataField] public FixedPoint2 MetabolismRate; [DataField] public EntityEffect[] Effects; }
public abstract class EntityEffect { public virtual string? Words(IPrototypeManager all) => null; }
public sealed class SatiateThirst : EntityEffect {
  [DataField] public float Factor = 1.5f;
  public override string? Words(IPrototypeManager all) =>
    Loc.GetString("quench", ("by", Factor), ("price", all.Index<PotionPrototype>("Water").Price));
}
[RegisterComponent] public sealed partial class TankComponent : Component {
  [DataField] public ProtoId<PotionPrototype> Holds = "Water";
  [GuidebookData] public float Worth => IoCManager.Resolve<IPrototypeManager>().Index(Holds).Price * 2;
}
`;

const control = `public interface IDocumentTag {}
public sealed partial class PotionList : BoxContainer, IDocumentTag {
  [Dependency] private readonly IPrototypeManager _all = default!;
  public bool TryParseTag(Dictionary<string, string> args, out Control? control) {
    control = this;
    foreach (var potion in _all.EnumeratePrototypes<PotionPrototype>().OrderBy(p => p.ID))
      AddChild(new Label { Text = Loc.GetString(potion.Name) + potion.Price });
    return true;
  }
}
`;

const page = `<Document>
# The workshop
A rat runs at [protodata="Rat.Body.Speed"/], and a tank is worth [protodata="Tank.Tank.Worth"/].
A rat's bite deals 1.5 blunt damage, and it dies at [fact="Rat.Body.Thresholds.KeyOf('Dead')"]200.5[/fact] damage.
Water costs [fact="potion.Water.Price"]1[/fact], and [fact="entity.Count()"]20[/fact] things exist.
The solar panel gives 750 W of output. See [textlink="the galley" link="Galley"].
<GuideEntityEmbed Entity="Rat"/>
<PotionList/>
</Document>
`;

const facts = `version: 1
files:
- file: Resources/ServerInfo/workshop.xml
  page: Workshop
  numbers:
  - text: The solar panel gives <750> W of output.
    under: The workshop
    fact: NFSolarPanel.Dynamo.Output
- file: Resources/Prototypes/dynamos.yml
  numbers:
  - text: Holds <30> units.
    under: entity.Tank.description
    fact: potion.Tonic.Price / 10
`;

export function stationGame(): Files {
  const moved = Object.entries(sampleStation()).flatMap(([path, content]) => {
    const move = moves.find(([from]) => path.startsWith(from));
    const kept = path.endsWith('.yml') ? String(content).replaceAll('/guidebook/', '/ServerInfo/') : content;
    return move ? [[path.replace(move[0], move[1]), kept] as const] : [];
  });
  return {
    ...Object.fromEntries(moved),
    ...workshopGame,
    'Content.Shared/Effects.cs': effects,
    'Content.Shared/Dynamo.cs': generatorComponent.replace('GeneratorComponent', 'DynamoComponent'),
    'Content.Shared/Grid.cs': 'public static class Grid { public const int Mains = 115; }\n',
    'Content.Client/PotionList.cs': control,
    'Resources/Prototypes/dynamos.yml': generators
      .replaceAll('Generator', 'Dynamo')
      .replace(/id: Dynamo/, 'id: Crank')
      .concat('- {type: entity, id: Tank, name: tank, description: Holds 30 units., components: [{type: Tank}]}\n'),
    'Resources/Prototypes/workshop-guide.yml':
      '- type: guideEntry\n  id: Workshop\n  name: workshop-title\n  text: /ServerInfo/workshop.xml\n  priority: 9\n',
    'Resources/ServerInfo/workshop.xml': page,
    'Resources/Locale/en-US/workshop.ftl':
      '-shop = Workshop\nworkshop-title = The { -shop }\nquench = Quenches { $by } times, for { $price } in the { -shop }.\n',
    'protodata.facts.yml': facts,
    'protodata.yml': 'generate:\n  - template: potions.liquid\n    output: potions.md\n',
    'potions.liquid': '{% assign all = "potion" | value %}{% for one in all %}- {{ one.Price }} for 1\n{% endfor %}',
  };
}

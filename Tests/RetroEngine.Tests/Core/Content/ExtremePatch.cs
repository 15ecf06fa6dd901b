using System.Globalization;
using System.Text;
using RetroEngine.Generated;

namespace RetroEngine.Tests;

/// <summary>Writes, from a seed, a valid patch that gives the stage's fields the oddest values allowed.</summary>
internal sealed class ExtremePatch(ComponentRegistry components, int seed)
{
    private static readonly double[] Numbers =
        [0, 1, 2, 0.5, 1e-40, 1e-20, 1e-6, 1e-3, 100, 4096, 1e5, 1e7, int.MaxValue, 3e9, 1e19, 1e30, 3.4e38];

    private static readonly string[] Texts =
        ["", "a", "*", "1 2", "{value:", "{value:D9}", "{input:}", "../a", "window.fullscreen", "volume.master"];

    private static readonly string[] Paths = [".", "..", "/", "/Eye", "/Spy", "/Man", "/Floor", "/Nothing"];

    private readonly Random _random = new(seed);

    public string Write()
    {
        var text = new StringBuilder();
        var (path, present) = Pick(ExtremeStage.Nodes);
        for (int left = _random.Next(1, 3); left > 0; left--)
        {
            var type = _random.Next(8) == 0 ? Pick(components.All) : components.Find(Pick(present).Split(' ')[0])!;
            text.Append(CultureInfo.InvariantCulture, $"[[node]]\npath = '{path}'\n");
            text.Append(CultureInfo.InvariantCulture, $"{type.Name} = {Table(type.Fields)}\n");
        }

        return text.ToString();
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private string Table(IReadOnlyList<Field> fields)
    {
        var chosen = fields
            .Where(field => !field.IsState && field.Type.Kind != FieldKind.Asset)
            .Where(field => _random.Next(field.Type.Kind is FieldKind.Text or FieldKind.Bool ? 6 : 2) == 0);
        return $"{{ {string.Join(", ", chosen.Select(field => $"{field.Name} = {Value(field.Type, field)}"))} }}";
    }

    private string Value(FieldType type, Field field) => type.Kind switch
    {
        FieldKind.Bool => Pick(["true", "false"]),
        FieldKind.Int or FieldKind.Float => Number(field, type.Kind == FieldKind.Int),
        FieldKind.Text => $"'{Pick(Texts)}'",
        FieldKind.NodePath => $"'{Pick(Paths)}'",
        FieldKind.Enum => $"'{Pick(type.Choices)}'",
        FieldKind.Color => Pick(["'#0000'", "'#fff'", "'#fff8'"]),
        FieldKind.List => List(Pick([0, 1, 2, 3, 4, 16]), () => Value(type.Item!, field)),
        FieldKind.Struct => Table(type.Fields),
        FieldKind.Data => "{}",
        _ => List(type.Lanes, () => Number(field, type.Kind == FieldKind.Vector2I)),
    };

    private static string List(int count, Func<string> item) =>
        $"[{string.Join(", ", Enumerable.Range(0, count).Select(_ => item()))}]";

    private string Number(Field field, bool isWhole)
    {
        double number = Math.Clamp(Pick(Numbers) * Pick([1, 1, -1]), field.Min, field.Max);
        return isWhole
            ? int.CreateSaturating(number).ToString(CultureInfo.InvariantCulture)
            : ((float)number).ToString("0.0########e0", CultureInfo.InvariantCulture);
    }
}

using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class OddValueTests
{
    private static readonly float[] Numbers = [0, -1, 1, 0.3f, -70, 5000, 1e-20f, 3e38f, -3e38f];

    [Fact]
    public void No_number_that_content_may_hold_breaks_a_tick_or_a_frame()
    {
        string[] nodes =
        [
            "M | Menu = {} | CanvasItem = {}",
            .. WidgetTests.Everything,
            "M/Grid | GridContainer = {} | ScrollContainer = {}",
            "M/Grid/Row | HBoxContainer = {} | Button = {}",
            "Far | Parallax2D = {} | Shape2D = { shape = \"line\", points = [[0, 0], [9, 5]] }",
            "Sprite | Sprite2D = { texture = \"strip.png\" } | AnimatedSprite2D = {} | Camera2D = {}",
            "Sign | NinePatch2D = { texture = \"quad.png\", tile = true } | Label2D = { text = \"a b {value}\" }",
            "Ball | Shape2D = { shape = \"circle\", outline = \"#f00\" } | Canvas2D = {}",
        ];
        var random = new RandomSource(2);
        for (int round = 0; round < 12; round++)
        {
            using var game = Game(64, 48, nodes).Start();
            for (int step = 0; step < 40; step++)
            {
                for (int change = 0; change < 4; change++)
                {
                    Disturb(game[nodes[random.NextInt(nodes.Length)].Split(" | ")[0]], random);
                }

                game.Click(new Vector2(random.NextInt(64), random.NextInt(48)));
                game.Send(InputEvent.Wheel(Vector2.UnitY)).Press(step % 2 == 0 ? Key.Down : Key.Right).App.Draw(0.5f);
            }

            Assert.Equal("", game.Log);
        }
    }

    private static bool IsNumeric(DataValue value) => value is DataNumber or (DataList and [DataNumber, ..]);

    private static void Disturb(Node node, RandomSource random)
    {
        var types = node.App.Components.All.Where(type => type.IsOn(node)).ToList();
        var type = types[random.NextInt(types.Count)];
        DataValue Number() => (double)Numbers[random.NextInt(Numbers.Length)];
        var fields = type.GetValues(node).Where(entry => IsNumeric(entry.Value)).ToList();
        if (fields.Count > 0)
        {
            var (name, old) = fields[random.NextInt(fields.Count)];
            DataList vector = [.. (old as DataList ?? []).Select(_ => Number())];
            var value = old is DataList ? vector : Number();

            // A value outside a field's limits is a fault, and leaves the field as it was.
            var context = new ReadContext(node.App.Assets) { AllowsState = true };
            type.SetValues(node, new DataTable { [name] = value }, context);
        }
    }
}

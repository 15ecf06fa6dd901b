namespace RetroEngine.Tests;

public sealed class GeneratorTests : IDisposable
{
    private readonly TestGame _game = new(
        "[[node]]\npath = 'A'\nProbe = { color = [2, 1, 0.5], stops = [{ wait = 0.1 }], "
        + "extra = { a = [1] } }\n[[node]]\npath = 'B'");

    private ComponentType Probe => _game.App.Components.Find("Probe")!;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_game_s_struct_is_described_with_its_comments_defaults_limits_and_signals()
    {
        var speed = Probe.FindField("speed")!;
        Assert.Equal("A game's component with a field of every kind.", Probe.Summary);
        Assert.Equal(
            ("How fast it goes.", "2", 0, 10), (speed.Summary, speed.Default.ToString(), speed.Min, speed.Max));
        Assert.Equal("poked", Assert.Single(Probe.Signals).Name);
        Assert.Equal("is_on", Probe.Fields[2].Name);
    }

    [Fact]
    public void A_component_survives_MessagePack()
    {
        var bytes = new System.Buffers.ArrayBufferWriter<byte>();
        var writer = new MessagePack.MessagePackWriter(bytes);
        DataPack.Write(ref writer, Probe.GetValues(_game["A"]));
        writer.Flush();
        var reader = new MessagePack.MessagePackReader(bytes.WrittenMemory);
        _game["B"].Apply(new DataTable { ["Probe"] = DataPack.Read(ref reader, "a.save") });
        Assert.Equal(Probe.GetValues(_game["A"]).ToString(), Probe.GetValues(_game["B"]).ToString());
        Assert.Equal((2, 0.1f), (_game["B"].Get<Probe>().Color.R, _game["B"].Get<Probe>().Stops[0].Wait));
    }

    [Fact]
    public void Every_engine_component_is_documented_and_reads_its_own_defaults() => Assert.All(
        _game.App.Components.All.Where(type => type.Type.Assembly == typeof(App).Assembly),
        type =>
        {
            Assert.All(type.Fields.Select(field => field.Summary).Append(type.Summary), summary =>
                Assert.NotEqual("", summary));
            Assert.All(type.Fields.Where(field => !field.IsState), field =>
                field.Check(field.Default, _game.App.Assets));
        });

    [Fact]
    public void The_schema_offers_a_game_s_fields_with_their_choices_and_leaves_out_state()
    {
        var fields = System.Text.Json.Nodes.JsonNode.Parse(SceneSchema.Write(_game.App.Components))!
            ["properties"]!["node"]!["items"]!["properties"]![nameof(Probe)]!["anyOf"]![0]!["properties"]!;
        Assert.Equal("""["calm","very_angry"]""", fields["mood"]!["enum"]!.ToJsonString());
        Assert.Equal(10, (int)fields["speed"]!["maximum"]!);
        Assert.Equal(1, (int)fields["stops"]!["items"]!["properties"]!["wait"]!["default"]!);
        Assert.Null(fields["age"]);
    }
}

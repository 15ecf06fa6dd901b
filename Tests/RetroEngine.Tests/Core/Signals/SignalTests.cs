namespace RetroEngine.Tests;

public sealed class SignalTests : IDisposable
{
    private readonly List<string> _heard = [];
    private readonly TestGame _game = new("""
        [[node]]
        path = "Lever"
        Connections = { signals = [
            { signal = "pulled", to = "../Door", method = "open" },
            { signal = "kicked", to = "../Door", method = "open", argument = "hard" },
            { signal = "broken", to = "../Door", method = "opne" },
        ] }
        [[node]]
        path = "Door"
        """);

    public SignalTests() => _game.App.Tree.AddMethod("open", Hear);

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_scene_file_connects_a_signal_to_a_method()
    {
        _game["Lever"].Emit("pulled", "gently");
        _game["Lever"].Emit("kicked", "gently");
        Assert.Equal(["/Lever pulled /Door gently", "/Lever kicked /Door hard"], _heard);
    }

    [Fact]
    public void An_unknown_method_is_reported_once()
    {
        _game["Lever"].Emit("broken");
        _game["Lever"].Emit("broken");
        Assert.EndsWith("did you mean 'open'?", Assert.Single(_game.Log.Trim().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void A_connection_goes_with_its_target()
    {
        _game["Lever"].Connect("pulled", Hear, _game["Door"]);
        _game["Door"].Free();
        _game["Lever"].Emit("pulled");
        Assert.Empty(_heard);
    }

    [Fact]
    public void A_connection_does_not_pass_to_the_node_that_takes_its_source_s_place()
    {
        _game["Door"].Connect("opened", Hear, _game["Lever"]);
        _game["Door"].Free();
        _game["."].AddChild("Door").Emit("opened");
        Assert.Empty(_heard);
    }

    [Fact]
    public void A_handler_that_is_disconnected_during_an_emission_is_not_called()
    {
        var door = _game["Door"];
        door.Connect("opened", _ => door.Disconnect("opened", Hear));
        door.Connect("opened", Hear);
        door.Emit("opened");
        Assert.Empty(_heard);
    }

    [Fact]
    public void A_signal_from_inside_a_query_arrives_when_the_system_ends()
    {
        _game["Lever"].Connect("pulled", signal => signal.Source.AddChild("Spark"));
        _game.App.AddSystem(Phase.Update, app => app.World.Query(
            Queries<Connections>.All,
            (Ecs.Entity entity, ref Connections _) => app.Tree[entity].Emit("pulled", "later")));
        Assert.True(_game.Tick()["Lever/Spark"].IsAlive);
        Assert.Equal(["/Lever pulled /Door later"], _heard);
    }

    [Fact]
    public void A_loop_of_signals_is_an_error_and_no_stack_overflow()
    {
        _game["Door"].Connect("opened", signal => signal.Source.Emit("opened"));
        Assert.Contains(
            "loop",
            Assert.Throws<InvalidOperationException>(() => _game["Door"].Emit("opened")).Message,
            StringComparison.Ordinal);
    }

    private void Hear(Signal signal) =>
        _heard.Add($"{signal.Source} {signal.Name} {signal.Target} {signal.Argument.Text}");
}

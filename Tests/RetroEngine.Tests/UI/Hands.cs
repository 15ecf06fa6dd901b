namespace RetroEngine.Tests;

/// <summary>Works a game's controls as a player does.</summary>
internal static class Hands
{
    public static TestGame Send(this TestGame game, params InputEvent[] events)
    {
        Array.ForEach(events, game.Start().App.Input.Send);
        return game.Tick();
    }

    public static TestGame Press(this TestGame game, params Key[] keys)
    {
        Array.ForEach(keys, key => game.Send(InputEvent.KeyDown(key)).Send(InputEvent.KeyUp(key)));
        return game;
    }

    public static TestGame Press(this TestGame game, PadButton button) =>
        game.Send(InputEvent.PadDown(button)).Send(InputEvent.PadUp(button));

    public static TestGame Type(this TestGame game, string text) =>
        game.Send([.. text.EnumerateRunes().Select(character => InputEvent.Text(character))]);

    public static TestGame Click(this TestGame game, Vector2 point) =>
        game.Send(
            InputEvent.MouseMove(point),
            InputEvent.MouseDown(MouseButton.Left),
            InputEvent.MouseUp(MouseButton.Left));

    public static TestGame Click(this TestGame game, string path) => game.Click(game.RectOf(path).Center);

    public static Rect RectOf(this TestGame game, string path) => game[path].Get<Control>().Rect;

    public static string? Focus(this TestGame game) => game.Start().App.UI.Focus?.Name;

    /// <summary>Collects the argument of each emission of a signal.</summary>
    public static List<Variant> Hear(this TestGame game, string path, string signal)
    {
        List<Variant> heard = [];
        game[path].Connect(signal, emitted => heard.Add(emitted.Argument));
        return heard;
    }
}

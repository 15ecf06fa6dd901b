namespace Mirrorkeep;

/// <summary>Leads to another scene, while it is visible.</summary>
[Component, Requires<Transform3D>]
public struct Door()
{
    /// <summary>The scene's file.</summary>
    public string To = "";

    /// <summary>How near the hero must come. It reaches three times as far up and down, to catch a jump.</summary>
    public float Radius = 1.8f;

    /// <summary>Whether it waits for the use button, and leads to a game from which the hero comes back.</summary>
    public bool IsGame;

    internal static void Update(Node node, ref Door door)
    {
        var app = node.App;
        var offset = node.ToHero;
        bool isNear = Length(offset with { Y = offset.Y / 3 }) <= door.Radius;
        if (!isNear || string.IsNullOrEmpty(door.To) || !node.IsVisible)
        {
            return;
        }

        if (!door.IsGame)
        {
            node.PlayCue("Door");
            app.Progress.Save();
            app.Adventure.Travel(door.To);
        }
        else if (app.Input.JustPressed("use"))
        {
            node.PlayCue("Coin");
            app.Adventure.EnterSideGame(door.To, node);
        }
    }
}

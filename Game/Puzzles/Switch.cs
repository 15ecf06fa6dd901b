namespace Mirrorkeep;

/// <summary>
/// Is off until the method turn_on is called, and then stays on. Children named On and Off show which.
/// </summary>
[Component]
[Emits("turned_on", "It has just come on.")]
public struct Switch()
{
    /// <summary>Whether it is on.</summary>
    public bool IsOn;

    /// <summary>The cue for coming on.</summary>
    public string Cue = "";

    /// <summary>Whether the save keeps it on.</summary>
    public bool IsRemembered = true;

    /// <summary>Whether a node has a switch, and it is on.</summary>
    internal static bool IsOnAt(Node node) => node.TryGet<Switch>(out var state) && state.IsOn;

    internal static void Restore(App app)
    {
        foreach (var node in app.Tree.With<Switch>())
        {
            Set(node, node.Get<Switch>().IsOn || app.Progress.IsMarked(node));
        }
    }

    internal static void TurnOn(Node node)
    {
        var before = node.Get<Switch>();
        if (before.IsOn)
        {
            return;
        }

        Set(node, isOn: true);
        if (before.IsRemembered)
        {
            node.App.Progress.Mark(node);
        }

        var cuePlace = node.Find("On") ?? node;
        cuePlace.PlayCue(before.Cue);
        node.Emit("turned_on");
    }

    private static void Set(Node node, bool isOn)
    {
        node.Get<Switch>().IsOn = isOn;
        node.Find("On")?.SetVisible(isOn);
        node.Find("Off")?.SetVisible(!isOn);
    }
}

namespace Mirrorkeep;

/// <summary>What can be counted.</summary>
public enum TallyKind
{
    /// <summary>The shards found.</summary>
    Shards,

    /// <summary>The gems found.</summary>
    Gems,

    /// <summary>The returns to a checkpoint.</summary>
    Falls,

    /// <summary>The time played.</summary>
    Minutes,
}

/// <summary>Gives its label a number from the game when the scene starts.</summary>
[Component, Requires<Label>]
public struct Tally()
{
    /// <summary>Which number.</summary>
    public TallyKind Of;

    internal static void Fill(App app)
    {
        foreach (var node in app.Tree.With<Tally>())
        {
            node.Get<Label>().Value = node.Get<Tally>().Of switch
            {
                TallyKind.Shards => app.Progress.Shards,
                TallyKind.Gems => app.Progress.Gems,
                TallyKind.Falls => app.Progress.Falls,
                _ => (float)(app.Progress.Seconds / 60),
            };
        }
    }
}

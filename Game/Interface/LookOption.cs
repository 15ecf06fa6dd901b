namespace Mirrorkeep;

/// <summary>Draws with the look that the options menu keeps in the settings.</summary>
internal sealed class LookOption
{
    private const string Setting = "look";

    private string? _applied;

    public static void AddTo(App app) => app.AddSystem(Phase.Late, new LookOption().Update, whilePaused: true);

    private void Update(App app)
    {
        string chosen = app.Settings.Get(Setting, "");

        // The --look flag wins until the player chooses again.
        bool isOverruled = _applied is null && app.Options.Look is not null;
        if (chosen != _applied && !isOverruled && app.Look.Names.Contains(chosen))
        {
            app.Look.Use(chosen);
        }

        _applied = chosen;
    }
}

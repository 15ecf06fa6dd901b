namespace Mirrorkeep;

/// <summary>Leads the player from the title through the levels, and knows where the hero is.</summary>
internal sealed class Adventure(App app)
{
    private static readonly Vector3 Nowhere = new(1e6f);
    private static readonly Transition Fade = new(TransitionKind.Fade, 1);

    private Asset<DataTable>? _rulesFile;
    private (Rules Rules, int Version)? _rules;
    private string? _sideDoor;
    private bool _isLeaving;

    /// <summary>The rules, read again whenever their file changes.</summary>
    public Rules Rules
    {
        get
        {
            _rulesFile ??= app.Assets.Load<DataTable>("rules.toml");
            if (_rules is not { } known || known.Version != _rulesFile.Version)
            {
                _rules = known = (new Rules(_rulesFile.Value), _rulesFile.Version);
            }

            return known.Rules;
        }
    }

    public Node? Hero => app.Tree.With<Hero>().First;

    /// <summary>The hero's feet at the start of the tick; far away while he is down or leaving.</summary>
    public Vector3 HeroPosition { get; private set; } = Nowhere;

    public void Update()
    {
        HeroPosition = Nowhere;
        if (Hero is { } hero)
        {
            app.Progress.Seconds += app.Time.Delta;
            HeroPosition = _isLeaving || hero.Get<Hero>().Doing == Doing.Down ? Nowhere : hero.GlobalPosition3D;
        }
        else if (_sideDoor is not null && app.Input.JustPressed("ui_pause"))
        {
            ComeBack(hasWon: false);
        }
    }

    /// <summary>Puts a new scene as the player left it.</summary>
    public void Enter(Node scene)
    {
        (_isLeaving, _rulesFile, _rules) = (false, null, null);
        app.Input.MouseMode = Hero is null ? MouseMode.Visible : MouseMode.Captured;
        Switch.Restore(app);
        Pickup.RemoveTaken(app);
        Gate.Restore(app);
        Shown.Apply(app);
        Tally.Fill(app);
        if (Hero is { } hero && app.Tree.ScenePath is { } place)
        {
            if (app.Progress.Place != place)
            {
                (app.Progress.Place, app.Progress.Checkpoint) = (place, "");
            }

            _sideDoor = null;
            HeroHealth.Arrive(hero);
            Hud.ShowTitle(app, scene.TryGet<Level>(out var level) ? level.Title : "");
            app.Progress.Mark(place);
            app.Progress.Save();
        }
    }

    public void StartAnew()
    {
        app.Progress.StartAnew();
        GoTo(Rules.FirstLevel);
    }

    public void Continue()
    {
        app.Progress.Load();

        // The saved level may belong to a mod that is now off.
        GoTo(app.Progress.Place is { Length: > 0 } place && app.Files.Exists(place) ? place : Rules.FirstLevel);
    }

    /// <summary>Goes to the start of a level.</summary>
    public void Travel(string scene)
    {
        app.Progress.Checkpoint = "";
        GoTo(scene);
    }

    /// <summary>Goes to a game within the game, from which <see cref="ComeBack"/> returns.</summary>
    public void Visit(string scene, Node door)
    {
        _sideDoor = Progress.KeyOf(door);
        GoTo(scene);
    }

    /// <summary>Returns to the last checkpoint. After a win, the switch on the door that was used is on.</summary>
    public void ComeBack(bool hasWon)
    {
        if (hasWon && _sideDoor is not null)
        {
            app.Progress.Mark(_sideDoor);
        }

        GoTo(_sideDoor is null ? Rules.Title : app.Progress.Place);
    }

    public void Leave()
    {
        app.Progress.Save();
        GoTo(Rules.Title);
    }

    private void GoTo(string scene)
    {
        _isLeaving = true;
        app.Tree.ChangeScene(scene, Fade);
    }
}

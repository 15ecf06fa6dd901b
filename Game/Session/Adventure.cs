namespace Mirrorkeep;

/// <summary>Leads the player from the title through the levels, and knows where the hero is.</summary>
internal sealed class Adventure(App app)
{
    private static readonly Vector3 Nowhere = new(1e6f);
    private static readonly Transition Fade = new(TransitionKind.Fade, 1);

    private Asset<DataTable>? _rulesFile;
    private Rules? _rules;
    private int _rulesVersion;
    private bool _isLeaving;

    /// <summary>The key of the door that led to a game within the game, while that is played.</summary>
    private string? _sideDoor;

    /// <summary>The rules, read again whenever their file changes.</summary>
    public Rules Rules
    {
        get
        {
            _rulesFile ??= app.Assets.Load<DataTable>("rules.toml");
            if (_rules is null || _rulesVersion != _rulesFile.Version)
            {
                _rules = new Rules(_rulesFile.Value);
                _rulesVersion = _rulesFile.Version;
            }

            return _rules;
        }
    }

    public Node? Hero => app.Tree.With<Hero>().First;

    public Node? Camera => app.Tree.With<FollowCamera>().First;

    /// <summary>The hero's feet at the start of the tick; far away while he is down or leaving.</summary>
    public Vector3 HeroPosition { get; private set; } = Nowhere;

    public void Update()
    {
        HeroPosition = Nowhere;
        if (Hero is { } hero)
        {
            app.Progress.Seconds += app.Time.Delta;
            if (!_isLeaving && hero.Get<Hero>().Doing != Doing.Down)
            {
                HeroPosition = hero.GlobalPosition3D;
            }
        }
        else if (_sideDoor is not null)
        {
            app.Progress.Seconds += app.Time.Delta;
            if (app.Input.JustPressed("ui_pause"))
            {
                LeaveSideGame();
            }
        }
    }

    /// <summary>Begins a scene that has just been entered. If it is a level, the game is saved there.</summary>
    public void Arrive()
    {
        _isLeaving = false;

        // The engine lets go of the last scene's assets, so the rules are asked for again.
        _rulesFile = null;
        _rules = null;

        app.Input.MouseMode = Hero is null ? MouseMode.Visible : MouseMode.Captured;
        if (Hero is not { } hero || app.Tree.ScenePath is not { } place)
        {
            return;
        }

        _sideDoor = null;
        app.Progress.EnterLevel(place);
        HeroHealth.Arrive(hero);
        Hud.ShowTitle(app, Level.Of(hero).Title);
        app.Progress.Save();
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
        string place = app.Progress.Place;
        GoTo(place.Length > 0 && app.Files.Exists(place) ? place : Rules.FirstLevel);
    }

    /// <summary>Goes to the start of a level.</summary>
    public void Travel(string scene)
    {
        GoTo(scene);
        app.Progress.Checkpoint = "";
    }

    public void Leave()
    {
        app.Progress.Save();
        GoTo(Rules.Title);
    }

    /// <summary>
    /// Leaves the ending. The game continues from its first level, since the last would lead straight back here.
    /// </summary>
    public void Finish()
    {
        app.Progress.EnterLevel(Rules.FirstLevel);
        Leave();
    }

    /// <summary>Goes through a door to a game within the game.</summary>
    public void EnterSideGame(string scene, Node door)
    {
        GoTo(scene);
        _sideDoor = Progress.KeyOf(door);
    }

    /// <summary>Turns on the switch of the door that led to the game, however the player then leaves.</summary>
    public void WinSideGame()
    {
        if (_sideDoor is not null)
        {
            app.Progress.Mark(_sideDoor);
            app.Progress.Save();
        }
    }

    /// <summary>Returns to the last checkpoint, or to the title if the game was opened by itself.</summary>
    public void LeaveSideGame() => GoTo(_sideDoor is null ? Rules.Title : app.Progress.Place);

    private void GoTo(string scene)
    {
        app.Tree.ChangeScene(scene, Fade);
        _isLeaving = true;
    }
}

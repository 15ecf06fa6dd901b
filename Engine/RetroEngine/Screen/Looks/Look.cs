using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The era that the picture imitates: a named look, with the project's own knobs over it.</summary>
public sealed class Look
{
    /// <summary>The player's setting that, once set, takes the place of the project's look.</summary>
    internal const string Setting = "look";

    private const int NeverRead = -1;

    private readonly App _app;
    private readonly DataTable _knobs = [];
    private readonly ScreenFilters _filters = new();
    private string? _projectsChoice;
    private string _playersChoice = "";
    private Asset<LookSettings>? _asset;
    private int _version;
    private LookSettings _settings = LookSettings.Clean;

    internal Look(App app)
    {
        _app = app;
        app.Assets.AddLoader(LookReader.Load, LookReader.Suffix);
        app.Assets.AddLoader(PaletteReader.Load, ".gpl", ".hex");
        app.AddProjectKey("display.look", name =>
        {
            _ = Find(name.AsText(), name.Location);
            _projectsChoice = name.AsText();
        });
        foreach (string knob in LookReader.Knobs)
        {
            app.AddProjectKey($"display.{knob}", value =>
            {
                _ = WithKnobs(LookSettings.Clean, new DataTable { [knob] = value });
                _knobs[knob] = value;
            });
        }

        app.AddSystem(Phase.Setup, _ => Start(), int.MinValue);

        // In the tick, so that what a tick reads here does not depend on how many frames are drawn.
        app.AddSystem(Phase.TickEnd, _ => FollowSetting());
    }

    /// <summary>The name of the look in use.</summary>
    public string Name { get; private set; } = LookReader.Clean;

    /// <summary>The built-in looks, and then those of the game and its mods.</summary>
    public IReadOnlyList<string> Names => [.. LookReader.Names(_app.Files)];

    /// <summary>The knobs as they stand. Setting them lasts until another look is used.</summary>
    public LookSettings Settings
    {
        get
        {
            if (_asset is not null && _asset.Version != _version)
            {
                _settings = WithKnobs(_asset.Value, _knobs);
                _version = _asset.Version;
            }

            return _settings;
        }

        set
        {
            ArgumentNullException.ThrowIfNull(value);
            _settings = value;
            _asset = null;
        }
    }

    /// <summary>Whether the look is applied; an editor turns it off.</summary>
    internal bool Enabled { get; set; } = true;

    internal LookSettings Applied => Enabled ? Settings : LookSettings.Clean;

    /// <summary>Changes to a look by its name, or by the path of its file or of a palette.</summary>
    /// <exception cref="ContentException">There is no such look, or its file has faults.</exception>
    public void Use(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        _asset = Find(name, new SourceLocation(name));
        _version = NeverRead;
        Name = name;
    }

    internal void Soften(Framebuffer picture, bool shows3D)
    {
        if (shows3D && Applied.SoftEdges > 0)
        {
            _filters.Soften(picture, Applied.SoftEdges);
        }
    }

    internal void Finish(Framebuffer picture) => _filters.Finish(picture, Applied);

    private void Start()
    {
        Use(_projectsChoice ?? Name);
        FollowSetting();
        if (_app.Options.Look is { } chosen)
        {
            Use(chosen);
        }
    }

    private void FollowSetting()
    {
        string chosen = _app.Settings.Get(Setting, "");
        if (chosen == _playersChoice)
        {
            return;
        }

        _playersChoice = chosen;
        try
        {
            Use(chosen.Length > 0 ? chosen : _projectsChoice ?? LookReader.Clean);
        }
        catch (ContentException refusal)
        {
            // The mod that had it may be gone, which must not keep the game from starting.
            _app.Log.Write($"the chosen look is not used: {refusal.Faults[0].Message}");
        }
    }

    private Asset<LookSettings> Find(string name, SourceLocation location) =>
        LookReader.PathOf(_app.Files, name) is { } path
            ? _app.Assets.Load<LookSettings>(path)
            : new Asset<LookSettings>(LookReader.ReadBuiltIn(_app.Files, name, location), name);

    private LookSettings WithKnobs(LookSettings look, DataTable knobs) =>
        LookReader.Apply(look, knobs, file => _app.Assets.Refer<Palette>(file.AsText(), file.Location).Value);
}

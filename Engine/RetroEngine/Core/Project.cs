namespace RetroEngine;

/// <summary>What project.toml says. Plugins read their own keys through <see cref="App.AddProjectKey"/>.</summary>
public sealed class Project
{
    internal const string FileName = "project.toml";
    internal const int MaxScreenSide = 4096;
    internal const string NoMainScene = "there is no scene to start in; add main_scene = \"main.scene.toml\"";

    internal static readonly string[] OwnKeys =
        ["format", "name", "version", "main_scene", "autoload", "csharp", "display.size"];

    private Project(DataTable data) => Data = data;

    /// <summary>The game's name: its window title, and the name of its folder for saves.</summary>
    public string Name { get; private set; } = "RetroEngine game";

    /// <summary>The game's own version, as its maker writes it.</summary>
    public string Version { get; private set; } = "0.0.0";

    /// <summary>The scene that the game starts in, if any.</summary>
    public string? MainScene => Find("main_scene")?.AsText();

    /// <summary>The screen's size in pixels, after the player's --size.</summary>
    public Vector2I Size { get; private set; } = new(320, 240);

    /// <summary>The whole file, with the patches of mods.</summary>
    internal DataTable Data { get; }

    /// <summary>The scenes that are added before the first one and outlive it.</summary>
    internal IReadOnlyList<DataValue> Autoload { get; private set; } = [];

    /// <summary>The game's .csproj, from the project's root, if it has C#.</summary>
    internal string? CSharp { get; private set; }

    internal static Project Load(App app)
    {
        bool exists = app.Files.Exists(FileName);
        var project = new Project(exists ? app.Assets.Load<DataTable>(FileName).Value : []);
        var faults = new FaultList();
        if (exists)
        {
            ContentFormat.Check(project.Data);
        }

        project.Read("name", faults, value => project.Name = value.AsText());
        project.Read("version", faults, value => project.Version = value.AsText());
        project.Read("csharp", faults, value => project.CSharp = value.AsText());
        project.Read("main_scene", faults, value => value.AsText());
        project.Read("autoload", faults, value =>
            project.Autoload = [.. value.AsList().Where(item => item.AsText().Length > 0)]);
        project.Read("display.size", faults, value => project.Size = ReadSize(value));
        project.Size = app.Options.Size ?? project.Size;
        faults.Finish(app);
        return project;
    }

    /// <summary>The value at a dotted key, or null.</summary>
    internal DataValue? Find(string key)
    {
        DataValue? value = Data;
        foreach (string part in key.Split('.'))
        {
            value = (value as DataTable)?.Find(part);
        }

        return value;
    }

    /// <summary>Loads the scenes that the game starts with, which must fit in the tree together.</summary>
    internal void CheckFirstScenes(App app, FaultList faults)
    {
        long nodes = 1;
        foreach (var name in Autoload.Append(Find("main_scene")).OfType<DataText>())
        {
            faults.Try(() => nodes += app.Assets.Refer<Scene>(name.Value, name.Location).Value.Root.Count);
        }

        if (nodes > SceneTree.MaxNodes)
        {
            faults.Error(
                Autoload[0].Location, $"the first scenes have {nodes} nodes; the limit is {SceneTree.MaxNodes}");
        }
    }

    /// <summary>Hands each plugin its keys, and refuses the keys that nobody has claimed.</summary>
    internal void ReadClaimedKeys(App app)
    {
        var faults = new FaultList();
        app.ProjectKeys.Read(this, faults);
        faults.Finish(app);
    }

    /// <summary>Reads a key if it is set, and keeps the faults of doing so.</summary>
    internal void Read(string key, FaultList faults, Action<DataValue> read)
    {
        if (Find(key) is { } value)
        {
            faults.Try(() => read(value));
        }
    }

    private static Vector2I ReadSize(DataValue value)
    {
        var size = value is DataList and [var x, var y] ? new Vector2I(x.AsInt(), y.AsInt()) : default;
        return size is { X: > 0 and <= MaxScreenSide, Y: > 0 and <= MaxScreenSide }
            ? size
            : throw value.Fault($"expected [width, height], each from 1 to {MaxScreenSide}, found {value}");
    }
}

namespace RetroEngine.Tests;

public enum ProbeMood
{
    Calm,
    VeryAngry,
}

/// <summary>A game's component with a field of every kind.</summary>
[Component]
[Requires<Transform3D>]
[Emits("poked", "It was poked.")]
public struct Probe()
{
    /// <summary>How fast it goes.</summary>
    [Limits(0, 10)]
    public float Speed = 2;

    public int Lives = 3;
    public bool IsOn;
    public string Label = "probe";
    public Color Color = Color.White;
    public ProbeMood Mood;
    public Vector2I Cell;
    public NodePath Friend;
    public Asset<DataTable>? Rules;
    public Asset<Scene>? Next;
    public ProbeStop[] Stops = [];
    public DataTable? Extra;

    [State]
    public float Age;
}

public struct ProbeStop()
{
    public Vector2 At;
    public float Wait = 1;
}

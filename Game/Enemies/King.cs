namespace Mirrorkeep;

/// <summary>The steps of the last fight.</summary>
public enum KingStage
{
    /// <summary>The hero has not come near.</summary>
    Waiting,

    /// <summary>He gathers himself in the middle, and pounds the floor.</summary>
    Pounding,

    /// <summary>He and his doubles circle and throw bolts.</summary>
    Circling,

    /// <summary>He has been hit.</summary>
    Reeling,
}

/// <summary>
/// The last enemy. The children of its child Figures are he and his doubles, and only he has a reflection.
/// </summary>
[Component, Requires<Transform3D>]
public struct King()
{
    /// <summary>The hits that defeat him. Each one brings another double, while there are figures.</summary>
    [Limits(1, 20)]
    public int Health = 4;

    /// <summary>How far from the middle they circle.</summary>
    public float Radius = 5.6f;

    /// <summary>The seconds between bolts.</summary>
    [Limits(0.6f, 60)]
    public float BoltSeconds = 1.9f;

    /// <summary>The speed of a bolt.</summary>
    public float BoltSpeed = 6;

    /// <summary>What he throws.</summary>
    public Asset<Scene>? Bolt;

    /// <summary>What his pounding sends out.</summary>
    public Asset<Scene>? Wave;

    /// <summary>The music of the fight.</summary>
    public Asset<SoundClip>? Music;

    /// <summary>The hits that he has taken.</summary>
    [State]
    public int Wounds;

    /// <summary>The step that the fight is at.</summary>
    [State]
    public KingStage Stage;

    internal float Clock;
    internal float Turn;
    internal int TrueFigure;

    /// <summary>The blows or bolts so far in this stage.</summary>
    internal int Attacks;

    internal void Begin(KingStage stage) => (Stage, Clock, Attacks) = (stage, 0, 0);
}
